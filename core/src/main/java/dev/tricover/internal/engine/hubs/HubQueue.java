package dev.tricover.internal.engine.hubs;

import static dev.tricover.internal.engine.hubs.HubMatrix.LINE_WORDS;
import static dev.tricover.internal.engine.hubs.HubMatrix.STRIP_BITS;

import java.util.Arrays;

/**
 * Finds the triangles u &gt; v &gt; w in which v, and so w, is a hub: the edges vw among the hubs
 * of the row of u.
 *
 * <p>The matrix is larger than a core's cache, but one strip of it is not. So the hubs of many rows
 * are queued, sorted by strip, and the queue is then processed one strip at a time.
 */
public abstract class HubQueue {
  /** Up to this many hubs, probing each pair is quicker than sorting them into strips. */
  public static final int MOST_FOR_PAIRS = 8;

  /** Up to this many hubs of a row in one strip, probing their bits beats reading whole lines. */
  static final int MOST_FOR_BITS = 2;

  /** The queue holds about hubs² / 128 entries, so that a line is used many times for one fetch. */
  private static final int HUBS_PER_USE = 128;

  /** What a worker's queue and tasks may take where memory is ample. */
  public static final int AMPLE_BYTES = 16 << 20;

  /** An entry of the queue, and its usual share of the tasks. */
  private static final int ENTRY_BYTES = 16;

  /**
   * A strip is first read in order, as a prefetch, if it has more than one task for this many
   * lines.
   */
  private static final int LINES_PER_TASK = 24;

  /** A task is four places in the queue: a row's start, its hubs in one strip, and its end. */
  private static final int TASK = 4;

  /**
   * Each pair of indices j &lt; i as {@code i << 8 | j}, by rising i. So the pairs among any number
   * of hubs are a prefix, and one loop visits them.
   */
  static final char[] PAIRS = pairs();

  public final HubMatrix matrix;
  final char[] queue;
  private int queued;

  /** The tasks of each strip. */
  private final int[][] tasks;

  private final int[] taskEnds;
  private final int[] cursors = new int[Long.SIZE];
  private final long[] line = new long[LINE_WORDS];

  /** Only written, so that the loads are not optimised away. */
  long streamed;

  /** Makes a queue that takes about so many bytes at most. */
  public HubQueue(HubMatrix matrix, long bytes) {
    this.matrix = matrix;
    int most = Math.max(matrix.hubs, (int) Math.min(AMPLE_BYTES, bytes) / ENTRY_BYTES);
    this.queue = new char[Math.min(most, (1 + matrix.hubs / HUBS_PER_USE) * matrix.hubs)];
    this.tasks = new int[matrix.strips.length][TASK * 64];
    this.taskEnds = new int[tasks.length];
  }

  /** Finds the edges among the few hubs of the row of {@code u}, by probing each pair. */
  abstract void byPairs(int u, int[] hubs, int count);

  /**
   * Finds the edges vw among the hubs of a queued row that have w in one strip. The row spans
   * {@code rowStart} to {@code rowEnd} of the queue, and its hubs in the strip {@code from} to
   * {@code stripEnd}.
   */
  abstract void inStrip(long[] lines, int origin, int rowStart, int from, int stripEnd, int rowEnd);

  /** Called when the row of {@code u} has been queued, up to {@code rowEnd}. */
  void onQueued(int u, int rowEnd) {}

  /** Called when the queue has been processed. */
  void onRun() {}

  /** Queues the hubs of the row of {@code u}. */
  public final void add(int u, int[] hubs, int count) {
    if (count <= MOST_FOR_PAIRS) {
      byPairs(u, hubs, count);
      return;
    } else if (count > queue.length - queued) {
      run();
    }
    int rowStart = queued;
    for (long inUse = countByStrip(hubs, count); inUse != 0; inUse &= inUse - 1) {
      addTask(Long.numberOfTrailingZeros(inUse), rowStart, rowStart + count);
    }
    onQueued(u, queued);
    for (int i = 0; i < count; i++) {
      queue[cursors[hubs[i] >>> STRIP_BITS]++] = (char) hubs[i];
    }
    Arrays.fill(cursors, 0, tasks.length, 0);
  }

  /** Returns the line that has the bits of the queued hubs {@code from} to {@code to}. */
  final long[] lineOf(int from, int to) {
    long[] bits = line;
    bits[7] = bits[0] = bits[1] = bits[2] = bits[3] = bits[4] = bits[5] = bits[6] = 0;
    for (int i = from; i < to; i++) {
      bits[HubMatrix.word(queue[i])] |= 1L << queue[i];
    }
    return bits;
  }

  private static char[] pairs() {
    char[] pairs = new char[MOST_FOR_PAIRS * (MOST_FOR_PAIRS - 1) / 2];
    for (int i = 1, at = 0; i < MOST_FOR_PAIRS; i++) {
      for (int j = 0; j < i; j++) {
        pairs[at++] = (char) (i << 8 | j);
      }
    }
    return pairs;
  }

  /** Counts the hubs of each strip into the cursors; returns a bit for each strip in use. */
  private long countByStrip(int[] hubs, int count) {
    long inUse = 0;
    for (int i = 0; i < count; i++) {
      cursors[hubs[i] >>> STRIP_BITS]++;
      inUse |= 1L << (hubs[i] >>> STRIP_BITS);
    }
    return inUse;
  }

  /** Makes room in the queue for a strip's hubs, and points the strip's cursor at it. */
  private void addTask(int strip, int rowStart, int rowEnd) {
    int at = taskEnds[strip];
    if (at == tasks[strip].length) {
      tasks[strip] = Arrays.copyOf(tasks[strip], 2 * at);
    }
    int start = queued;
    queued += cursors[strip];
    cursors[strip] = start;
    int[] list = tasks[strip];
    list[at + 3] = rowEnd;
    list[at] = rowStart;
    list[at + 1] = start;
    list[at + 2] = queued;
    taskEnds[strip] = at + TASK;
  }

  /** Processes and empties the queue. */
  public final void run() {
    for (int strip = 0; strip < tasks.length; strip++) {
      long[] lines = matrix.strips[strip];
      int origin = matrix.origin(strip);
      int[] list = tasks[strip];
      if (taskEnds[strip] / TASK > lines.length / (LINE_WORDS * LINES_PER_TASK)) {
        streamed += stream(lines);
      }
      for (int at = 0; at < taskEnds[strip]; at += TASK) {
        inStrip(lines, origin, list[at], list[at + 1], list[at + 2], list[at + 3]);
      }
      taskEnds[strip] = 0;
    }
    onRun();
    queued = 0;
  }

  private static long stream(long[] lines) {
    long sum = 0;
    for (int i = 0; i < lines.length; i += LINE_WORDS) {
      sum += lines[i];
    }
    return sum;
  }
}
