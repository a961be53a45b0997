package dev.tricover.io.internal.table;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.names.EndpointSink;
import dev.tricover.io.internal.table.TableLayout.Trait;
import dev.tricover.io.internal.text.Numerals;
import java.io.Serializable;
import java.util.List;
import java.util.StringJoiner;

/** Counts the rows of a table, and those that needed a judgement, for the notes. */
public final class RowTally implements Serializable {
  private static final long serialVersionUID = 1L;

  long rows;
  long lone;
  long empty;
  long doubtfulComments;
  long tagged;
  long repeatedHeaders;
  long likeStrays;
  long strays;
  long uneven;
  long multiLine;

  /** Lines that are only a {@code #}. */
  long loneMarks;

  /** Whether the last row has no line end. */
  boolean unterminated;

  /** Counts a row whose endpoints, where it has them, were given to the sink, and completes it. */
  public void addRow(boolean hasSource, boolean hasTarget, EndpointSink sink) {
    rows++;
    if (hasSource != hasTarget) {
      sink.alone();
      lone++;
    } else if (!hasSource) {
      empty++;
    }
  }

  public boolean hasRows() {
    return rows > 0;
  }

  public void add(RowTally other) {
    rows += other.rows;
    lone += other.lone;
    empty += other.empty;
    doubtfulComments += other.doubtfulComments;
    tagged += other.tagged;
    repeatedHeaders += other.repeatedHeaders;
    likeStrays += other.likeStrays;
    strays += other.strays;
    uneven += other.uneven;
    multiLine += other.multiLine;
    loneMarks += other.loneMarks;
    unterminated |= other.unterminated;
  }

  /** Returns the note on the rows that needed a judgement, if there were any. */
  public List<String> notes() {
    StringJoiner note = new StringJoiner("; ", "Found ", ".").setEmptyValue("");
    mention(
        note, lone, "with an empty or null endpoint, whose other endpoint stays as a vertex alone");
    mention(note, empty, "with neither endpoint, skipped");
    mention(
        note,
        doubtfulComments,
        "like an edge behind # or %, skipped as a comment (quote the name to keep it)");
    mention(
        note, tagged, "whose first name starts with # or %, read as an edge and not as a comment");
    mention(note, repeatedHeaders, "repeating the header, skipped");
    mention(note, strays, "with a header or a total among numbers, skipped");
    mention(note, likeStrays, "like a header or a total among names, read as an edge");
    mention(note, uneven, "with more or fewer fields than the first, read as an edge");
    mention(note, multiLine, "with a line break inside quotes");
    return note.length() == 0 ? List.of() : List.of(note.toString());
  }

  /**
   * Holds the tally of one whole table against what its top promised, and returns any notes.
   *
   * @throws GraphFormatException if the table is cut short, or is none
   */
  public List<String> check(String file, TableLayout layout) throws GraphFormatException {
    if (loneMarks == 1 && layout.has(Trait.COUNTS_ROWS) && !layout.has(Trait.ANY_WIDTH)) {
      throw Messages.refusal(
          file,
          "numbered rows and then a line \"#\" are the marks of TGF, which Tricover does not read. If the rows are edges, give --format edgelist.");
    } else if (rows < layout.claimedEdges()) {
      String claim =
          "comments declare "
              + layout.claimedEdges()
              + " edges, but it has "
              + Messages.count(rows, "row");
      if (unterminated) {
        throw Messages.refusal(
            file,
            "the file's "
                + claim
                + " and stops within a line, so it is cut short. If it is whole, end its last line.");
      }
      return List.of("The file's " + claim + "; it may be cut short.");
    }
    List<String> first = layout.firstRow();
    if (first.size() < 2 || rows < 2 || Numerals.plain(first.get(0)) < 2) {
      return List.of();
    }
    long vertices = Numerals.plain(first.get(0));
    long edges = Numerals.plain(first.get(first.size() == 3 ? 2 : 1));
    long others = rows - 1;
    boolean shaped = first.size() != 3 || first.get(0).equals(first.get(1));
    if (!shaped || (others != edges && others != 2 * edges)) {
      return List.of();
    }
    return List.of(
        "Took the first row, "
            + Messages.quote(String.join(" ", first))
            + ", as an edge. If it gives the size of the graph, --header skips it"
            + (others == vertices ? ", and --format metis reads rows of neighbours." : "."));
  }

  private static void mention(StringJoiner note, long rows, String kind) {
    if (rows > 0) {
      note.add(Messages.count(rows, "row") + " " + kind);
    }
  }
}
