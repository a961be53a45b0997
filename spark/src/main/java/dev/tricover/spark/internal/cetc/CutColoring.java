package dev.tricover.spark.internal.cetc;

import dev.tricover.internal.generate.Mix;
import dev.tricover.internal.graph.Rows;
import dev.tricover.spark.internal.round.Outbox;
import dev.tricover.spark.internal.round.Rounds;
import java.util.BitSet;
import java.util.Iterator;
import org.apache.spark.api.java.JavaRDD;

/**
 * Colours by local search for a large cut, in the same number of rounds on every graph.
 *
 * <p>A hash of the id colours every vertex with no traffic, and leaves about half the edges in the
 * cover. In each round a worker flips those of its vertices that match most of their neighbours,
 * and sends one bit to each ghost. Neighbours on different workers that flip at once undo each
 * other's gain, so vertices on a border take turns.
 */
final class CutColoring {
  /**
   * A border vertex may flip in one of two rounds. Two more rounds would cost about as many bytes
   * as they save.
   */
  private static final int TURNS = 2;

  /** Sweeps within a turn cost no traffic, and gain little after the third. */
  private static final int SWEEPS = 3;

  private CutColoring() {}

  static Coloring color(JavaRDD<WorkerState> states, Rounds rounds) {
    JavaRDD<BitSet> colors = states.map(state -> hashed(state.directory()));
    for (int next = 0; next < TURNS; next++) {
      int turn = next;
      JavaRDD<BitSet> flipped =
          rounds.keep(states.zip(colors).map(each -> flip(each._1(), each._2(), turn)));
      JavaRDD<byte[]> inboxes =
          rounds.send(
              states.zip(flipped),
              states.getNumPartitions(),
              each -> toGhosts(each._1().worker(), each._2()));
      colors =
          rounds.keep(
              Rounds.receive(
                  states.zip(flipped),
                  inboxes,
                  (each, inbox) -> withGhosts(each._1().worker(), each._2(), inbox)));
    }
    return new Coloring(colors, false);
  }

  private static BitSet hashed(SlotDirectory directory) {
    BitSet colors = new BitSet();
    for (int slot = 0; slot < directory.ids.length; slot++) {
      colors.set(slot, Mix.of(directory.ids[slot]) < 0);
    }
    return colors;
  }

  private static BitSet flip(WorkerState state, BitSet before, int turn) {
    Worker worker = state.worker();
    Rows rows = worker.rows();
    byte[] colors = new byte[worker.slots()];
    before.stream().forEach(slot -> colors[slot] = 1);
    BitSet after = (BitSet) before.clone();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int v = worker.from; v < worker.to; v++) {
        if (mayFlip(state, v, turn) && 2L * matches(rows, v, colors) > rows.degree(v)) {
          colors[v] ^= 1;
          after.flip(v);
        }
      }
    }
    return after;
  }

  private static boolean mayFlip(WorkerState state, int v, int turn) {
    return (Mix.of(state.directory().ids[v]) & 1) == (turn & 1) || !state.worker().isOnBorder(v);
  }

  private static int matches(Rows rows, int v, byte[] colors) {
    int[] row = rows.array(v);
    int second = 0;
    for (int i = rows.start(v), end = rows.end(v); i < end; i++) {
      second += colors[row[i]];
    }
    return colors[v] == 1 ? second : rows.degree(v) - second;
  }

  private static Outbox toGhosts(Worker worker, BitSet colors) {
    return GhostMessages.toGhosts(worker, other -> (out, v) -> out.flag(colors.get(v)));
  }

  private static BitSet withGhosts(Worker worker, BitSet own, Iterator<byte[]> inbox) {
    BitSet colors = (BitSet) own.clone();
    GhostMessages.fromOwners(worker, inbox, owner -> (in, ghost) -> colors.set(ghost, in.flag()));
    return colors;
  }
}
