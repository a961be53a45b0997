package dev.tricover.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.table.EndpointNames.Certainty;
import dev.tricover.io.internal.table.TableLayout.Trait;
import dev.tricover.io.internal.text.BadRow;
import dev.tricover.io.internal.text.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Knows the rows below the top of a table that are not edges: rules, totals, and the headers of
 * files that were joined. Each row is judged alone, so the threads' shares make no difference.
 */
final class StrayRows {
  private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal", "sum");

  private static final byte[] SOURCE = "source".getBytes(UTF_8);
  private static final byte[] TARGET = "target".getBytes(UTF_8);

  private static final byte[] TOTAL = "Total".getBytes(UTF_8);

  private final RowTally tally;
  private final int source;
  private final int target;
  private final boolean numeric;
  private final boolean ruled;
  private final boolean noHeader;

  /** The header up to its last endpoint, if there is one. */
  private final List<byte[]> header = new ArrayList<>();

  StrayRows(TableLayout layout, RowTally tally) {
    this.tally = tally;
    this.source = layout.source();
    this.target = layout.target();
    this.numeric = layout.has(Trait.NUMERIC);
    this.ruled = layout.has(Trait.RULED);
    this.noHeader = layout.has(Trait.NO_HEADER);
    List<String> names = layout.header();
    if (Math.max(source, target) < names.size()) {
      for (String name : names.subList(0, Math.max(source, target) + 1)) {
        header.add(name.getBytes(UTF_8));
      }
    }
  }

  /** Returns the sampled rows without those that would be judged here, were the rest numbers. */
  static Body without(Body body) {
    List<SampleRow> rows = new ArrayList<>();
    for (SampleRow row : body.rows()) {
      if (!TOTALS.contains(Vocabulary.key(row.cell(0)))
          && (row.hasNumber() || headerOf(row.cells()) == null)) {
        rows.add(row);
      }
    }
    return new Body(rows);
  }

  /** Returns whether to pass over a row that is not empty, and counts it if so. */
  boolean skips(Fields row) throws BadRow {
    if (ruled && row.isRule()) {
      return true;
    } else if (row.count() <= Math.max(source, target)) {
      return false;
    } else if (repeatsHeader(row)) {
      tally.repeatedHeaders++;
      return true;
    } else if (noHeader) {
      return false;
    } else if (!numeric) {
      // Among words, any row may be an edge.
      tally.likeStrays +=
          (row.is(source, SOURCE) && row.is(target, TARGET))
                  || (row.is(0, TOTAL) && row.isNumber(target))
              ? 1
              : 0;
      return false;
    }
    boolean total =
        TOTALS.contains(Vocabulary.key(row.text(0)))
            && !row.isNumber(source)
            && (row.isEmpty(target) || row.isNumber(target));
    boolean stray = total || isHeaderAmongNumbers(row);
    tally.strays += stray ? 1 : 0;
    return stray;
  }

  private boolean repeatsHeader(Fields row) {
    if (header.isEmpty()
        || !row.is(source, header.get(source))
        || !row.is(target, header.get(target))) {
      return false;
    }
    // The header ",0,1" of pandas differs from an edge by its empty first cell.
    return row.isNumber(source) ? !ruled && row.is(0, header.get(0)) : !row.isEmpty(source);
  }

  private boolean isHeaderAmongNumbers(Fields row) throws BadRow {
    List<String> cells = new ArrayList<>();
    for (int field = 0; field < row.count(); field++) {
      if (row.isNumber(field)) {
        return false;
      }
      cells.add(row.text(field));
    }
    EndpointNames pair = headerOf(cells);
    if (pair == null) {
      return false;
    }
    boolean same =
        Math.min(pair.source(), pair.target()) == Math.min(source, target)
            && Math.max(pair.source(), pair.target()) == Math.max(source, target);
    if (!same) {
      throw new BadRow(
          "another header puts the endpoints in other columns. If files were joined, give them one by one, as the parts of the graph.");
    } else if (pair.certainty() == Certainty.LIKELY) {
      throw new BadRow(
          "among rows of numbers, "
              + Messages.quote(String.join(" ", cells))
              + " looks like a header. Remove it, or give --no-header to read it as an edge.");
    }
    return true;
  }

  /** Short names, such as {@code u v} or {@code v1 v2}, are as likely to be vertices. */
  private static @Nullable EndpointNames headerOf(List<String> cells) {
    EndpointNames pair = EndpointNames.find(cells);
    return pair == null
            || pair.certainty() == Certainty.NONE
            || cells.get(pair.source()).length() < 3
        ? null
        : pair;
  }
}
