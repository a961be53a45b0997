package dev.tricover.io;

import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.measures.Countable;
import dev.tricover.internal.network.Arcs;
import dev.tricover.io.internal.message.Finding;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.names.RangeNames;
import dev.tricover.io.internal.names.RawEdges;
import dev.tricover.io.internal.names.VertexNames;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * A graph with the names that its input gave the vertices. Immutable and thread-safe.
 *
 * <p>Vertices are numbered in ascending order where all names are whole numbers, and otherwise in
 * the order of their first appearance.
 */
public final class NamedGraph {
  private final Graph graph;
  private final VertexNames names;
  private final List<Diagnostic> diagnostics;
  private final Arcs arcs;

  NamedGraph(RawEdges.Result result, List<Finding> findings, Wording wording) {
    this(result.graph(), result.arcs(), result.names(), Diagnostic.of(findings, wording));
  }

  private NamedGraph(Graph graph, Arcs arcs, VertexNames names, List<Diagnostic> diagnostics) {
    this.graph = graph;
    this.arcs = arcs;
    this.names = names;
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns {@code graph} with each vertex named by its own number, and no notes. */
  public static NamedGraph numbered(Graph graph) {
    return new NamedGraph(
        graph, Arcs.plain(Graphs.rows(graph)), new RangeNames(0, graph.vertexCount()), List.of());
  }

  /** Returns the graph. */
  public Graph graph() {
    return graph;
  }

  /**
   * Returns the graph with the directions and weights that {@link GraphReader#withDirected}, {@link
   * GraphReader#withWeight} and {@link GraphReader#withMerge} asked for, if any.
   */
  public Network network() {
    return Graphs.access().network(graph, arcs);
  }

  /**
   * Returns the name of {@code vertex}.
   *
   * @throws IndexOutOfBoundsException if there is no such vertex
   */
  public String name(int vertex) {
    return names.name(Objects.checkIndex(vertex, graph.vertexCount()));
  }

  /**
   * Returns the vertex that has this name, if any. Where all names are whole numbers, {@code 7.0}
   * finds {@code 7}. Takes at most logarithmic time.
   */
  public OptionalInt vertex(String name) {
    return names.find(name);
  }

  /**
   * Returns the reader's notes and warnings. Show at least the warnings: a doubt about the graph is
   * reported nowhere else.
   */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /**
   * Returns the messages of all {@link #diagnostics}, warnings included. Their wording may change.
   */
  public List<String> notes() {
    return diagnostics.stream().map(Diagnostic::message).toList();
  }

  LargeGraph asLarge(Execution execution) {
    return new LargeGraph(
        new Countable.Whole(Graphs.rows(graph)), names, diagnostics, execution, null);
  }

  @Override
  public String toString() {
    return "Named" + graph;
  }
}
