package dev.tricover.internal.blocks;

import dev.tricover.internal.graph.Degrees;
import dev.tricover.internal.order.Ranks;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.store.Extent;
import dev.tricover.internal.store.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A graph's oriented rows, in chunks: each edge once, in the row of its larger label. */
final class StoredRows {
  /** Takes a row, whose labels are {@code row[from]} to {@code row[to - 1]}. */
  interface RowTask {
    void run(int worker, int label, int[] row, int from, int to);
  }

  /** Takes the chunk at a place, with a reader for it. */
  interface ChunkTask {
    void run(int worker, int place, Reader reader);
  }

  /** What building takes for a vertex: its raw degree, its label, and the label's vertex. */
  static final int BUILD_BYTES = 12;

  /**
   * A bucket whose degrees add up to this holds about half as many pairs, and is sorted within the
   * cache.
   */
  private static final int BUCKET_ENDS = 1 << 19;

  /** The vertex of each label. */
  final int[] vertices;

  /** The labels from this on have one edge at most, and so no triangle. */
  final int activeLimit;

  /** Whether the labels are in degree order. If not, a vertex's label is its number plus one. */
  final boolean isRanked;

  final List<RowChunk> chunks = new ArrayList<>();
  final ChunkWriter.HubCosts hubCosts = new ChunkWriter.HubCosts();
  private long edgeCount;

  private StoredRows(int[] vertices, int activeLimit, boolean isRanked) {
    this.isRanked = isRanked;
    this.vertices = vertices;
    this.activeLimit = activeLimit;
  }

  /** Cleans and orients raw edges, and frees them. It takes {@code room} bytes to work with. */
  static StoredRows build(
      List<Extent> edges, int vertexCount, long room, Workspace workspace, Team team) {
    long ends = edges.stream().mapToLong(Extent::length).sum();
    // More scratch than a quarter of a byte for each edge end raises peak memory, and gains little.
    long scratch = Math.min(room / 2, ends / 4);
    StoredRows rows;
    int[] labels = null;
    IntUnaryOperator degreeOfLabel;
    if (EvenDegrees.holdIn(edges, ends, vertexCount)) {
      rows = new StoredRows(new int[vertexCount + 2], vertexCount + 1, false);
      Arrays.setAll(rows.vertices, label -> label - 1);
      int meanDegree = (int) (ends / Math.max(1, vertexCount)) + 1;
      degreeOfLabel = label -> meanDegree;
    } else {
      int[] degrees =
          RawDegrees.of(edges, vertexCount, team.atMost(2 + scratch / (4L * vertexCount + 1)));
      Ranks ranks = Ranks.of(Degrees.of(degrees), vertexCount, team);
      rows = new StoredRows(ranks.vertices, ranks.active + 1, true);
      labels = ranks.labels;
      degreeOfLabel = label -> degrees[rows.vertices[label]];
    }

    long openPages = Math.max(1, scratch / Integer.BYTES / workspace.pageInts());
    long wanted = Math.min(Buckets.MOST, Math.max(16L * team.size(), ends / BUCKET_ENDS));
    Team dealers = team.atMost((long) Math.sqrt(openPages / 8.0));
    int count = (int) Math.max(1, Math.min(wanted, openPages / dealers.size()));
    Buckets buckets = new Buckets(vertexCount + 1, degreeOfLabel, ends, count, workspace);
    buckets.deal(edges, labels, dealers);

    Team sorters = workspace.budget().share(team, room, vertexCount / 4);
    long mostEntries = Math.min(1 << 30, room / 2 / Integer.BYTES / sorters.size());
    rows.sort(buckets.all, (int) mostEntries, degreeOfLabel, workspace, sorters);
    rows.chunks.forEach(chunk -> chunk.rows().compact());
    workspace.shrink();
    return rows;
  }

  int vertexCount() {
    return vertices.length - 2;
  }

  long edgeCount() {
    return edgeCount;
  }

  /** Returns the place of the chunk that holds a label, or their number for a label beyond. */
  int chunkOf(int label) {
    int low = 0;
    for (int high = chunks.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (chunks.get(middle).end() > label) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Returns the place after the last chunk that holds a label below {@code end}. */
  int chunkAfter(int end) {
    return Math.min(chunks.size(), chunkOf(end - 1) + 1);
  }

  /** Visits the rows of the labels from {@code first} to just below {@code end}. */
  void forEach(int first, int end, Team team, RowTask task) {
    forEachChunk(
        first, end, team, (worker, place, reader) -> reader.visit(place, first, end, worker, task));
  }

  /** Visits the chunks that hold those labels. */
  void forEachChunk(int first, int end, Team team, ChunkTask task) {
    PerWorker<Reader> readers = new PerWorker<>(team, Reader::new);
    int from = chunkOf(first);
    team.forEachItem(
        chunkAfter(end) - from, (worker, i) -> task.run(worker, from + i, readers.get(worker)));
  }

  /** Reads chunks for one thread. */
  final class Reader {
    private int[] buffer = new int[0];

    /** Visits those rows of a chunk whose labels are from {@code first} to below {@code end}. */
    void visit(int place, int first, int end, int worker, RowTask task) {
      RowChunk chunk = chunks.get(place);
      buffer = chunk.rows().readAll(buffer);
      for (int label = chunk.first(), at = 0; label < Math.min(end, chunk.end()); label++) {
        int to = at + 1 + buffer[at];
        if (label >= first) {
          task.run(worker, label, buffer, at + 1, to);
        }
        at = to;
      }
    }
  }

  private void sort(
      List<Buckets.Bucket> buckets,
      int mostEntries,
      IntUnaryOperator degreeOfLabel,
      Workspace workspace,
      Team team) {
    List<List<RowChunk>> sorted = new ArrayList<>(Collections.nCopies(buckets.size(), List.of()));
    PerWorker<BucketSorter> sorters =
        new PerWorker<>(team, () -> new BucketSorter(vertices.length, mostEntries, team));
    PerWorker<ChunkWriter> writers =
        new PerWorker<>(team, () -> new ChunkWriter(workspace, degreeOfLabel, hubCosts));
    team.forEachItem(
        "Sorting",
        buckets.size(),
        (worker, i) -> {
          ChunkWriter writer = writers.get(worker);
          writer.start(buckets.get(i).first());
          sorters.get(worker).sort(buckets.get(i), writer);
          sorted.set(i, writer.finish());
        });
    sorted.forEach(chunks::addAll);
    for (RowChunk chunk : chunks) {
      edgeCount += chunk.rows().length() - (chunk.end() - chunk.first());
    }
  }
}
