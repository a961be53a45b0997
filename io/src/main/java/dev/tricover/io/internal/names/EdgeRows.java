package dev.tricover.io.internal.names;

import dev.tricover.internal.graph.Rows;
import dev.tricover.io.internal.edge.RowStamps;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;

/**
 * The edges of a read in the order of the input, before any graph is built: loops and repeats are
 * all there. Rows that were filtered out, or that lack an end, are not.
 *
 * @param mutual the edges that a directed read found to be both arcs
 * @param rows the data row of each edge; empty if that is always its index plus 1
 * @param times empty unless a time was asked for; in ticks, of which 10^{@code decimals} make a
 *     second if the column holds {@code dates}, and else one of its own unit
 * @param unitDecimals that unit is 10^-unitDecimals seconds; -1 if nothing says what it is
 */
@SuppressWarnings("ArrayRecordComponent") // They are large, and are handed over.
public record EdgeRows(
    VertexNames names,
    int[] sources,
    int[] targets,
    BitSet mutual,
    int[] rows,
    long[] times,
    int decimals,
    boolean dates,
    int unitDecimals) {
  /** Times with decimals stay below this many ticks, so that their differences fit a long. */
  private static final double MOST_TICKS = 0x1p62 * 0.999;

  /** With fewer rows, there is too little garbage to be worth a collection. */
  private static final int COLLECT_ABOVE_ROWS = 1 << 22;

  /** Takes runs whose ends are vertices, and frees their kept numbers before it copies the ends. */
  static EdgeRows of(KeptRows from, VertexNames names, NameReview review) throws Refusal {
    boolean timed = from.options.time() != null;
    Survey survey = new Survey();
    from.forEachEdge(
        (run, i, at) -> survey.add(run.array.kept[at], timed ? run.array.kept[at + 1] : 0));
    survey.check(review);
    // A filter or the groups may need the unit for another column.
    if (survey.dateRow > 0
        && from.options.unitDecimals() >= 0
        && from.options.conditions().isEmpty()
        && from.options.groupKeys() == null) {
      throw review.refusal("the times are dates, and " + Option.TIME_UNIT + " is for numbers.");
    }
    int size = (int) survey.size;
    int decimals = survey.fittingDecimals();
    int[] rows = new int[survey.skipsRows ? size : 0];
    long[] times = new long[timed ? size : 0];
    int[] next = {0, 0};
    from.forEachEdge(
        (run, i, at) -> {
          long stamp = run.array.kept[at];
          if (timed) {
            times[next[0]] = scaled(run.array.kept[at + 1], decimals - RowStamps.decimals(stamp));
          }
          if (survey.skipsRows) {
            rows[next[0]] = (int) RowStamps.row(stamp);
          }
          next[0]++;
        });
    from.runs.forEach(run -> run.array.kept = new long[0]);
    reclaimMemory(size);
    int[] sources = new int[size];
    int[] targets = new int[size];
    BitSet mutual = new BitSet();
    from.forEachEdge(
        (run, i, at) -> {
          mutual.set(next[1], run.isMutual(i));
          sources[next[1]] = run.source(i);
          targets[next[1]++] = run.target(i);
        });
    if (decimals < survey.decimals) {
      synchronized (review) {
        review.notes.note("Times were rounded to " + decimals + " decimals, to fit 18 digits.");
      }
    }
    boolean dates = survey.dateRow > 0;
    int unit = dates ? 0 : from.options.unitDecimals();
    return new EdgeRows(names, sources, targets, mutual, rows, times, decimals, dates, unit);
  }

  public int size() {
    return sources.length;
  }

  /** Returns an edge's data row, from 1 and through all parts; without rows, its place. */
  public int row(int index) {
    return rows.length == 0 ? index + 1 : rows[index];
  }

  /** Runs the garbage collector after a large step. Otherwise the JVM would grow the heap first. */
  public void reclaimMemory() {
    reclaimMemory(size());
  }

  private static void reclaimMemory(int size) {
    if (size > COLLECT_ABOVE_ROWS) {
      System.gc();
    }
  }

  private static long scaled(long digits, int shift) {
    return shift >= 0
        ? digits * (long) Math.pow(10, shift)
        : BigDecimal.valueOf(digits, -shift).setScale(0, RoundingMode.HALF_EVEN).longValue();
  }

  /** Totals over all rows, which set the arrays' sizes and the times' precision. */
  private static final class Survey {
    long size;
    long lastRow;
    boolean skipsRows;
    long dateRow;
    long numberRow;
    int decimals;
    double largest;

    void add(long stamp, long digits) {
      size++;
      lastRow = RowStamps.row(stamp);
      skipsRows |= lastRow != size;
      dateRow = dateRow == 0 && RowStamps.isDate(stamp) ? lastRow : dateRow;
      numberRow = numberRow == 0 && !RowStamps.isDate(stamp) ? lastRow : numberRow;
      int own = RowStamps.decimals(stamp);
      decimals = Math.max(decimals, own);
      largest = Math.max(largest, Math.abs((double) digits) / (own == 0 ? 1 : Math.pow(10, own)));
    }

    void check(NameReview review) throws Refusal {
      if (Math.max(size, lastRow) > Rows.MAX_ARRAY) {
        throw review.refusal("there are more rows than the limit of " + Rows.MAX_ARRAY + ".");
      } else if (dateRow > 0 && numberRow > 0) {
        throw review.refusal(
            ("the time is a date in data row " + dateRow + ", and a number in data row ")
                + (numberRow + ". Write all times in one way."));
      }
    }

    int fittingDecimals() {
      int fitting = decimals;
      while (fitting > 0 && largest * Math.pow(10, fitting) > MOST_TICKS) {
        fitting--;
      }
      return fitting;
    }
  }
}
