package dev.tricover.cli.export;

import dev.tricover.cli.table.Table;
import dev.tricover.internal.graph.Graphs;
import dev.tricover.internal.graph.Rows;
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
    Rows rows = Graphs.rows(graph.graph());
    table.write(
        List.of("source", "target"),
        graph,
        cells -> {
          for (int u = 0; u < rows.vertexCount(); u++) {
            int[] row = rows.array(u);
            for (int i = rows.firstAbove(u, u), end = rows.end(u); i < end; i++) {
              if (filter.keeps(u, row[i])) {
                cells.vertex(u).vertex(row[i]);
              }
            }
          }
        });
  }
}
