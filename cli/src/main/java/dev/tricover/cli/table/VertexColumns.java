package dev.tricover.cli.table;

import dev.tricover.Clustering;
import dev.tricover.Execution;
import dev.tricover.Graph;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;

/** The columns of figures in a table of vertices. Only those that are needed are computed. */
public final class VertexColumns {
  public static final List<String> NAMES =
      List.of("degree", "triangles", "clustering", "centrality");

  /** A figure for each vertex. */
  public interface Column {
    /** Returns the figure to rank the vertex by. */
    double score(int vertex);

    void write(int vertex, TableWriter row);
  }

  private record Counts(IntToLongFunction figure) implements Column {
    @Override
    public double score(int vertex) {
      return (double) figure.applyAsLong(vertex);
    }

    @Override
    public void write(int vertex, TableWriter row) {
      row.number(figure.applyAsLong(vertex));
    }
  }

  private record Fractions(IntToDoubleFunction figure) implements Column {
    @Override
    public double score(int vertex) {
      return figure.applyAsDouble(vertex);
    }

    @Override
    public void write(int vertex, TableWriter row) {
      row.decimal(figure.applyAsDouble(vertex));
    }
  }

  private final Map<String, Column> columns = new HashMap<>();

  /** Computes the {@code needed} ones of {@link #NAMES}. */
  public VertexColumns(Graph graph, Collection<String> needed, Execution execution) {
    columns.put("degree", new Counts(graph::degree));
    if (!columns.keySet().containsAll(needed)) {
      Clustering clustering = Clustering.of(graph, execution);
      columns.put("triangles", new Counts(clustering::triangles));
      columns.put("clustering", new Fractions(clustering::coefficient));
      if (needed.contains("centrality")) {
        double[] centrality = clustering.centrality(execution);
        columns.put("centrality", new Fractions(v -> centrality[v]));
      }
    }
  }

  /** Returns one of the needed columns. */
  public Column get(String name) {
    return Objects.requireNonNull(columns.get(name), name);
  }
}
