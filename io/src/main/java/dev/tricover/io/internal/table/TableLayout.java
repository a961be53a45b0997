package dev.tricover.io.internal.table;

import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.edge.Ledger.Reason;
import dev.tricover.io.internal.edge.LedgerNotes;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.text.Dialect;
import dev.tricover.io.internal.text.Numerals;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a parser must know to read any row of a table of text.
 *
 * @param encoding the charset to convert from, or null where the bytes are read as they are
 * @param dataOffset where the data starts in the plain UTF-8 text, a byte-order mark included
 * @param dataLine the line at that offset, from 1
 * @param header the cells of the header, or none
 * @param valueColumn a column of numbers beside endpoints of text, or -1
 * @param claimedEdges the number of rows that a comment promises, or -1
 * @param firstRow the cells of a first row that may prove to be a size line, or none
 * @param above the ledger of the lines before the data
 */
public record TableLayout(
    @Nullable String encoding,
    Dialect dialect,
    long dataOffset,
    long dataLine,
    List<String> header,
    UsedColumns columns,
    Set<Trait> traits,
    int valueColumn,
    long claimedEdges,
    List<String> firstRow,
    Ledger above)
    implements Serializable {

  /** What the first rows showed. */
  public enum Trait {
    /** The endpoints are numbers, so words such as NA are missing values. */
    NUMERIC,
    /** Names are in quotes, so words such as NA without them are missing values. */
    QUOTED_NAMES,
    /** A quoted field holds a line end. */
    MULTI_LINE,
    /** A row that starts with {@code #word} is data. */
    TAGS_ARE_NAMES,
    /** So is a row whose first field is only a {@code #}. */
    MARKS_ARE_NAMES,
    /** The user named the marks of comments, so no such row is in doubt. */
    SURE_COMMENTS,
    /** The fields after the endpoints are values, which a row may leave out. */
    OPTIONAL_VALUES,
    /** Some of the first rows leave fields out, so a short last row is not cut. */
    UNEVEN,

    /** The first column counts the rows, as it does among the vertices of a TGF file. */
    COUNTS_ROWS,
    /** A few last rows below an empty line would be more likely notes than edges. */
    MAY_END_IN_NOTES,
    /** The names of both endpoint columns are vertices too. */
    HEADER_RECURS,
    /** The table is drawn with rules, as in Markdown. */
    RULED,
    /** The user said that there is no header, so none comes later either. */
    NO_HEADER,
    /** The user or a convention says that these are edges, so rows may have any width. */
    ANY_WIDTH
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns whether the plain bytes of the table can be parsed from any line start. */
  public boolean isSplittable() {
    return encoding == null && !has(Trait.MULTI_LINE);
  }

  /** Checks the ledger of the data against the file's top, then adds the top's rows to it. */
  public void review(String file, Ledger ledger, Notes notes) throws Refusal {
    long rows = ledger.rows(Reason.DATA);
    if (ledger.rows(Reason.LONE_MARK) == 1 && has(Trait.COUNTS_ROWS) && !has(Trait.ANY_WIDTH)) {
      String text = "numbered rows and then a line \"#\" are the marks of TGF, which Tricover does";
      text += " not read." + Advice.IF_EDGES;
      throw Messages.refusal(file, text);
    } else if (rows < claimedEdges) {
      String claim = "the file's comments declare " + claimedEdges + " edges, but it has ";
      claim += Messages.count(rows, "row");
      if (ledger.rows(Reason.UNTERMINATED) > 0) {
        claim += " and stops within a line, so it is cut short. If it is whole, end its last line.";
        throw Messages.refusal(file, claim);
      }
      notes.warn(claim + ", so it may be cut short. If it is whole, correct the comment.");
    } else if (isSizeLine(rows - 1)) {
      boolean metis = rows - 1 == Numerals.plain(firstRow.get(0));
      String or = metis ? ", and " + Advice.METIS + " reads rows of neighbours" : "";
      String text =
          "took the first row, %s, as an edge. If it gives the size of the graph, %s skips it%s; if not, %s says so.";
      String row = Messages.quote(String.join(" ", firstRow));
      notes.warn(dataLine, text.formatted(row, Advice.HEADER, or, Advice.NO_HEADER));
    }
    long gap = ledger.rows(Reason.BLANK) > 0 ? ledger.firstLine(Reason.BLANK) : 0;
    long below = gap == 0 || has(Trait.ANY_WIDTH) ? 0 : rows - (gap - dataLine);
    if (has(Trait.MAY_END_IN_NOTES) && below > 0 && below <= Dialects.MAX_TITLES) {
      String text =
          "an empty row sets the last rows apart, but they were read as data. If they are notes, remove them; if not, give ";
      notes.warn(gap, text + Advice.EDGELIST + ".");
    }
    columns.review(ledger, notes);
    LedgerNotes.ofFile(ledger, dialect.comments(), notes);
    ledger.add(above, 0);
  }

  /** Returns whether the first row is "n m" or "n n m", for so many other rows. */
  private boolean isSizeLine(long others) {
    int size = firstRow.size();
    if (size < 2 || others < 1 || (size == 3 && !firstRow.get(0).equals(firstRow.get(1)))) {
      return false;
    }
    double vertices = Numerals.plain(firstRow.get(0));
    long edges = Numerals.plain(firstRow.get(size == 3 ? 2 : 1));
    boolean fits = vertices >= 2 && edges > 0 && edges <= vertices * vertices;
    return fits && (others == edges || others == 2 * edges);
  }
}
