package dev.tricover.io.internal;

import dev.tricover.internal.parallel.Team;
import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.names.RawEdges;
import dev.tricover.io.internal.source.Progress;
import dev.tricover.io.internal.table.RowTally;
import dev.tricover.io.internal.table.TableLayout;
import org.jspecify.annotations.Nullable;

/** The state of one read, which the readers of all its parts share. */
public final class Reading {
  private final ReadOptions options;
  private final Team team;
  private final Progress progress;
  private final Notes notes;
  private final boolean maySplitFiles;
  private final RawEdges edges;
  private final RowTally tally = new RowTally();
  private @Nullable TableLayout previousTable;

  Reading(ReadOptions options, Team team, Progress progress, Notes notes, boolean maySplitFiles) {
    this.options = options;
    this.team = team;
    this.progress = progress;
    this.notes = notes;
    this.maySplitFiles = maySplitFiles;
    this.edges = new RawEdges(team);
  }

  public ReadOptions options() {
    return options;
  }

  public Team team() {
    return team;
  }

  public Progress progress() {
    return progress;
  }

  public Notes notes() {
    return notes;
  }

  /** Returns whether a plain file may be cut at any line end and read from several positions. */
  public boolean maySplitFiles() {
    return maySplitFiles;
  }

  public RawEdges edges() {
    return edges;
  }

  /** Returns where a reader that runs on one thread puts its edges. */
  public EdgeCollector collector() {
    return edges.collector(0);
  }

  /** Returns the layout of the last part that was a table with rows or a header. */
  public @Nullable TableLayout previousTable() {
    return previousTable;
  }

  public void addRows(RowTally rows) {
    tally.add(rows);
  }

  /** Records a table of text that was read. */
  public void addTable(TableLayout layout, RowTally rows) {
    addRows(rows);
    if (rows.hasRows() || !layout.header().isEmpty()) {
      previousTable = layout;
    }
  }

  RawEdges.Result finish(String input) throws GraphFormatException {
    progress.finish();
    notes.addAll(tally.notes());
    return edges.build(input, notes);
  }
}
