package dev.tricover.internal.store;

import java.util.Locale;

/**
 * The heap cannot hold what is kept for each vertex. The message says how much would.
 *
 * <p>It is thrown while the heap is full, so the message is formatted only when it is asked for. A
 * class of the formatter that runs out of memory while it is initialised stays unusable.
 */
public final class TooManyVerticesException extends IllegalStateException {
  private static final long serialVersionUID = 1;
  private static final String ALL_NEED = "the graph's %,d vertices need";

  /** The heap that would do, in MiB. */
  public final long mebibytes;

  private final String whatNeeds;
  private final long vertices;
  private final long percent;
  private final long mebibytesInCount;

  /** Takes the number of vertices, and the bytes that they hold. */
  public TooManyVerticesException(long vertices, long held) {
    this(ALL_NEED, vertices, 0, held, 0);
  }

  /** Takes also the bytes that they hold in a count, which keeps no figures for them. */
  public TooManyVerticesException(long vertices, long held, long heldInCount) {
    this(ALL_NEED, vertices, 0, held, mebibytesFor(heldInCount));
  }

  private TooManyVerticesException(
      String whatNeeds, long vertices, long percent, long held, long mebibytesInCount) {
    this.whatNeeds = whatNeeds;
    this.vertices = vertices;
    this.percent = percent;
    this.mebibytes = mebibytesFor(held);
    this.mebibytesInCount = mebibytesInCount;
  }

  /** Takes the vertices and bytes of the share of the input read so far, which is 0 if unknown. */
  public static TooManyVerticesException whileReading(long vertices, long held, double share) {
    String whatNeeds =
        share > 0
            ? "the %,d vertices in %d%% of the input fill the memory. At that rate, all need about"
            : "the input's first %,d vertices alone need";
    long forecast = share > 0 ? (long) ((double) held / share) : held;
    return new TooManyVerticesException(
        whatNeeds, vertices, (long) Math.ceil(100 * share), forecast, 0);
  }

  @Override
  public String getMessage() {
    String aside =
        mebibytesInCount == 0
            ? ""
            : String.format(Locale.ROOT, " (%,d MiB for a count alone)", mebibytesInCount);
    return String.format(Locale.ROOT, whatNeeds, vertices, percent)
        + String.format(
            Locale.ROOT, " a heap of %,d MiB%s, even with the edges on disk.", mebibytes, aside);
  }

  private static long mebibytesFor(long held) {
    return Budget.heapToHold(held) >> 20;
  }
}
