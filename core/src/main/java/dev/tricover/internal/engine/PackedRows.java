package dev.tricover.internal.engine;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;

/**
 * The graph with each edge kept once, at its end of lower degree, and each row packed into words.
 *
 * <p>A word is two entries of the {@link Cells}: its place, which is a vertex number divided by 32,
 * and a bit for each of the 32 vertices there. Vertices keep their numbers, so a graph that was
 * numbered by a crawl or along a mesh needs few words. The padding is words without bits.
 */
final class PackedRows {
  /** Degrees within a quarter of each other count as equal, so that a class fits a byte. */
  private static final int EXACT_BITS = 2;

  private static final int CLASS_GRAIN = 1 << 14;

  final Cells cells;
  final Stretches stretches;
  final int vertexCount;

  /** No row keeps more neighbours: each of them has about its degree, or more. */
  final int longestRow;

  private final Rows rows;
  private final byte[] classes;

  private PackedRows(Rows rows, Team team) {
    this.rows = rows;
    this.vertexCount = rows.vertexCount();
    this.classes = new byte[vertexCount];
    this.cells = new Cells(vertexCount, rows.entryCount(), team.size());
    this.stretches = new Stretches(rows, team);
    this.longestRow = (int) Math.sqrt(2.0 * rows.entryCount());
  }

  static PackedRows of(Rows rows, Team team) {
    PackedRows packed = new PackedRows(rows, team);
    team.forEach(packed.vertexCount, CLASS_GRAIN, (worker, from, to) -> packed.classify(from, to));
    PerWorker<Packer> packers = new PerWorker<>(team, () -> packed.new Packer());
    packed.stretches.forEach(
        "Ordering", (worker, from, to) -> packers.get(worker).packRange(from, to));
    return packed;
  }

  /** Returns whether an edge between {@code v} and {@code x} is kept in the row of {@code v}. */
  static boolean keeps(Rows rows, int v, int x) {
    return outranks(x, classOf(rows, x), v, classOf(rows, v)) == 1;
  }

  /** Returns 1 if x has the higher class, or the same class and the smaller number; else 0. */
  private static int outranks(int x, int classOfX, int v, int classOfV) {
    return (classOfV - classOfX + ((x - v) >> 31)) >>> 31;
  }

  private static int classOf(Rows rows, int v) {
    return Ranks.degreeClass(rows.degree(v), EXACT_BITS);
  }

  private void classify(int from, int to) {
    for (int v = from; v < to; v++) {
      classes[v] = (byte) classOf(rows, v);
    }
  }

  /** Writes rows for one thread. */
  private final class Packer {
    private final Cells.Writer writer = cells.new Writer();
    private final int[] kept = new int[longestRow + 1];

    void packRange(int from, int to) {
      for (int v = from; v < to; v++) {
        if (rows.degree(v) > 1) {
          pack(v, keep(v, rows.array(v), rows.start(v), rows.end(v)));
        }
      }
    }

    private int keep(int v, int[] row, int from, int to) {
      int own = classes[v];
      int count = 0;
      for (int i = from; i < to; i++) {
        int x = row[i];
        kept[count] = x;
        count += outranks(x, classes[x], v, own);
      }
      return count;
    }

    private void pack(int v, int count) {
      writer.reserve(2 * count);
      int[] page = writer.page;
      int end = writer.at;
      for (int i = 0, place = -1, bits = 0; i < count; i++) {
        int x = kept[i];
        int isNew = (place - (x >>> 5)) >> 31;
        place = x >>> 5;
        bits = (bits & ~isNew) | 1 << x;
        end += isNew & 2;
        page[end - 1] = bits;
        page[end - 2] = place;
      }
      writer.commit(v, end);
    }
  }
}
