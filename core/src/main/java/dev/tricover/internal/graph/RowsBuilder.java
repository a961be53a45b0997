package dev.tricover.internal.graph;

import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns raw edges into the rows of a simple undirected graph, with every pass in parallel.
 *
 * <p>Both directions of each edge are dealt to the block of their first vertex, straight into the
 * array that the rows will keep; the vertex within the block goes to a side array. Each block is
 * then sorted and rid of repeats within the cache. A large graph takes a few waves of blocks, so
 * that the side arrays and the repeats of only one wave exist at a time. The peak is about 17 bytes
 * for each raw edge, the raw edges included.
 */
public final class RowsBuilder {
  /** A block of this many entries is sorted within a core's own cache. */
  private static final int BLOCK_ENTRIES = 1 << 14;

  /** Scattering to more blocks than this at once thrashes the TLB. */
  private static final int MAX_BLOCKS = 1 << 11;

  /** The side array holds 16 bits. */
  private static final int MAX_SHIFT = 16;

  /** Each wave reads all raw edges again, so there are few, and only on large graphs. */
  private static final int MAX_WAVES = 4;

  private static final int SEGMENTS_PER_WAVE = 16;

  /** Edges dealt by one call: short calls get compiled early. */
  private static final int SLICE_EDGES = 1 << 13;

  private static final int STRIPES_PER_WORKER = 4;

  /** A block of this many times the usual size is sorted by the whole team. */
  private static final int CROWDED_FACTOR = 8;

  private static final int LEAST_CROWDED = 1 << 20;

  private final List<EdgeChunk> slices;
  private final int vertexCount;
  private final int shift;
  private final int blocks;
  private final int stripes;
  private final long crowded;
  private final Team team;

  /**
   * A stripe is a part of the raw edges that one worker deals. For each stripe and each block:
   * first the number of its entries, and later the index of its next one.
   */
  private final long[][] cursors;

  private final DraftRows draft;

  /** For each block: the array of its entries, and the side array with the row of each entry. */
  private final int[][] arrays;

  private final char[][] sides;

  private RowsBuilder(List<EdgeChunk> chunks, int vertexCount, Team team) {
    this.slices = slice(chunks);
    this.vertexCount = vertexCount;
    this.team = team;
    long entries = 0;
    for (EdgeChunk chunk : chunks) {
      entries += 2L * chunk.edgeCount();
    }
    this.shift = shiftFor(vertexCount, entries);
    this.blocks = Rows.blockCount(vertexCount, shift);
    this.stripes = Math.min(slices.size(), STRIPES_PER_WORKER * team.size());
    this.crowded = Math.max(LEAST_CROWDED, CROWDED_FACTOR * entries / Math.max(1, blocks));
    this.cursors = new long[stripes][];
    this.draft = new DraftRows(vertexCount, shift);
    this.arrays = draft.arrays;
    this.sides = new char[blocks][];
  }

  /** Builds the rows of the edges in {@code chunks}, whose ends are below {@code vertexCount}. */
  public static Rows build(List<EdgeChunk> chunks, int vertexCount, Team team) {
    return build(chunks, vertexCount, Segments.DEFAULT_LIMIT, team);
  }

  /** As above, with segments of {@code segmentLimit} entries; tests pass a tiny one. */
  public static Rows build(List<EdgeChunk> chunks, int vertexCount, int segmentLimit, Team team) {
    if (vertexCount < 0 || vertexCount > Rows.MAX_VERTICES) {
      throw new IllegalArgumentException(
          "a graph has 0 to " + Rows.MAX_VERTICES + " vertices, not " + vertexCount);
    }
    return new RowsBuilder(chunks, vertexCount, team).run(segmentLimit);
  }

  private Rows run(int segmentLimit) {
    long[] sizes = countEntries();
    Segments segments = new Segments(sizes, segmentLimit);
    placeStripes(segments);
    PerWorker<BlockSorter> sorters = new PerWorker<>(team, () -> new BlockSorter(vertexCount));
    int perWave = Math.max(SEGMENTS_PER_WAVE, (segments.count() + MAX_WAVES - 1) / MAX_WAVES);
    char[][] sideBuffers = new char[perWave][0];
    for (int first = 0; first < segments.count(); first += perWave) {
      int last = Math.min(segments.count(), first + perWave);
      segments.allocate(first, last, arrays, team);
      lendSides(segments, first, last, sideBuffers);
      deal(segments.firstBlock(first), segments.firstBlock(last));
      sort(segments, first, last, sizes, sorters);
      trim(segments, first, last);
    }
    return draft.finish();
  }

  private long[] countEntries() {
    team.forEachItem(
        stripes,
        (worker, stripe) -> {
          long[] counts = new long[blocks];
          for (EdgeChunk slice : slicesOf(stripe)) {
            count(slice.ends(), slice.from(), slice.to(), shift, counts);
          }
          cursors[stripe] = counts;
        });
    long[] sizes = new long[blocks];
    for (long[] counts : cursors) {
      for (int block = 0; block < blocks; block++) {
        sizes[block] += counts[block];
      }
    }
    return sizes;
  }

  private static void count(int[] ends, int from, int to, int shift, long[] counts) {
    for (int i = from; i < to; i++) {
      counts[ends[i] >>> shift]++;
    }
  }

  /** Turns each stripe's count of a block's entries into the index of its first one. */
  private void placeStripes(Segments segments) {
    for (int block = 0; block < blocks; block++) {
      long at = segments.blockStart(block);
      for (long[] cursor : cursors) {
        long entries = cursor[block];
        cursor[block] = at;
        at += entries;
      }
    }
  }

  /** Gives each segment of a wave a side array. All waves use the same {@code buffers}. */
  private void lendSides(Segments segments, int first, int last, char[][] buffers) {
    team.forEachItem(
        last - first,
        (worker, i) -> {
          int s = first + i;
          if (buffers[i].length < segments.length(s)) {
            // Rounded up where a later wave will use it again.
            int spare = last < segments.count() ? segments.length(s) / 16 : 0;
            buffers[i] =
                new char[(int) Math.min(Rows.MAX_ARRAY, (long) segments.length(s) + spare)];
          }
          Arrays.fill(sides, segments.firstBlock(s), segments.firstBlock(s + 1), buffers[i]);
        });
  }

  private void deal(int firstBlock, int lastBlock) {
    team.forEachItem(
        "Building",
        stripes,
        (worker, stripe) -> {
          for (EdgeChunk slice : slicesOf(stripe)) {
            team.checkCancelled();
            deal(slice, firstBlock, lastBlock, cursors[stripe]);
          }
        });
  }

  private void deal(EdgeChunk slice, int firstBlock, int lastBlock, long[] cursor) {
    int[] ends = slice.ends();
    int mask = (1 << shift) - 1;
    for (int i = slice.from(), to = slice.to(); i < to; i++) {
      int u = ends[i];
      int block = u >>> shift;
      if (block >= firstBlock && block < lastBlock) {
        int at = (int) cursor[block]++;
        arrays[block][at] = ends[i ^ 1];
        sides[block][at] = (char) (u & mask);
      }
    }
  }

  private void sort(
      Segments segments, int first, int last, long[] sizes, PerWorker<BlockSorter> sorters) {
    int firstBlock = segments.firstBlock(first);
    int lastBlock = segments.firstBlock(last);
    team.forEachItem(
        "Sorting",
        lastBlock - firstBlock,
        (worker, i) -> {
          int block = firstBlock + i;
          if (sizes[block] <= crowded) {
            sorters
                .get(worker)
                .sort(
                    block << shift,
                    draft.rowsIn(block),
                    arrays[block],
                    sides[block],
                    segments.blockStart(block),
                    (int) sizes[block],
                    draft.bounds,
                    draft.slot(block));
          }
        });
    for (int block = firstBlock; block < lastBlock; block++) {
      if (sizes[block] > crowded) {
        int start = segments.blockStart(block);
        new CrowdedBlock(
                arrays[block], sides[block], start, (int) sizes[block], draft.rowsIn(block), team)
            .sort(block << shift, draft.bounds, draft.slot(block), sorters);
      }
    }
  }

  private void trim(Segments segments, int first, int last) {
    team.forEachItem(last - first, (worker, i) -> draft.trim(segments, first + i));
  }

  private List<EdgeChunk> slicesOf(int stripe) {
    long size = slices.size();
    return slices.subList((int) (size * stripe / stripes), (int) (size * (stripe + 1) / stripes));
  }

  private static List<EdgeChunk> slice(List<EdgeChunk> chunks) {
    List<EdgeChunk> slices = new ArrayList<>();
    for (EdgeChunk chunk : chunks) {
      for (long from = chunk.from(); from < chunk.to(); from += 2 * SLICE_EDGES) {
        int to = (int) Math.min(chunk.to(), from + 2 * SLICE_EDGES);
        slices.add(new EdgeChunk(chunk.ends(), (int) from, to));
      }
    }
    return slices;
  }

  private static int shiftFor(int vertexCount, long entries) {
    // A small graph still gets several blocks, so that it takes the same paths as a large one.
    long wanted = Math.min(MAX_BLOCKS, Math.max(16, entries / BLOCK_ENTRIES));
    int shift = 0;
    while (shift < MAX_SHIFT && Rows.blockCount(vertexCount, shift) > wanted) {
      shift++;
    }
    return shift;
  }
}
