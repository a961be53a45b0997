package dev.tricover.cli.export;

import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.cli.table.Edges;
import dev.tricover.cli.table.Table;
import dev.tricover.cli.table.TableWriter;
import dev.tricover.io.NamedGraph;
import java.io.IOException;
import java.util.List;

/** Writes edges as the table {@code source,target}, each once and in vertex order. */
public final class EdgeTable {
  /** Chooses the edges to write. */
  @FunctionalInterface
  public interface Filter {
    boolean keeps(int u, int v);
  }

  private EdgeTable() {}

  public static void write(Table table, NamedGraph graph, Filter filter) throws IOException {
    table.write(
        List.of("source", "target"),
        graph,
        cells ->
            Edges.forEach(
                graph.graph(),
                (u, v) -> {
                  if (filter.keeps(u, v)) {
                    cells.vertex(u).vertex(v);
                  }
                }));
  }

  /** Writes a row for each arc of a directed network, and a column of any weights. */
  public static void write(Table table, NamedGraph names, Network network) throws IOException {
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
