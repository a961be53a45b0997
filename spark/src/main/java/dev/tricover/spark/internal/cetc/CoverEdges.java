package dev.tricover.spark.internal.cetc;

import dev.tricover.internal.graph.Rows;
import dev.tricover.spark.internal.fragment.KeyIndex;
import dev.tricover.spark.internal.pack.BitReader;
import dev.tricover.spark.internal.pack.BitWriter;
import dev.tricover.spark.internal.round.Outbox;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cover edges that one worker sends, and the blocks in which they travel.
 *
 * <p>An edge uv is sent by the owner of u, the end of higher degree. A block lists each u once, and
 * its ends v as gaps between ids. The receiver then marks the long row of u once and scans only the
 * short rows of each v, so a hub costs no more than its edges.
 */
final class CoverEdges {

  private static final int U_GAP = 0;
  private static final int V_COUNT = 1;
  private static final int FIRST_V = 2;
  private static final int V_GAP = 3;

  private final Worker worker;
  private final SlotDirectory directory;

  /** The i-th owned vertex has the {@link #lowerEnds} from starts[i] up to starts[i + 1]. */
  private final int[] starts;

  private final int[] lowerEnds;

  /** The ids of the ends v of the current u that pass the receiver's filter. */
  private final long[] chosen;

  CoverEdges(WorkerState state, BitSet colors) {
    worker = state.worker();
    directory = state.directory();
    Rows rows = worker.rows();
    starts = new int[worker.to - worker.from + 1];
    lowerEnds = new int[Math.toIntExact(worker.edgeEnds())];
    int longest = 0;
    for (int u = worker.from, i = 0; u < worker.to; u++, i++) {
      starts[i + 1] = collectLowerEnds(rows, u, colors, starts[i]);
      longest = Math.max(longest, starts[i + 1] - starts[i]);
    }
    chosen = new long[longest];
  }

  long count() {
    return starts[starts.length - 1];
  }

  /** Returns the blocks for the other workers. */
  Outbox outbox(boolean filtered) {
    List<byte[]> all = filtered ? List.of() : pack(ownedSlots(), -1);
    return new Outbox(
        worker.workers(),
        other -> {
          if (other == worker.number) {
            return List.of();
          }
          return filtered ? pack(worker.border(other), other) : all;
        });
  }

  /** Hands the worker's own cover edges, which need not travel, to its counter. */
  void feed(ApexCounter apexes) {
    for (int u = worker.from, i = 0; u < worker.to; u++, i++) {
      if (starts[i] < starts[i + 1]) {
        apexes.mark(u);
        for (int at = starts[i]; at < starts[i + 1]; at++) {
          apexes.close(u, lowerEnds[at]);
        }
        apexes.unmark(u);
      }
    }
  }

  /** Hands the edges of a block to a counter, less those with an end that its worker lacks. */
  static void feed(byte[] block, KeyIndex slots, ApexCounter apexes) {
    BitReader in = new BitReader(block);
    long uId = 0;
    long firstVId = 0;
    for (int count = in.count(V_COUNT); count > 0; count = in.count(V_COUNT)) {
      uId += in.number(U_GAP);
      firstVId += in.signed(FIRST_V);
      feedRow(in, slots.find(uId), firstVId, count, slots, apexes);
    }
  }

  private static void feedRow(
      BitReader in, int u, long firstVId, int count, KeyIndex slots, ApexCounter apexes) {
    if (u < 0) {
      for (int k = 1; k < count; k++) {
        in.number(V_GAP);
      }
      return;
    }
    apexes.mark(u);
    long vId = firstVId;
    for (int k = 0; k < count; k++) {
      vId += k == 0 ? 0 : in.number(V_GAP) + 1;
      int v = slots.find(vId);
      if (v >= 0) {
        apexes.close(u, v);
      }
    }
    apexes.unmark(u);
  }

  private int[] ownedSlots() {
    return IntStream.range(worker.from, worker.to).toArray();
  }

  private int collectLowerEnds(Rows rows, int u, BitSet colors, int start) {
    int[] row = rows.array(u);
    boolean color = colors.get(u);
    int at = start;
    for (int i = rows.start(u), end = rows.end(u); i < end; i++) {
      if (colors.get(row[i]) == color && directory.outranks(u, row[i])) {
        lowerEnds[at++] = row[i];
      }
    }
    return at;
  }

  /**
   * Packs the edges uv at these u whose v has a neighbour at {@code receiver}; all, if that is -1.
   */
  private List<byte[]> pack(int[] upperEnds, int receiver) {
    List<byte[]> blocks = new ArrayList<>();
    int next = 0;
    while (next < upperEnds.length) {
      BitWriter out = new BitWriter();
      long uId = 0;
      long firstVId = 0;
      for (; next < upperEnds.length && out.size() < BitWriter.BLOCK_BYTES; next++) {
        int count = choose(upperEnds[next] - worker.from, receiver);
        if (count > 0) {
          writeRow(count, directory.ids[upperEnds[next]] - uId, chosen[0] - firstVId, out);
          uId = directory.ids[upperEnds[next]];
          firstVId = chosen[0];
        }
      }
      if (out.size() > 0) {
        out.number(V_COUNT, 0);
        blocks.add(out.toBytes());
      }
    }
    return blocks;
  }

  private int choose(int owned, int receiver) {
    int count = 0;
    for (int at = starts[owned]; at < starts[owned + 1]; at++) {
      if (receiver < 0 || directory.reaches(lowerEnds[at], receiver)) {
        chosen[count++] = directory.ids[lowerEnds[at]];
      }
    }
    return count;
  }

  private void writeRow(int count, long uGap, long firstVGap, BitWriter out) {
    out.number(V_COUNT, count);
    out.number(U_GAP, uGap);
    out.signed(FIRST_V, firstVGap);
    for (int k = 1; k < count; k++) {
      out.number(V_GAP, chosen[k] - chosen[k - 1] - 1);
    }
  }
}
