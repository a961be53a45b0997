package dev.tricover;

import dev.tricover.internal.graph.EdgeBuffer;
import dev.tricover.internal.graph.EdgeChunk;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.RowsBuilder;
import dev.tricover.internal.network.Arcs;
import dev.tricover.internal.network.ArcsBuilder;
import dev.tricover.internal.network.ChunkArcs;
import dev.tricover.internal.network.MergeException;
import dev.tricover.internal.parallel.Team;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Graph} whose edges may have directions, weights or both. Immutable.
 *
 * <pre>{@code
 * Network payments =
 *     Network.directed().merge(Merge.SUM).addEdge(0, 1, 9.5).addEdge(1, 2, 4).addEdge(2, 0, 1).build();
 * double mean = NetworkClustering.of(payments, ClusteringDefinition.FAGIOLO).mean();
 * }</pre>
 *
 * <p>An arc is one direction of an edge, and an undirected edge is both arcs. Loops are dropped.
 * Beside the graph, direction takes half a byte an edge, and each weight a little over 8 bytes.
 * Methods that take a vertex throw {@link IndexOutOfBoundsException} for one that is not there.
 */
public final class Network {
  private final Graph graph;
  private final Arcs arcs;

  Network(Graph graph, Arcs arcs) {
    this.graph = graph;
    this.arcs = arcs;
  }

  /** Returns the graph as a network without direction or weights, in constant time. */
  public static Network of(Graph graph) {
    return new Network(graph, Arcs.plain(graph.rows()));
  }

  /** Returns an empty builder, in which an edge is an arc from its first vertex to its second. */
  public static Builder directed() {
    return new Builder(true);
  }

  /** Returns an empty builder of undirected edges. */
  public static Builder undirected() {
    return new Builder(false);
  }

  /** Returns the simple undirected graph, which has an edge wherever there is an arc. */
  public Graph graph() {
    return graph;
  }

  /** Returns whether the edges have directions. */
  public boolean isDirected() {
    return arcs.isDirected();
  }

  /** Returns whether the edges have weights. */
  public boolean isWeighted() {
    return arcs.isWeighted();
  }

  /** Returns whether any weight is negative. */
  public boolean isSigned() {
    return arcs.isSigned();
  }

  /** Returns the number of arcs, which is twice the number of edges in an undirected network. */
  public long arcCount() {
    return arcs.count();
  }

  /**
   * Returns the share of the arcs whose reverse is an arc too: 1 in an undirected network, and 0
   * without arcs.
   */
  public double reciprocity() {
    return arcCount() == 0 ? 0 : 2.0 * (arcCount() - graph.edgeCount()) / arcCount();
  }

  /** Returns whether an arc runs from {@code source} to {@code target}, in logarithmic time. */
  public boolean hasArc(int source, int target) {
    return !Double.isNaN(arcs.weight(graph.checked(source), graph.checked(target)));
  }

  /**
   * Returns the weight of an arc, in logarithmic time; 1 in a network without weights.
   *
   * @throws IllegalArgumentException if there is no such arc
   */
  public double weight(int source, int target) {
    double weight = arcs.weight(graph.checked(source), graph.checked(target));
    if (Double.isNaN(weight)) {
      throw new IllegalArgumentException("no arc runs from " + source + " to " + target);
    }
    return weight;
  }

  /** Returns a new array of the number of arcs that reach each vertex, in linear time. */
  public int[] inDegrees() {
    return degrees(false);
  }

  /** Returns a new array of the number of arcs that leave each vertex, in linear time. */
  public int[] outDegrees() {
    return degrees(true);
  }

  /**
   * Returns a new array of the sum of the weights at each vertex, in linear time. In a directed
   * network, arcs in and out both count. Without weights, each weighs 1.
   *
   * @throws ArithmeticException if a sum is too large for a double
   */
  public double[] strengths() {
    double[] strengths = new double[graph.vertexCount()];
    arcs.forEach(
        (source, target, weight) -> {
          strengths[source] += weight;
          strengths[target] += weight;
        });
    for (double strength : strengths) {
      if (!Double.isFinite(strength)) {
        throw new ArithmeticException("the weights at a vertex have a sum that is too large");
      }
    }
    return strengths;
  }

  @Override
  public String toString() {
    return "Network["
        + (graph.vertexCount() + " vertices, ")
        + (isDirected() ? arcCount() : graph.edgeCount())
        + (isWeighted() ? " weighted" : "")
        + (isDirected() ? " arcs]" : " edges]");
  }

  Arcs arcs() {
    return arcs;
  }

  private int[] degrees(boolean out) {
    int[] degrees = new int[graph.vertexCount()];
    int back = isDirected() ? 0 : 1;
    arcs.forEach(
        (source, target, weight) -> {
          degrees[out ? source : target]++;
          degrees[out ? target : source] += back;
        });
    return degrees;
  }

  /**
   * Collects edges in any order, with repeats and loops. Either all have a weight, or none has. Not
   * thread-safe. Its methods throw {@link IllegalArgumentException} for a negative vertex.
   */
  public static final class Builder {
    private final boolean directed;
    private final EdgeBuffer buffer = new EdgeBuffer();
    private final List<EdgeChunk> chunks = new ArrayList<>();
    private @Nullable Merge rule;
    private boolean withWeights;
    private boolean withoutWeights;
    private int vertexCount;

    private Builder(boolean directed) {
      this.directed = directed;
    }

    /**
     * Says how the weights of repeats become one. Otherwise they must be equal. It holds for all
     * edges, whenever they were added, and {@link Merge#COUNT} gives weights to edges without any.
     */
    public Builder merge(Merge merge) {
      rule = Objects.requireNonNull(merge, "merge");
      return this;
    }

    /** Makes {@code vertex}, and so every smaller number, a vertex even if no edge names it. */
    public Builder addVertex(int vertex) {
      vertexCount = Math.max(vertexCount, Graph.checkedNumber(vertex) + 1);
      return this;
    }

    /**
     * Adds an edge without a weight.
     *
     * @throws IllegalArgumentException if earlier edges have weights
     */
    public Builder addEdge(int source, int target) {
      admit(source, target, false);
      buffer.add(source, target);
      return this;
    }

    /**
     * Adds an edge with a weight.
     *
     * @throws IllegalArgumentException if the weight is not a finite number, or earlier edges have
     *     none
     */
    public Builder addEdge(int source, int target, double weight) {
      if (!Double.isFinite(weight)) {
        throw new IllegalArgumentException("a weight is a finite number, not " + weight);
      }
      admit(source, target, true);
      buffer.add(source, target, weight);
      return this;
    }

    /** As {@link #build(Execution)}, on every core. */
    public Network build() {
      return build(Execution.defaults());
    }

    /**
     * Builds the network of all that was added so far, in O(m log m) time for m edges. Without any
     * edge it counts as weighted only if a {@link #merge} was chosen.
     *
     * @throws IllegalArgumentException if repeats disagree and no merge was chosen, or their sum
     *     overflows, or the merge needs weights that the edges lack
     */
    public Network build(Execution execution) {
      if (withoutWeights && rule != null && rule != Merge.COUNT) {
        throw new IllegalArgumentException("merge(" + rule + ") needs edges with weights");
      }
      boolean weighted = withWeights || rule != null;
      chunks.addAll(buffer.drain());
      List<ChunkArcs> runs = chunks.stream().map(ChunkArcs::new).toList();
      try (Team team = execution.openTeam()) {
        Rows rows = RowsBuilder.build(chunks, vertexCount, team);
        return new Network(
            new Graph(rows), ArcsBuilder.build(rows, runs, directed, weighted, rule, team));
      } catch (MergeException e) {
        throw new IllegalArgumentException(
            e.sentence(directed, "" + e.source, "" + e.target, "merge(Merge)"), e);
      }
    }

    private void admit(int source, int target, boolean weighted) {
      if (weighted ? withoutWeights : withWeights) {
        throw new IllegalArgumentException("either all edges have a weight, or none has");
      }
      addVertex(Math.max(Graph.checkedNumber(source), Graph.checkedNumber(target)));
      withWeights = weighted;
      withoutWeights = !weighted;
    }
  }
}
