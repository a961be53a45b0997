package dev.tricover.jgrapht;

import dev.tricover.Clustering;
import dev.tricover.ClusteringDefinition;
import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.KeyedGraph;
import dev.tricover.Merge;
import dev.tricover.Network;
import dev.tricover.NetworkClustering;
import dev.tricover.TriangleCentrality;
import dev.tricover.Triangles;
import java.util.Map;

/**
 * An immutable copy of a JGraphT graph, which gives results by that graph's own vertices.
 *
 * <pre>{@code
 * JGraphTAdapter<String> adapter = JGraphTAdapter.of(source);
 * long triangles = adapter.triangleCount();
 * Map<String, Double> clustering = adapter.clustering();
 * }</pre>
 *
 * <p>{@link #of} ignores direction and weights, and {@link #ofNetwork} keeps them. Parallel edges
 * merge and loops are dropped. Each call computes its result anew; maps are unmodifiable, and in
 * the order of the graph's vertex set. For listing, trusses, the census, balance and the rest, pass
 * {@link #graph} or {@link #network} to the library, and translate with {@link #vertex} and {@link
 * #indexOf}.
 *
 * @param <V> the type of the vertices
 */
public final class JGraphTAdapter<V> {
  private final KeyedGraph<V> copy;
  private final Execution execution;
  private final Graph graph;

  private <E> JGraphTAdapter(
      org.jgrapht.Graph<V, E> source,
      KeyedGraph.Builder<V> builder,
      boolean weighted,
      Execution execution) {
    this.execution = execution;
    source.vertexSet().forEach(builder::addVertex);
    for (E edge : source.iterables().edges()) {
      V from = source.getEdgeSource(edge);
      V to = source.getEdgeTarget(edge);
      if (weighted) {
        builder.addEdge(from, to, source.getEdgeWeight(edge));
      } else {
        builder.addEdge(from, to);
      }
    }
    this.copy = builder.build(execution);
    this.graph = copy.graph();
  }

  /** Copies {@code source}; results are computed on every core. */
  public static <V> JGraphTAdapter<V> of(org.jgrapht.Graph<V, ?> source) {
    return of(source, Execution.defaults());
  }

  /** Copies {@code source}, in linear time; results are computed with {@code execution}. */
  public static <V> JGraphTAdapter<V> of(org.jgrapht.Graph<V, ?> source, Execution execution) {
    return new JGraphTAdapter<>(source, KeyedGraph.undirected(), false, execution);
  }

  /** As {@link #ofNetwork(org.jgrapht.Graph, Execution)}, on every core. */
  public static <V> JGraphTAdapter<V> ofNetwork(org.jgrapht.Graph<V, ?> source) {
    return ofNetwork(source, Execution.defaults());
  }

  /**
   * Copies {@code source} with the direction and the weights that its type declares.
   *
   * @throws IllegalArgumentException if the graph is mixed, a weight is not finite, or the weights
   *     of parallel edges differ
   */
  public static <V> JGraphTAdapter<V> ofNetwork(
      org.jgrapht.Graph<V, ?> source, Execution execution) {
    return new JGraphTAdapter<>(source, builder(source), source.getType().isWeighted(), execution);
  }

  /**
   * Copies {@code source} with the direction that its type declares, and merges the weights of
   * parallel edges. An edge of an unweighted graph weighs 1.
   *
   * @throws IllegalArgumentException if the graph is mixed, or a weight or a sum is not finite
   */
  public static <V> JGraphTAdapter<V> ofNetwork(
      org.jgrapht.Graph<V, ?> source, Merge merge, Execution execution) {
    return new JGraphTAdapter<>(source, builder(source).merge(merge), true, execution);
  }

  /** Returns the number of triangles. */
  public long triangleCount() {
    return Triangles.count(graph, execution);
  }

  /** Returns the number of triangles at each vertex. */
  public Map<V, Long> triangles() {
    return copy.byKey(Clustering.of(graph, execution)::triangles);
  }

  /** Returns each vertex's local clustering coefficient, as {@link Clustering} defines it. */
  public Map<V, Double> clustering() {
    return copy.byKey(Clustering.of(graph, execution)::coefficient);
  }

  /**
   * Returns each vertex's directed or weighted clustering coefficient.
   *
   * @throws IllegalArgumentException if the definition does not fit the {@link #network}
   */
  public Map<V, Double> clustering(ClusteringDefinition definition) {
    return copy.byKey(NetworkClustering.of(network(), definition, execution)::coefficient);
  }

  /** Returns each vertex's {@link TriangleCentrality}. */
  public Map<V, Double> centrality() {
    double[] centrality = TriangleCentrality.of(graph, execution);
    return copy.byKey(index -> centrality[index]);
  }

  /** Returns the copy, whose vertices are numbered in the order of the vertex set. */
  public Graph graph() {
    return graph;
  }

  /** Returns the copy with the directions and weights that were kept. */
  public Network network() {
    return copy.network();
  }

  /** Returns the vertex that has this number in {@link #graph}. */
  public V vertex(int index) {
    return copy.keys().get(index);
  }

  /**
   * Returns the number of {@code vertex} in {@link #graph}.
   *
   * @throws IllegalArgumentException if the graph has no such vertex
   */
  public int indexOf(V vertex) {
    return copy.vertex(vertex)
        .orElseThrow(() -> new IllegalArgumentException("no such vertex: " + vertex));
  }

  private static <V> KeyedGraph.Builder<V> builder(org.jgrapht.Graph<V, ?> source) {
    if (source.getType().isMixed()) {
      throw new IllegalArgumentException("a mixed graph does not say which edges are directed");
    }
    return source.getType().isDirected() ? KeyedGraph.directed() : KeyedGraph.undirected();
  }
}
