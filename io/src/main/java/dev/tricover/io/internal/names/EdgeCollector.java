package dev.tricover.io.internal.names;

import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.option.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One worker's entries, as pairs of {@link NameCodes}: eight bytes each, and never copied. Links
 * and values take memory only where they are needed.
 */
public final class EdgeCollector implements EdgeSink {
  private static final int FIRST_ARRAY = 1 << 10;

  /** Just under 4 MiB with its header, so that it fills whole regions of the garbage collector. */
  static final int LARGEST_ARRAY = (1 << 20) - 16;

  private final RawEdges owner;
  private final boolean keepsDirection;
  private final boolean keepsValues;

  /** How many numbers are kept beside each entry. */
  private final int keptWidth;

  private List<EntryRun> closed = new ArrayList<>();
  private int[] ends = new int[0];
  private EntryArray array = new EntryArray(ends, false);

  /** The ends from {@code from} to {@code at} are not in a closed run yet. */
  private int from;

  private int at;

  /** Names whose places in {@code ends} wait for their codes. Made for the first such name. */
  private @Nullable NumberBatch numbers;

  private @Nullable TextBatch texts;

  /** The least and the greatest of the names that are their own codes, and the number of loops. */
  int smallest = Integer.MAX_VALUE;

  int largest = -1;
  long loops;

  EdgeCollector(RawEdges owner, ReadOptions options) {
    this.owner = owner;
    this.keepsDirection = options.directed();
    this.keepsValues = options.weight() != null;
    this.keptWidth = options.kept() == null ? 0 : 1 + options.kept().size();
  }

  @Override
  public void numbers(int[] pairs, int count) {
    if (keepsValues || at + count > ends.length) {
      EdgeSink.super.numbers(pairs, count);
      return;
    }
    System.arraycopy(pairs, 0, ends, at, count);
    takeNumbers(at + count);
  }

  @Override
  public void arcsFrom(int source, int[] targets, int first, int end) {
    if (keepsValues || end - first > (ends.length - at) / 2) {
      EdgeSink.super.arcsFrom(source, targets, first, end);
      return;
    }
    int[] out = ends;
    int next = at;
    for (int i = first; i < end; i++) {
      out[next++] = source;
      out[next++] = targets[i];
    }
    takeNumbers(next);
  }

  @Override
  public void number(long id) {
    if (id >= 0 && id <= Integer.MAX_VALUE) {
      code((int) id);
    } else {
      int place = nextPlace();
      if (numbers == null) {
        numbers = new NumberBatch(owner.codes().numbers);
      }
      numbers.add(id, ends, place);
    }
  }

  @Override
  public void text(byte[] bytes, int start, int end) {
    int place = nextPlace();
    textBatch().add(bytes, start, end, ends, place);
  }

  @Override
  public void texts(byte[] bytes, int[] bounds, int count) {
    if (keepsValues || at + count > ends.length) {
      EdgeSink.super.texts(bytes, bounds, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      textBatch().add(bytes, bounds[2 * i], bounds[2 * i + 1], ends, at + i);
    }
    at += count;
  }

  @Override
  public void join(Direction direction, double value) {
    array.setValue(at - 2, value);
    if (direction == Direction.NONE || (keepsDirection && direction != Direction.FORWARD)) {
      array.setLink(at - 2, direction);
    }
    loops += direction != Direction.NONE && ends[at - 2] == ends[at - 1] ? 1 : 0;
  }

  @Override
  public void keep(long[] cells, int first) {
    System.arraycopy(cells, first, array.kept, (at / 2 - 1) * keptWidth, keptWidth);
  }

  @Override
  public void alone() {
    lookUpNames();
    code(ends[at - 1]);
    join(Direction.NONE, 0);
  }

  /** EntryPasses an entry as {@link #alone} does, and returns the code of its name. */
  public int aloneAsCode() {
    alone();
    return ends[at - 1];
  }

  /**
   * Adds entries that a reader has kept under numbers of its own.
   *
   * @param direction what replaces the direction of each edge, or null to keep it
   */
  public void addAll(
      List<EntryRun> runs,
      IntUnaryOperator sourceCode,
      IntUnaryOperator targetCode,
      @Nullable Direction direction) {
    for (EntryRun run : runs) {
      EntryArray kept = run.array.loaded();
      for (int i = run.from; i < run.to; i += 2) {
        code(sourceCode.applyAsInt(kept.ends[i]));
        code(targetCode.applyAsInt(kept.ends[i + 1]));
        join(
            direction == null || kept.direction(i) == Direction.NONE
                ? kept.direction(i)
                : direction,
            kept.value(i));
        if (keptWidth > 0) {
          keep(kept.kept, i / 2 * keptWidth);
        }
      }
    }
  }

  /** Hands over the entries added since the last call. */
  public List<EntryRun> drain() {
    lookUpNames();
    return drainUnnamed();
  }

  /** As {@link #drain}, but some ends get their codes only at the next {@link #lookUpNames}. */
  public List<EntryRun> drainUnnamed() {
    closeRun();
    List<EntryRun> drained = closed;
    closed = new ArrayList<>();
    return drained;
  }

  /** Gives their codes to the names that wait for them. */
  public void lookUpNames() {
    if (numbers != null) {
      numbers.resolve(ends);
    }
    if (texts != null) {
      texts.resolve(ends);
    }
  }

  /** Takes in the numbers that were written from {@link #at} to {@code end}. */
  private void takeNumbers(int end) {
    int[] pairs = ends;
    int least = smallest;
    int most = largest;
    for (int i = at; i < end; i += 2) {
      int u = pairs[i];
      int v = pairs[i + 1];
      if (u < least || v < least || u > most || v > most || u == v) {
        least = Math.min(least, Math.min(u, v));
        most = Math.max(most, Math.max(u, v));
        loops += u == v ? 1 : 0;
      }
    }
    smallest = least;
    largest = most;
    at = end;
  }

  private TextBatch textBatch() {
    if (texts == null) {
      texts = new TextBatch(owner.codes().texts, ends.length);
    }
    return texts;
  }

  private void code(int code) {
    int place = nextPlace();
    ends[place] = code;
    smallest = Math.min(smallest, code);
    largest = Math.max(largest, code);
  }

  /** An array's length is even, so the two ends of an entry share one. */
  private int nextPlace() {
    if (at == ends.length) {
      lookUpNames();
      closeRun();
      boolean isFree = owner.filled(array);
      int length = Math.min(owner.largestArray(), Math.max(FIRST_ARRAY, ends.length * 4));
      // A batch's queues are sized for the array, so a larger array gets a new batch.
      texts = length > ends.length ? null : texts;
      ends = isFree && length == ends.length ? ends : new int[length];
      array = new EntryArray(ends, keepsValues);
      array.kept = new long[length / 2 * keptWidth];
      from = 0;
      at = 0;
    }
    return at++;
  }

  private void closeRun() {
    if (at > from) {
      closed.add(new EntryRun(array, from, at));
      array.length = at;
      from = at;
    }
  }
}
