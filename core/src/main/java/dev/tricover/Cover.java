package dev.tricover;

import dev.tricover.internal.cover.BreadthFirst;
import dev.tricover.internal.cover.CoverCount;
import dev.tricover.internal.cover.HorizontalEdges;
import dev.tricover.internal.cover.LocalCut;
import dev.tricover.internal.parallel.Team;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A set of edges that meets every triangle of a graph (Bader et al., "Cover Edge-Based Novel
 * Triangle Counting"). Immutable, and the same at every thread count.
 *
 * <p>Each vertex has a level, and the levels of neighbours differ by at most 1. A triangle then has
 * one or three <i>horizontal</i> edges, whose ends share a level, and those edges are the cover.
 * The levels are the distances of a breadth-first search, or just two colours, 0 and 1.
 *
 * <pre>{@code
 * Cover cover = Cover.breadthFirst(graph);
 * double c = cover.ratio();
 * long triangles = cover.countTriangles();
 * }</pre>
 *
 * <p>Methods that take a vertex throw {@link IndexOutOfBoundsException} for one that is not there.
 */
public final class Cover {
  /** The shape of a breadth-first search. Every edge is a tree edge, a strut or in the cover. */
  public static final class Search {
    private final long treeEdges;
    private final long strutEdges;
    private final int components;
    private final int depth;

    private Search(int[] levels, long edgesBetweenLevels) {
      int roots = 0;
      int highest = 0;
      for (int level : levels) {
        roots += level == 0 ? 1 : 0;
        highest = Math.max(highest, level);
      }
      this.treeEdges = (long) levels.length - roots;
      this.strutEdges = edgesBetweenLevels - treeEdges;
      this.components = roots;
      this.depth = highest;
    }

    /** Returns the number of edges by which the search first reached a vertex. */
    public long treeEdges() {
      return treeEdges;
    }

    /** Returns the number of other edges between two levels. */
    public long strutEdges() {
      return strutEdges;
    }

    /** Returns the number of connected components; a vertex alone is one. */
    public int components() {
      return components;
    }

    /** Returns the highest level, where roots have level 0. */
    public int depth() {
      return depth;
    }
  }

  private final Graph graph;
  private final int[] levels;
  private final long edgeCount;
  private final @Nullable Search search;

  private Cover(Graph graph, int[] levels, boolean searched, Team team) {
    this.graph = graph;
    this.levels = levels;
    this.edgeCount = HorizontalEdges.edgeCount(graph.rows(), levels, team);
    this.search = searched ? new Search(levels, graph.edgeCount() - edgeCount) : null;
  }

  /** As {@link #breadthFirst(Graph, Execution)}, on every core. */
  public static Cover breadthFirst(Graph graph) {
    return breadthFirst(graph, Execution.defaults());
  }

  /** Returns the paper's cover: each component is searched from its smallest vertex. O(n + m). */
  public static Cover breadthFirst(Graph graph, Execution execution) {
    try (Team team = execution.openTeam()) {
      return new Cover(graph, BreadthFirst.levels(graph.rows(), team), true, team);
    }
  }

  /** As {@link #breadthFirst(Graph, int, Execution)}, on every core. */
  public static Cover breadthFirst(Graph graph, int root) {
    return breadthFirst(graph, root, Execution.defaults());
  }

  /** Searches one component from {@code root}, and each other from its smallest vertex. */
  public static Cover breadthFirst(Graph graph, int root, Execution execution) {
    Objects.checkIndex(root, graph.vertexCount());
    try (Team team = execution.openTeam()) {
      return new Cover(graph, BreadthFirst.levels(graph.rows(), root, team), true, team);
    }
  }

  /** As {@link #cut(Graph, Execution)}, on every core. */
  public static Cover cut(Graph graph) {
    return cut(graph, Execution.defaults());
  }

  /**
   * Returns a cover of at most half of the edges, and never larger than the breadth-first one.
   *
   * <p>Colours each vertex by the parity of its breadth-first level, then flips any vertex that
   * matches most of its neighbours, until none does. Takes O(m · d_max) time at worst, and about
   * linear time on real graphs. The flips run on one thread.
   */
  public static Cover cut(Graph graph, Execution execution) {
    try (Team team = execution.openTeam()) {
      return new Cover(graph, LocalCut.colors(graph.rows(), team), false, team);
    }
  }

  /** As {@link #fromLevels(Graph, int[], Execution)}, on every core. */
  public static Cover fromLevels(Graph graph, int[] levels) {
    return fromLevels(graph, levels, Execution.defaults());
  }

  /**
   * Returns the cover of levels that you already have: those of any breadth-first search, or any
   * colouring with 0 and 1. The array is copied, and checked in O(n + m) time.
   *
   * @throws IllegalArgumentException unless there is one level for each vertex, and the levels of
   *     neighbours differ by at most 1
   */
  public static Cover fromLevels(Graph graph, int[] levels, Execution execution) {
    if (levels.length != graph.vertexCount()) {
      throw new IllegalArgumentException(
          levels.length + " levels do not match " + graph.vertexCount() + " vertices");
    }
    int[] copy = levels.clone();
    try (Team team = execution.openTeam()) {
      HorizontalEdges.requireNoJump(graph.rows(), copy, team);
      return new Cover(graph, copy, false, team);
    }
  }

  /** Returns the number of edges in the cover. */
  public long edgeCount() {
    return edgeCount;
  }

  /** Returns the covering ratio c: the cover's share of all edges, or 0 where there are none. */
  public double ratio() {
    return edgeCount == 0 ? 0 : (double) edgeCount / graph.edgeCount();
  }

  /** Returns the level, or the colour, of {@code vertex}. */
  public int level(int vertex) {
    return levels[vertex];
  }

  /** Returns whether {@code u} and {@code v} are joined by an edge of the cover. */
  public boolean contains(int u, int v) {
    return levels[u] == levels[v] && graph.hasEdge(u, v);
  }

  /** Returns the shape of the search, if this cover came from {@code breadthFirst}. */
  public Optional<Search> search() {
    return Optional.ofNullable(search);
  }

  /** As {@link #countTriangles(Execution)}, on every core. */
  public long countTriangles() {
    return countTriangles(Execution.defaults());
  }

  /**
   * Returns the number of triangles in the graph, by intersecting the rows of the cover's edges
   * alone. Takes O(m^1.5) time, and n bytes for each thread. Where only the count matters, {@link
   * Triangles#count} is faster.
   */
  public long countTriangles(Execution execution) {
    try (Team team = execution.openTeam()) {
      return CoverCount.byThirdsOfShorterRows(graph.rows(), levels, team);
    }
  }

  @Override
  public String toString() {
    return "Cover[" + edgeCount + " of " + graph.edgeCount() + " edges]";
  }
}
