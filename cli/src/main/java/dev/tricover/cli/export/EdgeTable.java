package dev.tricover.cli.export;

import dev.tricover.cli.table.Edges;
import dev.tricover.cli.table.Table;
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
}
