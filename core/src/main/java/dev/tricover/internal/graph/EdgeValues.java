package dev.tricover.internal.graph;

import org.jspecify.annotations.Nullable;

/**
 * The directions and values of a graph's edges, in arrays beside the graph. Edges are numbered by
 * their lower end and then by their higher one. An edge has two arcs, upward (from its lower end)
 * and downward; without direction it has both, and they share one value.
 */
public final class EdgeValues {
  private static final byte UPWARD = 1;
  private static final byte DOWNWARD = 2;

  private final Rows rows;

  /** For each vertex u, what to add to an index in its row to get the edge to a higher vertex. */
  private final int[] edgeOffsets;

  private final boolean directed;

  /** For each edge, the arcs that it has. */
  private final byte[] arcs;

  private final double[] upward;
  private final double[] downward;

  private EdgeValues(Rows rows, boolean directed, boolean valued) {
    if (rows.entryCount() / 2 > Rows.MAX_ARRAY) {
      throw new OutOfMemoryError("directions or values for more than 2^31 edges");
    }
    this.rows = rows;
    this.directed = directed;
    this.edgeOffsets = new int[rows.vertexCount()];
    int edges = 0;
    for (int u = 0; u < edgeOffsets.length; u++) {
      int first = rows.firstAbove(u, u);
      edgeOffsets[u] = edges - first;
      edges += rows.end(u) - first;
    }
    this.arcs = new byte[edges];
    this.upward = new double[valued ? edges : 0];
    this.downward = directed ? new double[upward.length] : upward;
  }

  /** Returns whether the graph has the arc from u to v. */
  public boolean hasArc(int u, int v) {
    return rows.contains(u, v) && (arcs[edge(u, v)] & arc(u, v)) != 0;
  }

  /** Returns the value of the arc from u to v, which must be there. */
  public double value(int u, int v) {
    return values(u, v)[edge(u, v)];
  }

  private int edge(int u, int v) {
    int lower = Math.min(u, v);
    return edgeOffsets[lower] + rows.firstAbove(lower, Math.max(u, v) - 1);
  }

  private byte arc(int u, int v) {
    return u < v || !directed ? UPWARD : DOWNWARD;
  }

  private double[] values(int u, int v) {
    return u < v ? upward : downward;
  }

  /** Takes the arcs in the order of the input, so that a sum is the same in every run. */
  public static final class Builder {
    private final EdgeValues built;
    private final @Nullable Merge merge;

    /** For a mean, how many values each upward and each downward arc has had. */
    private final int[][] counts;

    /** Starts on the edges of {@code rows}. Without a {@code merge} they keep no values. */
    public Builder(Rows rows, boolean directed, @Nullable Merge merge) {
      this.built = new EdgeValues(rows, directed, merge != null);
      this.merge = merge;
      this.counts = new int[directed ? 2 : 1][merge == Merge.MEAN ? built.arcs.length : 0];
    }

    /** Adds an arc of an edge. Returns false if its repeats disagree, or their sum overflows. */
    public boolean add(int u, int v, double value) {
      int edge = built.edge(u, v);
      byte arc = built.arc(u, v);
      boolean first = (built.arcs[edge] & arc) == 0;
      built.arcs[edge] |= arc;
      if (merge == null) {
        return true;
      }
      double[] values = built.values(u, v);
      double before = values[edge];
      values[edge] =
          switch (merge) {
            case AGREE -> first || before == value ? value : Double.NaN;
            case SUM -> before + value;
            case MEAN -> mean(before, value, ++counts[arc - 1][edge]);
            case MIN -> first ? value : Math.min(before, value);
            case MAX -> first ? value : Math.max(before, value);
            case COUNT -> before + 1;
          };
      return Double.isFinite(values[edge]);
    }

    public EdgeValues build() {
      return built;
    }

    /** Divides first, so that values near the largest double do not overflow. */
    private static double mean(double before, double value, int count) {
      return before + (value / count - before / count);
    }
  }
}
