package dev.tricover.analysis;

import dev.tricover.Triad;
import java.util.function.ToLongFunction;

/** The directed 3-cycles, which follow from the triads. */
final class Cycles {
  private Cycles() {}

  /** Returns the number of cycles, given the count of each triad. Triad 300 has one each way. */
  static long in(ToLongFunction<Triad> triads) {
    return triads.applyAsLong(Triad.T030C)
        + triads.applyAsLong(Triad.T120C)
        + triads.applyAsLong(Triad.T210)
        + 2 * triads.applyAsLong(Triad.T300);
  }
}
