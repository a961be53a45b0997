package dev.tricover.internal.engine.ranked;

import dev.tricover.internal.engine.hubs.HubMatrix;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.VertexRanges;
import dev.tricover.internal.order.Ranks;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;

/**
 * The graph under its {@link Ranks}, with each edge kept once, in the row of its larger label.
 *
 * <p>In a triangle u &gt; v &gt; w, the row of u then holds v and w, and the row of v holds w. Rows
 * are not sorted, and vertices of degree 0 or 1 have none.
 *
 * <p>Measures use {@code OrientedEdges} instead, one array without gaps in which an edge's index is
 * its id. A count needs no ids. So these rows may hold over 2^31 edges, are built in one pass
 * rather than two, and are scanned in whole cells, which is about a tenth quicker on large graphs.
 */
public final class PaddedOrientation {
  final PaddedRows cells;
  final VertexRanges ranges;
  final HubMatrix matrix;

  /** Labels with a row are below this. */
  public final int labelLimit;

  private final Rows rows;
  private final Ranks ranks;
  private final int[] labels;

  private PaddedOrientation(Rows rows, Ranks ranks, int hubs, Team team) {
    this.rows = rows;
    this.ranks = ranks;
    this.labels = ranks.labels;
    this.labelLimit = ranks.active + 1;
    this.cells = new PaddedRows(labelLimit, rows.entryCount() / 2, team.size());
    this.ranges = new VertexRanges(rows, team);
    this.matrix = new HubMatrix(hubs, false, team);
  }

  /** Orients the rows, and puts the edges among the labels below {@code hubs} in a matrix too. */
  public static PaddedOrientation of(Rows rows, Ranks ranks, int hubs, Team team) {
    PaddedOrientation oriented = new PaddedOrientation(rows, ranks, hubs, team);
    PerWorker<PaddedRows.Writer> writers = new PerWorker<>(team, () -> oriented.cells.new Writer());
    oriented.ranges.forEach(
        "Ordering", (worker, from, to) -> oriented.copyRange(from, to, writers.get(worker)));
    return oriented;
  }

  long edgeCount() {
    return rows.entryCount() / 2;
  }

  /** Returns the label of a vertex. For a vertex without a row it returns 0, whose row is empty. */
  int labelWithRow(int v) {
    return labels[v] & (labels[v] - labelLimit) >> 31;
  }

  private void copyRange(int from, int to, PaddedRows.Writer writer) {
    for (int v = from; v < to; v++) {
      if (labels[v] < labelLimit) {
        copy(v, labels[v], writer);
      }
    }
  }

  private void copy(int v, int label, PaddedRows.Writer writer) {
    writer.reserve(Math.min(rows.degree(v), label));
    int[] page = writer.page;
    int end = ranks.copyLabelsBelow(label, rows, v, page, writer.at);
    if (label < matrix.hubs) {
      setBits(label, page, writer.at, end);
    }
    writer.commit(label, end);
  }

  private void setBits(int label, int[] row, int from, int to) {
    for (int i = from; i < to; i++) {
      matrix.set(label, row[i]);
    }
  }
}
