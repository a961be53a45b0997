package dev.tricover.internal.engine.packed;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.VertexRanges;
import dev.tricover.internal.order.DegreeOrder;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;

/**
 * The graph with each edge kept once, at its end of lower degree, and each row packed into words.
 *
 * <p>A word has its place, which is a vertex number divided by 32, in the high half, and a bit for
 * each of the 32 vertices there in the low half. Vertices keep their numbers, so a graph that was
 * numbered by a crawl or along a mesh needs few words. The rows of the vertices of one place lie
 * one after another in one page.
 */
public final class PackedRows {
  /** The place of a vertex is its number without this many low bits. */
  public static final int PLACE_BITS = 5;

  /**
   * The most vertices whose {@link #bounds} fit one array, which takes 33 entries for 32 vertices.
   */
  public static final int MOST_VERTICES = Rows.MAX_ARRAY / 33 * 32;

  /** Just under 4 MiB, so that a page fills whole regions of the collector. */
  private static final int MOST_PAGE_WORDS = (1 << 19) - 4;

  /** Little is left unused at the end if a worker fills about this many pages, or half as many. */
  private static final int PAGES_PER_WORKER = 8;

  final VertexRanges ranges;

  /** The page of each place. */
  final long[][] pages;

  /** The row of v is between bounds[s] and bounds[s + 1], for s = v + its place. */
  final int[] bounds;

  private final Rows rows;
  private final byte[] classes;
  private final int pageWords;

  /**
   * A bound on the neighbours that a row keeps. Each has about the degree of the row's vertex or
   * more, and all degrees add up to 2m.
   */
  private final int longestRow;

  private PackedRows(Rows rows, Team team) {
    int n = rows.vertexCount();
    this.rows = rows;
    this.ranges = new VertexRanges(rows, team);
    this.classes = DegreeOrder.classes(rows, team);
    this.pages = new long[placesBelow(n)][];
    this.bounds = new int[n + pages.length];
    this.pageWords =
        (int) Math.min(MOST_PAGE_WORDS, rows.entryCount() / (4L * PAGES_PER_WORKER * team.size()));
    this.longestRow = (int) Math.sqrt(2.0 * rows.entryCount());
  }

  public static PackedRows of(Rows rows, Team team) {
    PackedRows packed = new PackedRows(rows, team);

    PerWorker<Packer> packers = new PerWorker<>(team, () -> packed.new Packer());
    packed.ranges.forEach(
        "Ordering", (worker, from, to) -> packers.get(worker).packRange(from, to));
    return packed;
  }

  private static int placesBelow(int vertex) {
    return (vertex + Integer.SIZE - 1) >>> PLACE_BITS;
  }

  /** Writes rows for one thread. */
  private final class Packer {
    private final int[] kept = new int[longestRow + 1];
    private long[] page = new long[0];
    private int used;

    /** Packs the places that begin in this range. */
    void packRange(int from, int to) {
      for (int place = placesBelow(from); place < placesBelow(to); place++) {
        int first = place << PLACE_BITS;
        int end = Math.min(classes.length, first + Integer.SIZE);
        makeRoom(first, end);
        pages[place] = page;
        bounds[first + place] = used;
        for (int v = first; v < end; v++) {
          pack(keep(v, rows.array(v), rows.start(v), rows.end(v)));
          bounds[v + place + 1] = used;
        }
      }
    }

    private void makeRoom(int from, int to) {
      int words = 0;
      for (int v = from; v < to; v++) {
        words += Math.min(rows.degree(v), longestRow);
      }
      if (words > page.length - used) {
        page = new long[Math.max(words, pageWords)];
        used = 0;
      }
    }

    private int keep(int v, int[] row, int from, int to) {
      int own = classes[v] & 0xff;
      int count = 0;
      for (int i = from; i < to; i++) {
        int x = row[i];
        kept[count] = x;
        count += DegreeOrder.precedes(x, classes[x] & 0xff, v, own);
      }
      return count;
    }

    private void pack(int count) {
      long[] out = page;
      int last = used - 1;
      for (int i = 0, place = -1, bits = 0; i < count; i++) {
        int x = kept[i];
        int isNew = (place - (x >>> PLACE_BITS)) >> 31;
        place = x >>> PLACE_BITS;
        bits = (bits & ~isNew) | 1 << x;
        last -= isNew;
        out[last] = (long) place << 32 | Integer.toUnsignedLong(bits);
      }
      used = last + 1;
    }
  }
}
