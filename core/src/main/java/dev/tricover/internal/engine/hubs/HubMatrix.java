package dev.tricover.internal.engine.hubs;

import dev.tricover.internal.parallel.Team;

/**
 * The edges among the hubs, which are the first labels, as a bit matrix.
 *
 * <p>The columns come in strips of 512, and a hub's bits in one strip are one cache line. A strip's
 * lines lie together, so the first strips, which nearly every row uses, stay in the cache. The
 * triangular matrix has a hub's edges to smaller labels; the square one has them all.
 */
public final class HubMatrix {
  static final int STRIP_BITS = 9;
  public static final int STRIP = 1 << STRIP_BITS;
  static final int LINE_WORDS = STRIP / Long.SIZE;

  /** One {@code long} names the strips in use; the triangular matrix is then 64 MiB. */
  public static final int MAX_HUBS = STRIP * Long.SIZE;

  /** With an array's 16-byte header, this puts the lines of a large array on cache lines. */
  private static final int PADDING = 6;

  private static final int REGION_BYTES = 2 << 20;

  /** The labels below this are hubs. */
  public final int hubs;

  final long[][] strips;

  private final boolean square;

  public HubMatrix(int hubs, boolean square, Team team) {
    this.hubs = hubs;
    this.square = square;
    long[][] made = new long[(hubs + STRIP - 1) / STRIP][];
    team.forEachItem(
        made.length,
        (worker, strip) ->
            made[strip] = new long[PADDING + LINE_WORDS * (hubs - (square ? 0 : strip * STRIP))]);
    this.strips = made;
  }

  /** Returns the most hubs whose matrix fits so many bytes of the heap. */
  public static int hubsWithin(long bytes, boolean square) {
    // Two fewer than the most keep the longest strip, with its header, within one region.
    int hubs = MAX_HUBS - 2;
    while (hubs > 0 && footprint(hubs, square) > bytes) {
      hubs -= 1 + hubs / 64;
    }
    return hubs;
  }

  /** No strip spans two regions of the collector, and what it leaves of one may stay unused. */
  private static long footprint(int hubs, boolean square) {
    long bytes = 0;
    for (int first = 0; first < hubs; first += STRIP) {
      int strip = Long.BYTES * LINE_WORDS * (1 + hubs - (square ? 0 : first));
      bytes += REGION_BYTES / (REGION_BYTES / strip);
    }
    return bytes;
  }

  /** The line of hub v in this strip begins at {@code origin(strip) + LINE_WORDS * v}. */
  int origin(int strip) {
    return square ? PADDING : PADDING - strip * STRIP * LINE_WORDS;
  }

  /** Returns the word of a line that holds the bit of {@code x}. */
  static int word(int x) {
    return (x >>> 6) & (LINE_WORDS - 1);
  }

  /** Returns the number of bits that two lines share. */
  static int common(long[] a, int i, long[] b, int j) {
    return Long.bitCount(a[i + 7] & b[j + 7])
        + Long.bitCount(a[i] & b[j])
        + Long.bitCount(a[i + 1] & b[j + 1])
        + Long.bitCount(a[i + 2] & b[j + 2])
        + Long.bitCount(a[i + 3] & b[j + 3])
        + Long.bitCount(a[i + 4] & b[j + 4])
        + Long.bitCount(a[i + 5] & b[j + 5])
        + Long.bitCount(a[i + 6] & b[j + 6]);
  }

  /** Sets the bit of {@code x} in the row of {@code v}. One thread sets all of a row. */
  public void set(int v, int x) {
    int strip = x >>> STRIP_BITS;
    strips[strip][origin(strip) + LINE_WORDS * v + word(x)] |= 1L << x;
  }

  /** Returns the bit of {@code x} in the row of {@code v}; x is below v. */
  public int get(int v, int x) {
    int strip = x >>> STRIP_BITS;
    return (int) (strips[strip][origin(strip) + LINE_WORDS * v + word(x)] >>> x) & 1;
  }
}
