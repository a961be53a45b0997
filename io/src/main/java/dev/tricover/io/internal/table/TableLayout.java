package dev.tricover.io.internal.table;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a parser must know to read any row of a table of edges.
 *
 * @param encoding the charset to convert from, or null where the bytes are read as they are
 * @param dataOffset where the data starts in the plain UTF-8 text, a byte-order mark included
 * @param dataLine the line at that offset, from 1
 * @param header the names of the columns, or none
 * @param width the number of fields in a row
 * @param sourcePrefix what keeps the two sides of a two-mode graph apart; usually nothing
 * @param claimedEdges the number of rows that a comment promises, or -1
 * @param firstRow the cells of the first row of data, which may prove to be a size line
 */
public record TableLayout(
    @Nullable String encoding,
    char separator,
    long dataOffset,
    long dataLine,
    List<String> header,
    int width,
    int source,
    int target,
    Set<Trait> traits,
    String sourcePrefix,
    String targetPrefix,
    long claimedEdges,
    List<String> firstRow,
    List<String> notes)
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
    /** The fields after the endpoints are values, which a row may leave out. */
    OPTIONAL_VALUES,
    /** Some of the first rows leave fields out, so a short last row is not cut. */
    UNEVEN,
    /** The first column counts the rows, as it does among the vertices of a TGF file. */
    COUNTS_ROWS,
    /** The table is drawn with rules, as in Markdown. */
    RULED,
    /** The user said that there is no header, so none comes later either. */
    NO_HEADER,
    /** The user said that these are edges, so rows may have any width. */
    ANY_WIDTH
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns whether the plain bytes of the table can be parsed from any line start. */
  public boolean isSplittable() {
    return encoding == null && !has(Trait.MULTI_LINE);
  }
}
