package dev.tricover.cli.table;

import dev.tricover.EdgeTriangles;
import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.Trusses;
import dev.tricover.io.internal.write.EdgeColumn;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The columns of figures in a table of edges. Only those that are needed are computed. */
public final class EdgeColumns {
  public static final List<String> NAMES = List.of("triangles", "trussness");

  /** A figure for each edge. */
  @FunctionalInterface
  public interface Column {
    long of(int u, int v);
  }

  private final Map<String, Column> columns = new HashMap<>();

  /** Computes the {@code needed} ones of {@link #NAMES}. */
  public EdgeColumns(Graph graph, Collection<String> needed, Execution execution) {
    EdgeTriangles triangles = null;
    if (needed.contains("triangles")) {
      triangles = EdgeTriangles.of(graph, execution);
      columns.put("triangles", triangles::count);
    }
    if (needed.contains("trussness")) {
      // Peeling uses up the counts, so it is spared a copy where they are not kept.
      Trusses trusses =
          triangles == null ? Trusses.of(graph, execution) : triangles.trusses(execution);
      columns.put("trussness", trusses::trussness);
    }
  }

  /** Returns needed columns as a writer takes them. */
  public List<EdgeColumn> select(List<String> names) {
    return names.stream().map(name -> counts(name, get(name))).toList();
  }

  private static EdgeColumn counts(String name, Column column) {
    return new EdgeColumn(name, true, (u, v) -> (double) column.of(u, v));
  }

  /** Returns one of the needed columns. */
  public Column get(String name) {
    return Objects.requireNonNull(columns.get(name), name);
  }
}
