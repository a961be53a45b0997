package dev.tricover.internal.store;

import java.util.Locale;

/** The heap cannot hold what is kept for each vertex. The message says how much would. */
public final class TooManyVerticesException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** The heap that would do, in MiB. */
  public final long mebibytes;

  /** Takes the number of vertices, and the bytes that they hold. */
  public TooManyVerticesException(long vertices, long held) {
    this(String.format(Locale.ROOT, "the graph's %,d vertices need", vertices), held);
  }

  /** Takes the start of a sentence, such as "7 vertices need", and the bytes that they hold. */
  public TooManyVerticesException(String whatNeeds, long held) {
    super(
        String.format(
            Locale.ROOT,
            "%s a heap of %,d MiB, even with the edges on disk.",
            whatNeeds,
            Budget.heapToHold(held) >> 20));
    this.mebibytes = Budget.heapToHold(held) >> 20;
  }
}
