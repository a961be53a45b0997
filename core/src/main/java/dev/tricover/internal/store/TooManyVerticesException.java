package dev.tricover.internal.store;

import java.util.Locale;

/** The heap cannot hold what is kept for each vertex. The message says how much would. */
public final class TooManyVerticesException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** The heap that would do, in MiB. */
  public final long mebibytes;

  /** Takes the number of vertices, and the bytes that they hold. */
  public TooManyVerticesException(long vertices, long held) {
    this(allNeed(vertices), held);
  }

  /** Takes also the bytes that they hold in a count, which keeps no figures for them. */
  public TooManyVerticesException(long vertices, long held, long heldInCount) {
    this(
        allNeed(vertices),
        held,
        String.format(Locale.ROOT, " (%,d MiB for a count alone)", mebibytesFor(heldInCount)));
  }

  /** Takes the start of a sentence, such as "7 vertices need", and the bytes that they hold. */
  public TooManyVerticesException(String whatNeeds, long held) {
    this(whatNeeds, held, "");
  }

  private TooManyVerticesException(String whatNeeds, long held, String aside) {
    super(
        String.format(
            Locale.ROOT,
            "%s a heap of %,d MiB%s, even with the edges on disk.",
            whatNeeds,
            mebibytesFor(held),
            aside));
    this.mebibytes = mebibytesFor(held);
  }

  private static String allNeed(long vertices) {
    return String.format(Locale.ROOT, "the graph's %,d vertices need", vertices);
  }

  private static long mebibytesFor(long held) {
    return Budget.heapToHold(held) >> 20;
  }
}
