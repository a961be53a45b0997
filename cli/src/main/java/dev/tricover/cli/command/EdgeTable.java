package dev.tricover.cli.command;

import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.cli.table.Table;
import dev.tricover.cli.table.TableWriter;
import dev.tricover.io.NamedGraph;
import java.io.IOException;
import java.util.List;

/** Writes edges as the table {@code source,target}, each once and in vertex order. */
final class EdgeTable {
  /** Chooses the edges to write. */
  @FunctionalInterface
  interface Filter {
    boolean keeps(int u, int v);
  }

  private EdgeTable() {}

  static void write(Table table, NamedGraph graph, Filter filter) throws IOException {
    table.write(
        List.of("source", "target"),
        graph,
        cells ->
            graph
                .graph()
                .forEachEdge(
                    (u, v) -> {
                      if (filter.keeps(u, v)) {
                        cells.vertex(u).vertex(v);
                      }
                    }));
  }

  /** Writes a row for each arc of a directed network, and a column of any weights. */
  static void write(Table table, NamedGraph names, Network network) throws IOException {
    List<String> columns = List.of("source", "target", "weight");
    table.write(
        columns.subList(0, network.isWeighted() ? 3 : 2),
        names,
        cells -> writeRows(network, cells));
  }

  private static void writeRows(Network network, TableWriter cells) {
    Graph graph = network.graph();
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int v : graph.neighbors(u)) {
        if (network.isDirected() ? network.hasArc(u, v) : u < v) {
          cells.vertex(u).vertex(v);
          if (network.isWeighted()) {
            cells.decimal(network.weight(u, v));
          }
        }
      }
    }
  }
}
