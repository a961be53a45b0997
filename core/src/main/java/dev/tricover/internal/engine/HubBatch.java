package dev.tricover.internal.engine;

import static dev.tricover.internal.engine.HubMatrix.LINE_WORDS;
import static dev.tricover.internal.engine.HubMatrix.STRIP_BITS;

import java.util.Arrays;

/**
 * Counts the edges among the hubs of many rows: the triangles whose middle vertex is a hub.
 *
 * <p>The matrix is larger than a core's cache, but one strip of it is not. So the rows' hubs are
 * queued, sorted by strip, and the queue is then worked off one strip at a time.
 */
final class HubBatch {
  /** Up to this many hubs, probing each pair is quicker than sorting them into strips. */
  private static final int MOST_FOR_PAIRS = 8;

  /** Up to this many hubs of a row in one strip, probing their bits beats reading whole lines. */
  private static final int MOST_FOR_BITS = 2;

  /** The larger the matrix, the more a line costs to fetch, and the more uses it waits for. */
  private static final int HUBS_PER_USE = 128;

  /** Keeps a worker's queue and tasks at a few megabytes. */
  private static final int MOST_QUEUED = 1 << 20;

  /** With a task for every this many lines, reading a strip in order beats missing its lines. */
  private static final int LINES_PER_TASK = 24;

  /** Every pair of indices, those below any count first, so that one loop visits them. */
  private static final char[] PAIRS = pairs();

  private final HubMatrix matrix;
  private final LineKernel kernel;
  private final char[] queue;
  private int queued;

  /** For each strip, triples of indices into the queue: a row's hubs in it, and the row's end. */
  private final int[][] tasks;

  private final int[] taskEnds;
  private final int[] cursors = new int[Long.SIZE];
  private final long[] line = new long[LINE_WORDS];
  private long triangles;

  /** Only written, so that the loads are not optimised away. */
  long streamed;

  HubBatch(HubMatrix matrix, LineKernel kernel) {
    this.kernel = kernel;
    this.matrix = matrix;
    this.queue = new char[Math.min(MOST_QUEUED, (1 + matrix.hubs / HUBS_PER_USE) * matrix.hubs)];
    this.tasks = new int[matrix.strips.length][3 * 64];
    this.taskEnds = new int[tasks.length];
  }

  /** Queues the hubs of one row. */
  void add(int[] hubs, int count) {
    if (count <= MOST_FOR_PAIRS) {
      triangles += byPairs(hubs, count);
      return;
    } else if (count > queue.length - queued) {
      run();
    }
    int rowEnd = queued + count;
    for (long inUse = countByStrip(hubs, count); inUse != 0; inUse &= inUse - 1) {
      addTask(Long.numberOfTrailingZeros(inUse), rowEnd);
    }
    for (int i = 0; i < count; i++) {
      queue[cursors[hubs[i] >>> STRIP_BITS]++] = (char) hubs[i];
    }
    Arrays.fill(cursors, 0, tasks.length, 0);
  }

  /** Runs what is queued, and returns all the triangles found. */
  long finish() {
    run();
    return triangles;
  }

  private int byPairs(int[] hubs, int count) {
    int edges = 0;
    for (int pair = 0, pairs = count * (count - 1) / 2; pair < pairs; pair++) {
      int a = hubs[PAIRS[pair] >>> 8];
      int b = hubs[PAIRS[pair] & 0xff];
      edges += matrix.get(Math.max(a, b), Math.min(a, b));
    }
    return edges;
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
  private void addTask(int strip, int rowEnd) {
    int at = taskEnds[strip];
    if (at == tasks[strip].length) {
      tasks[strip] = Arrays.copyOf(tasks[strip], 2 * at);
    }
    int start = queued;
    queued += cursors[strip];
    cursors[strip] = start;
    tasks[strip][at] = start;
    tasks[strip][at + 1] = queued;
    tasks[strip][at + 2] = rowEnd;
    taskEnds[strip] = at + 3;
  }

  private void run() {
    for (int strip = 0; strip < tasks.length; strip++) {
      long[] lines = matrix.strips[strip];
      int origin = matrix.origin(strip);
      int[] list = tasks[strip];
      if (taskEnds[strip] / 3 > lines.length / (LINE_WORDS * LINES_PER_TASK)) {
        streamed += stream(lines);
      }
      for (int at = 0; at < taskEnds[strip]; at += 3) {
        triangles +=
            list[at + 1] - list[at] <= MOST_FOR_BITS
                ? byBits(lines, origin, list[at], list[at + 1], list[at + 2])
                : byLines(lines, origin, list[at], list[at + 1], list[at + 2]);
      }
      taskEnds[strip] = 0;
    }
    queued = 0;
  }

  private static long stream(long[] lines) {
    long sum = 0;
    for (int i = 0; i < lines.length; i += LINE_WORDS) {
      sum += lines[i];
    }
    return sum;
  }

  /** The strip holds one or two of the row's hubs. */
  private int byBits(long[] lines, int origin, int from, int stripEnd, int rowEnd) {
    int a = queue[from];
    int b = queue[stripEnd - 1];
    int wordA = origin + HubMatrix.word(a);
    int wordB = origin + HubMatrix.word(b);
    long maskA = 1L << a;
    long maskB = (long) (stripEnd - from - 1) << b;
    int edges = 0;
    for (int i = from; i < rowEnd; i++) {
      int at = LINE_WORDS * queue[i];
      edges += Long.bitCount(lines[at + wordA] & maskA) + Long.bitCount(lines[at + wordB] & maskB);
    }
    return edges;
  }

  private int byLines(long[] lines, int origin, int from, int stripEnd, int rowEnd) {
    long[] bits = line;
    bits[7] = bits[0] = bits[1] = bits[2] = bits[3] = bits[4] = bits[5] = bits[6] = 0;
    for (int i = from; i < stripEnd; i++) {
      bits[HubMatrix.word(queue[i])] |= 1L << queue[i];
    }
    return kernel.count(lines, origin, bits, queue, from, rowEnd);
  }
}
