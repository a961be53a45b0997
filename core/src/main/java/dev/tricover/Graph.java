package dev.tricover;

import static dev.tricover.Preconditions.oneForEachSource;

import dev.tricover.internal.graph.EdgeBuffer;
import dev.tricover.internal.graph.EdgeChunk;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.RowsBuilder;
import dev.tricover.internal.parallel.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;

/**
 * An immutable, simple, undirected graph on the vertices 0 to {@code vertexCount() - 1}.
 *
 * <pre>{@code
 * Graph graph = Graph.builder().addEdge(0, 1).addEdge(1, 2).addEdge(2, 0).build();
 * long triangles = Triangles.count(graph);
 * }</pre>
 *
 * <p>Building ignores direction, merges repeated edges and drops loops; the vertex of a loop stays.
 * Each vertex keeps its neighbours in ascending order. A graph takes about 8 bytes for each edge
 * and 4 for each vertex, and its number of edges is limited only by memory. Every number up to the
 * largest one used is a vertex, so number them densely; a {@link KeyedGraph} takes any ids.
 *
 * <p>Methods that take a vertex throw {@link IndexOutOfBoundsException} for one that is not there.
 */
public final class Graph {

  private final Rows rows;

  Graph(Rows rows) {
    this.rows = rows;
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the graph in which edge i joins {@code sources[i]} and {@code targets[i]}.
   *
   * @throws IllegalArgumentException if the lengths differ or a vertex is negative
   */
  public static Graph fromEdges(int[] sources, int[] targets) {
    return builder().addEdges(sources, targets).build();
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return rows.vertexCount();
  }

  /** Returns the number of undirected edges. */
  public long edgeCount() {
    return rows.entryCount() / 2;
  }

  /** Returns the number of neighbours of {@code vertex}. */
  public int degree(int vertex) {
    return rows.degree(checked(vertex));
  }

  /** Returns the neighbour at {@code index} in ascending order, from 0 to the degree less one. */
  public int neighbor(int vertex, int index) {
    Objects.checkIndex(index, degree(vertex));
    return rows.array(vertex)[rows.start(vertex) + index];
  }

  /** Returns a new array of the neighbours of {@code vertex}, in ascending order. */
  public int[] neighbors(int vertex) {
    return Arrays.copyOfRange(rows.array(checked(vertex)), rows.start(vertex), rows.end(vertex));
  }

  /** Returns whether {@code u} and {@code v} are neighbours, in time logarithmic in a degree. */
  public boolean hasEdge(int u, int v) {
    return degree(u) <= degree(v) ? rows.contains(u, v) : rows.contains(v, u);
  }

  /** Returns a new array of every vertex's number of neighbours. */
  public int[] degrees() {
    int[] degrees = new int[vertexCount()];
    Arrays.setAll(degrees, rows::degree);
    return degrees;
  }

  /**
   * Visits each edge once, by its lower end and then by its higher one. Arrays by edge, such as
   * {@link EdgeTriangles#counts}, have this order.
   */
  public void forEachEdge(EdgeVisitor visitor) {
    for (int u = 0; u < vertexCount(); u++) {
      int[] row = rows.array(u);
      for (int i = rows.firstAbove(u, u), end = rows.end(u); i < end; i++) {
        visitor.visit(u, row[i]);
      }
    }
  }

  @Override
  public String toString() {
    return "Graph[" + vertexCount() + " vertices, " + edgeCount() + " edges]";
  }

  /** Returns a figure for each edge, of which there are fewer than 2^31. */
  int[] byEdge(IntBinaryOperator figure) {
    int[] figures = new int[Math.toIntExact(edgeCount())];
    int[] next = {0};
    forEachEdge((u, v) -> figures[next[0]++] = figure.applyAsInt(u, v));
    return figures;
  }

  Rows rows() {
    return rows;
  }

  /** Returns a number that a builder was given, if it can be a vertex. */
  static int checkedNumber(int vertex) {
    if (vertex < 0 || vertex >= Rows.MAX_VERTICES) {
      throw new IllegalArgumentException(
          "a vertex is a number from 0 to " + (Rows.MAX_VERTICES - 1) + ", not " + vertex);
    }
    return vertex;
  }

  /** Returns {@code vertex}, if the graph has it. */
  int checked(int vertex) {
    return Objects.checkIndex(vertex, rows.vertexCount());
  }

  /**
   * Collects edges in any order and direction, with repeats and loops. Not thread-safe. Its methods
   * throw {@link IllegalArgumentException} for a negative vertex.
   */
  public static final class Builder {
    private final EdgeBuffer buffer = new EdgeBuffer();
    private final List<EdgeChunk> chunks = new ArrayList<>();
    private int vertexCount;

    private Builder() {}

    /** Makes {@code vertex}, and so every smaller number, a vertex even if no edge names it. */
    public Builder addVertex(int vertex) {
      vertexCount = Math.max(vertexCount, checkedNumber(vertex) + 1);
      return this;
    }

    /** Adds an edge between {@code u} and {@code v}. */
    public Builder addEdge(int u, int v) {
      // The larger end sets the number of vertices, unless the smaller one must be refused.
      addVertex(Math.min(u, v) < 0 ? Math.min(u, v) : Math.max(u, v));
      buffer.add(u, v);
      return this;
    }

    /** Adds an edge between {@code sources[i]} and {@code targets[i]} for every i. */
    public Builder addEdges(int[] sources, int[] targets) {
      oneForEachSource(sources.length, targets.length, "targets");
      for (int i = 0; i < sources.length; i++) {
        addEdge(sources[i], targets[i]);
      }
      return this;
    }

    /** Builds the graph of all that was added so far, on every core. */
    public Graph build() {
      return build(Execution.defaults());
    }

    /** Builds the graph of all that was added so far, in time linear in its size. */
    public Graph build(Execution execution) {
      chunks.addAll(buffer.drain());
      try (Team team = execution.openTeam()) {
        return new Graph(RowsBuilder.build(chunks, vertexCount, team));
      }
    }
  }
}
