package dev.tricover.internal.blocks;

import static dev.tricover.internal.blocks.EdgeFlags.FLAG;
import static dev.tricover.internal.blocks.EdgeFlags.LABEL;

import dev.tricover.internal.engine.hubs.HubMatrix;
import dev.tricover.internal.engine.ranked.PaddedRows;
import dev.tricover.internal.engine.ranked.RowBlock;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;

/**
 * Triangle centrality from stored rows. Passes flag every edge that is in a triangle, and a last
 * one adds up the neighbours' triangles, as {@code measures.Centrality} defines it.
 *
 * <p>For each triangle u &gt; v &gt; w in which v is a hub, the pass with the matrix flags the
 * edges uv and uw. Few edges among the hubs stay unflagged, and only those are loaded into the
 * blocks.
 */
final class BlockCentrality {
  /** The states of a label w in the row of u: marked, and then found in a triangle with u. */
  private static final byte MARKED = 1;

  private static final byte IN_TRIANGLE = 2;

  private final StoredRows rows;
  private final PassSchedule passes;
  private final EdgeFlags flags;
  private final Team team;

  BlockCentrality(StoredRows rows, PassSchedule passes, EdgeFlags flags, Team team) {
    this.rows = rows;
    this.passes = passes;
    this.flags = flags;
    this.team = team;
  }

  /** Returns each vertex's centrality, given the {@code triangles} at each and their total. */
  double[] compute(long[] triangles, long total) {
    if (passes.hubs > 0) {
      flagAtHubs();
    }
    flagInBlocks();
    // The sums are whole, and exact in a double up to 10^15 triangles.
    double[] scores = new double[triangles.length];
    visit(
        1,
        Integer.MAX_VALUE,
        team.atMost(1),
        (worker, label, row, from, to) -> addUp(label, row, from, to, triangles, scores));
    for (int v = 0; v < scores.length; v++) {
      scores[v] = (scores[v] + (double) triangles[v]) / (3.0 * total);
    }
    return scores;
  }

  private void addUp(int label, int[] row, int from, int to, long[] triangles, double[] sums) {
    int u = rows.vertices[label];
    long around = 0;
    for (int i = from; i < to; i++) {
      int v = rows.vertices[row[i] & LABEL];
      // In thirds: 1 for a flagged edge, which is in a triangle, and 3 for any other.
      int weight = 3 + 2 * (row[i] >> 31);
      around += weight * triangles[v];
      sums[v] += (double) (weight * triangles[u]);
    }
    sums[u] += (double) around;
  }

  private void flagAtHubs() {
    HubMatrix matrix = passes.matrix();
    PerWorker<int[]> places = new PerWorker<>(team, () -> new int[matrix.hubs + 1]);
    stream(1, (worker, u, row, from, to) -> flagAtHubs(matrix, row, from, to, places.get(worker)));
  }

  private static void flagAtHubs(HubMatrix matrix, int[] row, int from, int to, int[] places) {
    int count = 0;
    for (int i = from; i < to; i++) {
      places[count] = i;
      count += (row[i] - matrix.hubs) >>> 31;
    }
    // A w that is adjacent to one v is likely adjacent to the next, so j is not reset.
    for (int i = 0, j = 0; i < count; i++) {
      for (int tried = 0; row[places[i]] >= 0 && tried < count; tried++) {
        int v = row[places[i]];
        int w = row[places[j]] & LABEL;
        if (v != w && matrix.get(Math.max(v, w), Math.min(v, w)) != 0) {
          row[places[i]] |= FLAG;
          row[places[j]] |= FLAG;
        } else {
          j = j + 1 == count ? 0 : j + 1;
        }
      }
    }
  }

  private void flagInBlocks() {
    RowBlock held = passes.newRowBlock();
    PerWorker<byte[]> states = new PerWorker<>(team, () -> new byte[rows.activeLimit]);
    for (PassSchedule.Block block : passes.blocks) {
      held.restart(block.first(), block.end());
      visit(
          block.first(),
          block.end(),
          team,
          (worker, label, row, from, to) -> hold(held, worker, label, row, from, to));
      stream(
          block.first(),
          (worker, u, row, from, to) ->
              flagAtRow(held.cells, block, row, from, to, states.get(worker)));
      visit(
          block.first(),
          block.end(),
          team,
          (worker, label, row, from, to) -> copyFlags(held.cells, label, row, from, to));
    }
  }

  /** Copies a row into the block, in order. Of a hub's row it copies only unflagged edges. */
  private void hold(RowBlock held, int worker, int label, int[] row, int from, int to) {
    if (label >= passes.hubs) {
      held.put(worker, label, row, from, to);
      return;
    }
    int[] unflagged = new int[to - from + 1];
    int count = 0;
    for (int i = from; i < to; i++) {
      unflagged[count] = row[i];
      count += ~row[i] >>> 31;
    }
    held.put(worker, label, unflagged, 0, count);
  }

  private static void flagAtRow(
      PaddedRows held, PassSchedule.Block block, int[] row, int from, int to, byte[] states) {
    for (int i = from; i < to; i++) {
      states[row[i] & LABEL] = MARKED;
    }
    for (int i = from; i < to; i++) {
      int v = row[i] & LABEL;
      if (v >= block.first() && v < block.end()) {
        long scanned = held.row(v);
        if (scan(
            held.pageOfRow(scanned), PaddedRows.start(scanned), PaddedRows.end(scanned), states)) {
          row[i] |= FLAG;
        }
      }
    }
    for (int i = from; i < to; i++) {
      int label = row[i] & LABEL;
      row[i] |= states[label] == IN_TRIANGLE ? FLAG : 0;
      states[label] = 0;
    }
  }

  /**
   * Flags each edge vw of a held row whose w is marked. Threads that race here all write the same
   * value.
   */
  private static boolean scan(int[] row, int from, int to, byte[] states) {
    boolean found = false;
    for (int i = from; i < to; i++) {
      int label = row[i] & LABEL;
      if (states[label] != 0) {
        states[label] = IN_TRIANGLE;
        found = true;
        if (row[i] >= 0) {
          row[i] = label | FLAG;
        }
      }
    }
    return found;
  }

  /** Copies the flags of a held row back to the stored row, of which it is a subsequence. */
  private static void copyFlags(PaddedRows held, int label, int[] row, int from, int to) {
    long copy = held.row(label);
    int[] page = held.pageOfRow(copy);
    for (int i = from, at = PaddedRows.start(copy); i < to && at < PaddedRows.end(copy); i++) {
      if (((row[i] ^ page[at]) & LABEL) == 0) {
        row[i] |= page[at++];
      }
    }
  }

  private void stream(int first, StoredRows.RowTask task) {
    passes.streamChunks(
        first,
        (worker, place, reader) ->
            flags.visit(place, first, rows.activeLimit, worker, reader, task));
  }

  private void visit(int first, int end, Team visitors, StoredRows.RowTask task) {
    rows.forEachChunk(
        first,
        end,
        visitors,
        (worker, place, reader) -> flags.visit(place, first, end, worker, reader, task));
  }
}
