package dev.tricover.io.internal.memory;

import dev.tricover.internal.parallel.Team;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.edge.TwoSided;
import dev.tricover.io.internal.layout.CellTables;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Finding;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.names.Group;
import dev.tricover.io.internal.names.NameReview;
import dev.tricover.io.internal.names.RawEdges;
import dev.tricover.io.internal.names.VertexNames;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Progress;
import dev.tricover.io.internal.table.Profile;
import dev.tricover.io.internal.table.Tables;
import dev.tricover.io.internal.table.UsedColumns;
import dev.tricover.io.internal.text.WholeNumbers;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table in memory, in three steps: settle its {@link #columns}, {@link #put} those that
 * they read, and {@link #read}. Only those columns need to be converted.
 */
public final class MemoryTable {
  /** What messages call the table. */
  private static final String NAME = "the data";

  private final ReadOptions options;
  private final Notes notes = new Notes(NAME);
  private final Tables tables;
  private MemoryRows rows = new MemoryRows(new Profile(List.of(), List.of(), true, Map.of()));
  private @Nullable UsedColumns columns;
  private @Nullable VertexNames vertices;
  private List<List<String>> sides = List.of();

  public MemoryTable(ReadOptions options) {
    this.options = options.forRead();
    this.tables = new Tables(List.of(NAME), this.options, notes);
  }

  /** Finds the layout as for a file. Takes the first {@link Profile#ROWS} rows as text. */
  public void decide(List<String> names, List<List<String>> sample, boolean complete)
      throws IOException {
    rows = new MemoryRows(new Profile(names, sample, complete, Map.of()));
    try {
      columns = CellTables.columns(NAME, rows, tables);
    } catch (BadRow e) {
      throw Messages.refusal(NAME, e.reason());
    }
  }

  /** Takes the first two columns as the endpoints, of arcs or of undirected edges. */
  public void assume(List<String> names, boolean undirected) throws Refusal {
    boolean twoMode = Boolean.TRUE.equals(options.twoMode());
    EdgeSelection selection = EdgeSelection.of(NAME, options, names, -1);
    if (selection.valueColumn() == 0 || selection.valueColumn() == 1) {
      throw Messages.refusal(NAME, "the weights cannot be an endpoint. Columns count from 1.");
    }
    rows = new MemoryRows(new Profile(names, List.of(), false, Map.of()));
    List<String> sides = twoMode ? TwoSided.PREFIXES : List.of();
    columns =
        UsedColumns.firstTwo(sides, undirected ? Direction.BOTH : Direction.FORWARD, selection);
  }

  /** Returns whether each row is an edge. If not, all columns are read, and by their text. */
  public boolean holdsEdges() {
    return columns != null;
  }

  /** Returns the use of the columns, in a table that {@link #holdsEdges}. */
  public UsedColumns columns() {
    return Objects.requireNonNull(columns);
  }

  public void put(int column, MemoryColumn values) {
    rows.put(column, values);
  }

  /** Says that the endpoints are places among these vertices, some of which may have no edge. */
  public void declare(VertexNames names) {
    vertices = names;
  }

  /** Names the vertices of a two-mode matrix, some of which may have no edge. */
  public void declare(List<String> left, List<String> right) {
    sides = List.of(left, right);
  }

  /** Refuses a floating-point id, of so many bits of precision, that may have been rounded. */
  public void requireUnrounded(double id, int bits) throws Refusal {
    try {
      WholeNumbers.requireUnrounded(id, bits);
    } catch (BadRow e) {
      throw Messages.refusal(NAME, e.reason());
    }
  }

  /** Warns of doubtful names, such as two that differ only in case. They stay as they are. */
  public void review(List<String> names, Team team) throws Refusal {
    RawEdges alone = new RawEdges(team, ReadOptions.DETECT);
    EdgeSink sink = alone.collector(0);
    try {
      for (String name : names) {
        if (!name.isBlank()) {
          sink.name(name);
          sink.alone();
        }
      }
    } catch (BadRow e) {
      throw Messages.refusal(NAME, e.reason());
    }
    long given = names.stream().filter(name -> !name.isBlank()).count();
    NameReview review = new NameReview(NAME, NameReview.Trust.ofTable(options), notes);
    if (alone.build(review, new Ledger()).names().count() < given && options.format() == null) {
      notes.warn(
          "some vertices read alike but are different values, as 7 and \"7\" or a name with and"
              + " without spaces are, and so they stay apart. Give the columns one type, or "
              + Advice.EDGELIST
              + " if that is meant.");
    }
  }

  /** Returns the graph, or that of each group. */
  public List<Group> read(int count, Team team) throws IOException {
    Reading reading = new Reading(NAME, tables, team, new Progress(team, count), false, null);
    if (vertices != null) {
      reading.edges().declare(vertices);
    }
    rows.open(count, team);
    try {
      for (int side = 0; side < sides.size(); side++) {
        EdgeSink sink = reading.side(TwoSided.PREFIXES.get(side));
        for (String name : sides.get(side)) {
          sink.name(name);
          sink.alone();
        }
      }
      CellTables.read(rows, columns, reading);
    } catch (BadRow e) {
      throw Messages.refusal(NAME + ", row " + rows.row + " (from 0)", e.reason());
    }
    return reading.finishGroups();
  }

  public List<Finding> findings() {
    return notes.list();
  }
}
