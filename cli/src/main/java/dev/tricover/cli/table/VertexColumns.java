package dev.tricover.cli.table;

import dev.tricover.Clustering;
import dev.tricover.Execution;
import dev.tricover.cli.network.Measured;
import dev.tricover.front.internal.failure.CommandFailure;
import dev.tricover.io.internal.write.VertexColumn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The columns of figures in a table of vertices. Only those that are needed are computed. */
public final class VertexColumns {
  private final Map<String, VertexColumn> columns = new HashMap<>();
  private final Measured measured;
  private final Execution execution;
  private @Nullable Clustering plain;

  /** Computes the {@code needed} ones of the {@link #names}. */
  public VertexColumns(Measured measured, Collection<String> needed, Execution execution) {
    this.measured = measured;
    this.execution = execution;
    needed.forEach(name -> columns.computeIfAbsent(name, this::compute));
  }

  /** Returns the columns of a graph of this kind. */
  public static List<String> names(boolean directed, boolean weighted) {
    List<String> names =
        new ArrayList<>(List.of("degree", "triangles", "clustering", "centrality"));
    if (directed) {
      names.addAll(List.of("in_degree", "out_degree"));
    }
    if (weighted) {
      names.add("strength");
    }
    return names;
  }

  /** Returns one of the needed columns. */
  public VertexColumn get(String name) {
    return Objects.requireNonNull(columns.get(name), name);
  }

  private VertexColumn compute(String name) {
    return switch (name) {
      case "degree" -> new VertexColumn(name, true, measured.simple()::degree);
      case "triangles" -> VertexColumn.ofCounts(name, plain()::triangles);
      case "clustering" ->
          new VertexColumn(name, false, measured.coefficients(this::plain, execution).at());
      case "centrality" -> of(name, plain().centrality(execution));
      case "in_degree" -> of(name, measured.network().inDegrees());
      case "out_degree" -> of(name, measured.network().outDegrees());
      case "strength" -> of(name, strengths());
      default -> throw new IllegalArgumentException(name);
    };
  }

  private Clustering plain() {
    if (plain == null) {
      plain = measured.simple().clustering();
    }
    return plain;
  }

  private double[] strengths() {
    try {
      return measured.network().strengths();
    } catch (ArithmeticException e) {
      throw new CommandFailure(
          e.getMessage() + ". Scale them down, or choose columns without strength.", e);
    }
  }

  private static VertexColumn of(String name, int[] counts) {
    return new VertexColumn(name, true, v -> counts[v]);
  }

  private static VertexColumn of(String name, double[] fractions) {
    return new VertexColumn(name, false, v -> fractions[v]);
  }
}
