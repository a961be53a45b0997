package dev.tricover.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.edge.Ledger.Reason;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.table.TableLayout.Trait;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.MissingValues;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.Times;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the rows within a table that are not edges: comments, rules, totals, and the headers
 * of concatenated files. Each row is judged alone, so any thread can judge it.
 */
final class StrayRows {
  private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal", "sum");
  private static final Set<String> USUAL = Set.of("0 1", "src dst", "from to", "source target");
  private static final byte[] TOTAL = "Total".getBytes(UTF_8);

  private final TableLayout layout;
  private final Ledger ledger;
  private final int source;
  private final int target;
  private final boolean numeric;
  private final boolean ruled;

  /** Whether to look out for totals, and for headers other than the table's own. */
  private final boolean wary;

  /** The header up to its last endpoint, if there is one. */
  private final byte[][] header;

  StrayRows(TableLayout layout, Ledger ledger) {
    UsedColumns columns = layout.columns();
    int last = columns.lastEnd();
    this.layout = layout;
    this.ledger = ledger;
    this.source = Math.min(columns.source(), last);
    this.target = Math.min(columns.target(), last);
    this.numeric = layout.has(Trait.NUMERIC);
    this.ruled = layout.has(Trait.RULED);
    this.wary = !layout.has(Trait.NO_HEADER) && (numeric || !layout.has(Trait.ANY_WIDTH));
    this.header = new byte[last < layout.header().size() ? last + 1 : 0][];
    Arrays.setAll(header, column -> layout.header().get(column).getBytes(UTF_8));
  }

  /** Returns whether a sampled row among rows of numbers is skipped here. */
  static boolean isStray(SampleRow row) {
    boolean word = !Numerals.isNumber(row.cell(0));
    boolean total = word && TOTALS.contains(Vocabulary.key(row.cell(0)));
    return total || (word && !row.hasNumber() && headerOf(row.cells()) != null);
  }

  /** Returns the source cells that may reveal a header, at which the fast path must stop. */
  List<String> firstWords() {
    return List.of(header.length > 0 ? layout.header().get(source) : "", "src", "from", "source");
  }

  /** Returns whether to pass over a row that is not empty, and counts it in the ledger if so. */
  boolean skips(Fields row) throws BadRow {
    if (row.isMarked() && isComment(row)) {
      return true;
    } else if (ruled && row.isRule()) {
      return ledger.countIf(Reason.BLANK, true);
    } else if (row.count() <= Math.max(source, target)) {
      return false;
    } else if (header.length > 0
        && row.is(source, header[source])
        && row.is(target, header[target])) {
      return repeatsHeader(row);
    } else if (wary && numeric) {
      boolean words = !(row.isNumber(0) && row.isNumber(source));
      return ledger.countIf(Reason.STRAY, words && (isTotal(row) || isHeaderAmongNumbers(row)));
    }
    // Among words, any row may be an edge.
    ledger.countIf(Reason.LIKE_HEADER, wary && looksLikeHeader(row));
    return false;
  }

  private boolean isComment(Fields row) throws BadRow {
    int other = Math.max(source, target);
    boolean whole = row.count() == layout.columns().width();
    boolean loose = !layout.dialect().isSpaced() || layout.has(Trait.UNEVEN);
    boolean fits = whole || (loose && row.count() > other && row.isTag(0));
    if (!fits || row.isEmpty(other) || layout.has(Trait.SURE_COMMENTS)) {
      ledger.countIf(Reason.LONE_MARK, row.count() == 1 && row.is(0, '#'));
      return ledger.countIf(Reason.COMMENT, true);
    }
    boolean leads = Math.min(source, target) > 0;
    boolean missing = numeric && row.isNumber(other) && MissingValues.isMissing(row.text(0));
    boolean tag = layout.has(Trait.TAGS_ARE_NAMES) || (!numeric && row.isTag(1));
    boolean name = row.isTag(0) ? tag : layout.has(Trait.MARKS_ARE_NAMES) && row.length(0) == 1;
    if ((leads ? MissingValues.isError(row.text(0)) : missing)
        || ledger.countIf(Reason.MARKED_NAME, name && whole && (!numeric || leads))) {
      return false;
    }
    boolean tagged = row.isTag(0) && headerOf(List.of(row.text(source), row.text(target))) == null;
    boolean likeEdge = !numeric || row.isNumber(other) || tagged;
    return ledger.countIf(likeEdge ? Reason.DOUBTFUL_COMMENT : Reason.COMMENT, true);
  }

  /** Judges a row whose ends are the names of their columns. */
  private boolean repeatsHeader(Fields row) throws BadRow {
    if (row.isNumber(source)) {
      // The header ",0,1" of pandas differs from an edge by its empty first cell.
      boolean repeats = !ruled && !(numeric && row.isNumber(0));
      Reason reason = repeats ? Reason.STRAY : Reason.LIKE_NUMBERED_HEADER;
      return ledger.countIf(reason, row.is(0, header[0])) && repeats;
    }
    boolean same = !layout.has(Trait.HEADER_RECURS);
    boolean values = false;
    for (int i = 0; i < Math.min(row.count(), layout.header().size()); i++) {
      boolean own = row.text(i).equalsIgnoreCase(layout.header().get(i));
      same &= own;
      values |= !own && (row.isNumber(i) || Times.isTime(row.text(i)));
    }
    ledger.countIf(
        Reason.LIKE_HEADER, wary && !same && !numeric && !values && !row.isEmpty(source));
    return ledger.countIf(Reason.STRAY, (same || numeric) && !row.isEmpty(source));
  }

  private boolean isTotal(Fields row) throws BadRow {
    boolean sum = !row.isNumber(source) && (row.isEmpty(target) || row.isNumber(target));
    return sum && TOTALS.contains(Vocabulary.key(row.text(0)));
  }

  /** Recognises a header among text by its usual words, pandas' 0 1, or a word among numbers. */
  private boolean looksLikeHeader(Fields row) throws BadRow {
    int value = layout.valueColumn();
    if (value >= 0 && value < row.count() && !row.isEmpty(value) && !row.isNumber(value)) {
      String word = row.text(value);
      boolean number = MissingValues.isMissing(word) || !Double.isNaN(Numerals.value(word));
      if (!number && Character.isLetter(word.charAt(0))) {
        return true;
      }
    }
    // The first letter and the lengths spare nearly every row a closer look.
    boolean brief = !row.isEmpty(source) && row.length(source) <= 6 && row.length(target) <= 6;
    if (brief && "sf0".indexOf(row.bytes()[row.start(source)] | ' ') >= 0) {
      return USUAL.contains((row.text(source) + " " + row.text(target)).toLowerCase(Locale.ROOT));
    }
    return row.is(0, TOTAL) && (row.isNumber(target) || (source == 0 && row.isEmpty(target)));
  }

  private boolean isHeaderAmongNumbers(Fields row) throws BadRow {
    List<String> cells = row.texts(row.count());
    EndpointNames pair = cells.stream().anyMatch(Numerals::isNumber) ? null : headerOf(cells);
    if (pair != null
        && !List.of(pair.source(), pair.target()).containsAll(List.of(source, target))) {
      throw new BadRow(
          "another header puts the endpoints in other columns. If files were joined, give them one by one, as the parts of the graph.");
    } else if (pair != null && !pair.isCertain()) {
      String cause = "among rows of numbers, " + Messages.quote(String.join(" ", cells));
      String advice = "Remove it, or give " + Advice.NO_HEADER + " to read it as an edge.";
      throw new BadRow(cause + " looks like a header. " + advice);
    }
    return pair != null;
  }

  /** Short names, such as {@code u v} or {@code v1 v2}, are as likely to be vertices. */
  private static @Nullable EndpointNames headerOf(List<String> cells) {
    EndpointNames pair = EndpointNames.find(cells);
    return pair != null && pair.isTelling() && cells.get(pair.source()).length() > 2 ? pair : null;
  }
}
