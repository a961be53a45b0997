package dev.tricover.jgrapht;

import dev.tricover.Clustering;
import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.TriangleCentrality;
import dev.tricover.Triangles;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * An immutable copy of a JGraphT graph, which gives results by that graph's own vertices.
 *
 * <pre>{@code
 * JGraphTAdapter<String> adapter = JGraphTAdapter.of(network);
 * long triangles = adapter.triangleCount();
 * Map<String, Double> clustering = adapter.clustering();
 * }</pre>
 *
 * <p>Direction and weights are ignored, parallel edges merge and loops are dropped. Each call
 * computes its result anew; maps are unmodifiable, and in the order of the graph's vertex set. For
 * listing, trusses and the rest, pass {@link #graph} to the library, and translate with {@link
 * #vertex} and {@link #indexOf}.
 *
 * @param <V> the type of the vertices
 */
public final class JGraphTAdapter<V> {
  private final List<V> vertices;
  private final Map<V, Integer> indices = new HashMap<>();
  private final Execution execution;
  private final Graph graph;

  private <E> JGraphTAdapter(org.jgrapht.Graph<V, E> source, Execution execution) {
    this.vertices = List.copyOf(source.vertexSet());
    this.execution = execution;
    Graph.Builder builder = Graph.builder();
    for (int index = 0; index < vertices.size(); index++) {
      indices.put(vertices.get(index), index);
      builder.addVertex(index);
    }
    for (E edge : source.iterables().edges()) {
      builder.addEdge(indexOf(source.getEdgeSource(edge)), indexOf(source.getEdgeTarget(edge)));
    }
    this.graph = builder.build(execution);
  }

  /** Copies {@code source}; results are computed on every core. */
  public static <V> JGraphTAdapter<V> of(org.jgrapht.Graph<V, ?> source) {
    return of(source, Execution.defaults());
  }

  /** Copies {@code source}, in linear time; results are computed with {@code execution}. */
  public static <V> JGraphTAdapter<V> of(org.jgrapht.Graph<V, ?> source, Execution execution) {
    return new JGraphTAdapter<>(source, execution);
  }

  /** Returns the number of triangles. */
  public long triangleCount() {
    return Triangles.count(graph, execution);
  }

  /** Returns the number of triangles at each vertex. */
  public Map<V, Long> triangles() {
    return byVertex(Clustering.of(graph, execution)::triangles);
  }

  /** Returns each vertex's local clustering coefficient, as {@link Clustering} defines it. */
  public Map<V, Double> clustering() {
    return byVertex(Clustering.of(graph, execution)::coefficient);
  }

  /** Returns each vertex's {@link TriangleCentrality}. */
  public Map<V, Double> centrality() {
    double[] centrality = TriangleCentrality.of(graph, execution);
    return byVertex(index -> centrality[index]);
  }

  /** Returns the copy, whose vertices are numbered in the order of the vertex set. */
  public Graph graph() {
    return graph;
  }

  /** Returns the vertex that has this number in {@link #graph}. */
  public V vertex(int index) {
    return vertices.get(index);
  }

  /**
   * Returns the number of {@code vertex} in {@link #graph}.
   *
   * @throws IllegalArgumentException if the graph has no such vertex
   */
  public int indexOf(V vertex) {
    Integer index = indices.get(vertex);
    if (index == null) {
      throw new IllegalArgumentException("no such vertex: " + vertex);
    }
    return index;
  }

  private <T> Map<V, T> byVertex(IntFunction<T> value) {
    Map<V, T> values = new LinkedHashMap<>();
    for (int index = 0; index < vertices.size(); index++) {
      values.put(vertices.get(index), value.apply(index));
    }
    return Collections.unmodifiableMap(values);
  }
}
