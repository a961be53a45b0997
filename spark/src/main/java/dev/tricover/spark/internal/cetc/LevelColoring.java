package dev.tricover.spark.internal.cetc;

import dev.tricover.spark.internal.round.Rounds;
import org.apache.spark.api.java.JavaRDD;

/**
 * Colours by the parity of breadth-first levels, as the paper does, in all components at once.
 *
 * <p>Each vertex learns the lowest id in its component and its distance from that root. A worker
 * searches as far as it can by itself, then sends the levels that changed to the workers that hold
 * those vertices as ghosts. A round thus gains at least one level, and many where ranges hold
 * neighbours.
 */
final class LevelColoring {
  /** Social and web graphs settle well within this. Stopping early only enlarges the cover. */
  static final int MAX_ROUNDS = 24;

  private LevelColoring() {}

  static Coloring color(JavaRDD<WorkerState> states, Rounds rounds) {
    JavaRDD<OwnedLevels> levels = rounds.keep(states.map(OwnedLevels::start));
    boolean unsettled = hasChanges(levels, rounds);
    for (int round = 1; unsettled && round <= MAX_ROUNDS; round++) {
      // The last round updates the ghosts but searches no further, so that they agree with their
      // owners.
      boolean goOn = round < MAX_ROUNDS;
      JavaRDD<byte[]> inboxes =
          rounds.send(
              states.zip(levels),
              states.getNumPartitions(),
              each -> each._2().changes(each._1().worker()));
      JavaRDD<OwnedLevels> earlier = levels;
      levels =
          rounds.keep(
              Rounds.receive(
                  states.zip(earlier),
                  inboxes,
                  (each, inbox) -> each._2().after(each._1().worker(), inbox, goOn)));
      unsettled = hasChanges(levels, rounds) || !goOn;
      rounds.release(earlier);
    }
    return new Coloring(levels.map(OwnedLevels::parities), unsettled);
  }

  private static boolean hasChanges(JavaRDD<OwnedLevels> levels, Rounds rounds) {
    return rounds.collect(levels, OwnedLevels::hasChanges).contains(true);
  }
}
