package dev.tricover.internal.wedge;

import dev.tricover.internal.graph.DerivedRows;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.TooManyEdgesException;
import dev.tricover.internal.graph.VertexRanges;
import dev.tricover.internal.order.Ranks;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.SharedCounters;
import dev.tricover.internal.parallel.Team;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Counts butterflies: in all, at vertices or at edges.
 *
 * <p>A butterfly is two wedges u, w, v with the same ends. Only the wedges in which v has the
 * smallest label are walked, so each butterfly is found once, from the vertex opposite its highest
 * degree. That bounds the work by the sum of each edge's lower degree, and the counters in use are
 * mostly those of hubs, which stay in the cache (Wang, Lin, Qin, Zhang and Zhang, 2019).
 */
public final class ButterflyCount {
  /** The butterflies of a graph, and its paths of three edges. */
  public record Totals(BigInteger butterflies, BigInteger paths) {}

  private static final String STAGE = "Counting butterflies";

  private final Rows rows;
  private final Team team;
  private final Ranks ranks;
  private final int[] labels;
  private final VertexRanges ranges;
  private final PerWorker<RankedWalk> walks;

  /** For each label, the smaller labels among its neighbours, sorted. */
  private final Rows oriented;

  public ButterflyCount(Rows rows, Team whole) {
    int n = rows.vertexCount();
    this.rows = rows;
    this.team = whole.atMost(rows.entryCount() / VertexRanges.MOST_VERTICES + 1);
    this.ranks = Ranks.of(rows, n, team);
    this.labels = ranks.labels;
    this.ranges = new VertexRanges(rows, team);
    int[] lengths = new int[n + 1];
    ranges.forEach(null, (worker, from, to) -> countSmaller(from, to, lengths));
    this.oriented = DerivedRows.allocate(n + 1, label -> lengths[label], team);
    ranges.forEach("Ordering", (worker, from, to) -> copySmaller(from, to));
    this.walks = new PerWorker<>(team, () -> new RankedWalk(rows, labels, oriented, team));
  }

  public Totals totals() {
    BigInteger[] totals = {BigInteger.ZERO, BigInteger.ZERO};
    ranges.forEach(
        STAGE,
        (worker, from, to) -> {
          WideSum butterflies = new WideSum();
          WideSum trails = new WideSum();
          WideSum corners = new WideSum();
          for (int u = from; u < to; u++) {
            if (rows.degree(u) > 1) {
              walks.get(worker).run(u, butterflies);
              addTrails(walks.get(worker), u, trails, corners);
            }
          }
          // Each triangle is three closed trails, and was met at two of its corners.
          BigInteger twicePaths =
              trails.value().shiftLeft(1).subtract(corners.value().multiply(BigInteger.valueOf(3)));
          synchronized (totals) {
            totals[0] = totals[0].add(butterflies.value());
            totals[1] = totals[1].add(twicePaths);
          }
        });
    return new Totals(totals[0], totals[1].shiftRight(1));
  }

  /** Returns the butterflies at each vertex. Twice that is below 2 · degree · edges, so it fits. */
  public long[] atVertices() {
    TooManyEdgesException.checkedEdgeCount(rows);
    long[] counts = ranks.byVertex(credit(oriented.vertexCount(), new int[0]), team);
    Arrays.setAll(counts, v -> counts[v] / 2);
    return counts;
  }

  /** Returns the butterflies at each edge, by its lower end and then its higher one. */
  public long[] atEdges() {
    long[] counts = new long[TooManyEdgesException.checkedEdgeCount(rows)];
    int[] firstIds = new int[oriented.vertexCount() + 1];
    for (int label = 0; label < oriented.vertexCount(); label++) {
      firstIds[label + 1] = firstIds[label] + oriented.degree(label);
    }
    long[] byId = credit(counts.length, firstIds);
    for (int u = 0, edge = 0; u < labels.length; u++) {
      team.checkCancelled();
      for (int i = rows.firstAbove(u, u); i < rows.end(u); i++) {
        counts[edge++] = byId[edgeId(labels[u], labels[rows.array(u)[i]], firstIds)];
      }
    }
    return counts;
  }

  /** Adds the 3-edge trails and the triangles at each edge from u to a smaller label. */
  private void addTrails(RankedWalk walk, int u, WideSum trails, WideSum corners) {
    int[] row = oriented.array(labels[u]);
    for (int i = oriented.start(labels[u]), end = oriented.end(labels[u]); i < end; i++) {
      trails.add((rows.degree(u) - 1L) * (rows.degree(ranks.vertices[row[i]]) - 1L));
      corners.add(walk.count(row[i]));
    }
  }

  /** Returns the butterflies by edge id, or with no {@code firstIds}, twice those by label. */
  private long[] credit(int size, int[] firstIds) {
    SharedCounters counters =
        new SharedCounters(size, SharedCounters.ownShare(rows.entryCount() / 2, team));
    PerWorker<SharedCounters.Part> parts = new PerWorker<>(team, counters::newPart);
    ranges.forEach(
        STAGE,
        (worker, from, to) -> {
          for (int u = from; u < to; u++) {
            WideSum butterflies = new WideSum();
            walks.get(worker).run(u, butterflies);
            creditWedges(walks.get(worker), u, firstIds, parts.get(worker));
          }
        });
    return counters.totals(team);
  }

  /** Walks again. A wedge is in one butterfly with each other wedge that has the same ends. */
  private void creditWedges(
      RankedWalk walk, int vertex, int[] firstIds, SharedCounters.Part credits) {
    boolean atEdges = firstIds.length > 0;
    int u = labels[vertex];
    for (int i = rows.start(vertex); i < rows.end(vertex); i++) {
      team.checkCancelled();
      int w = labels[rows.array(vertex)[i]];
      int[] row = oriented.array(w);
      int offset = atEdges ? firstIds[w] - oriented.start(w) : 0;
      long sum = 0;
      for (int j = oriented.start(w), end = oriented.end(w); j < end && row[j] < u; j++) {
        int others = walk.count(row[j]) - 1;
        credits.add(atEdges ? offset + j : row[j], others);
        sum += others;
      }
      if (!atEdges) {
        credits.add(u, sum);
        credits.add(w, 2 * sum);
      } else if (sum > 0) {
        credits.add(edgeId(u, w, firstIds), sum);
      }
    }
  }

  /** Returns the place of the edge between two labels, where all oriented rows are one list. */
  private int edgeId(int u, int w, int[] firstIds) {
    int larger = Math.max(u, w);
    return firstIds[larger]
        + (oriented.firstAbove(larger, Math.min(u, w)) - 1 - oriented.start(larger));
  }

  private void countSmaller(int from, int to, int[] lengths) {
    for (int v = from; v < to; v++) {
      lengths[labels[v]] = ranks.countSmaller(rows, v);
    }
  }

  private void copySmaller(int from, int to) {
    for (int v = from; v < to; v++) {
      int own = labels[v];
      ranks.copySmaller(rows, v, oriented.array(own), oriented.start(own), oriented.end(own));
      Arrays.sort(oriented.array(own), oriented.start(own), oriented.end(own));
    }
  }
}
