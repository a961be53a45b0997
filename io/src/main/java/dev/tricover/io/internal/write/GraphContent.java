package dev.tricover.io.internal.write;

import dev.tricover.EdgeVisitor;
import dev.tricover.Graph;
import dev.tricover.Network;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is written of a graph: which vertices and edges, and their figures. A table of edges leaves
 * out the vertices.
 *
 * @param kept whether each vertex below {@code vertexCount} is written
 * @param edges hands over the edges or arcs, in their order
 */
public record GraphContent(
    int vertexCount,
    IntFunction<String> names,
    boolean directed,
    IntPredicate kept,
    List<VertexColumn> vertexColumns,
    Consumer<EdgeVisitor> edges,
    List<EdgeColumn> edgeColumns) {

  /** Returns all vertices, and each edge or arc with any weight. */
  public static GraphContent of(Network network, IntFunction<String> names) {
    Graph graph = network.graph();
    return new GraphContent(
        graph.vertexCount(),
        names,
        network.isDirected(),
        v -> true,
        List.of(),
        network.isDirected() ? visitor -> forEachArc(network, visitor) : graph::forEachEdge,
        network.isWeighted()
            ? List.of(new EdgeColumn(EdgeColumn.WEIGHT, false, network::weight))
            : List.of());
  }

  /** Returns these edges and their columns, in place of the others. */
  public GraphContent withEdges(Consumer<EdgeVisitor> chosen, List<EdgeColumn> columns) {
    return new GraphContent(vertexCount, names, directed, kept, vertexColumns, chosen, columns);
  }

  /** Returns the edges that pass a test. */
  public GraphContent withEdgesWhere(EdgeTest test) {
    return withEdges(
        visitor ->
            edges.accept(
                (u, v) -> {
                  if (test.keeps(u, v)) {
                    visitor.visit(u, v);
                  }
                }),
        edgeColumns);
  }

  /** Returns these vertices with their columns, and the edges among them. */
  public GraphContent withVertices(BitSet chosen, List<VertexColumn> columns) {
    return new GraphContent(vertexCount, names, directed, chosen::get, columns, edges, edgeColumns)
        .withEdgesWhere((u, v) -> chosen.get(u) && chosen.get(v));
  }

  /** Leaves out the vertices that have none of the edges. */
  public GraphContent withEndsOnly() {
    BitSet ends = new BitSet(vertexCount);
    edges.accept(
        (u, v) -> {
          ends.set(u);
          ends.set(v);
        });
    return withVertices(ends, vertexColumns);
  }

  /** Returns the header of the table of edges. */
  public List<String> header() {
    return Stream.concat(Stream.of("source", "target"), edgeColumns.stream().map(EdgeColumn::name))
        .toList();
  }

  /** Writes the rows of the table of edges. */
  public void writeRows(TableWriter rows) {
    EdgeColumn[] columns = edgeColumns.toArray(EdgeColumn[]::new);
    edges.accept(
        (u, v) -> {
          rows.vertex(u).vertex(v);
          for (EdgeColumn column : columns) {
            rows.figure(column.figure().of(u, v), column.whole());
          }
        });
  }

  IntStream vertices() {
    return IntStream.range(0, vertexCount).filter(kept);
  }

  private static void forEachArc(Network network, EdgeVisitor visitor) {
    for (int u = 0; u < network.graph().vertexCount(); u++) {
      for (int v : network.graph().neighbors(u)) {
        if (network.hasArc(u, v)) {
          visitor.visit(u, v);
        }
      }
    }
  }

  /** Chooses edges. */
  @FunctionalInterface
  public interface EdgeTest {
    boolean keeps(int u, int v);
  }
}
