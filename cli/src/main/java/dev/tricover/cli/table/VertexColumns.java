package dev.tricover.cli.table;

import dev.tricover.Clustering;
import dev.tricover.Execution;
import dev.tricover.cli.failure.CommandFailure;
import dev.tricover.cli.network.Measured;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of figures in a table of vertices. Only those that are needed are computed. */
public final class VertexColumns {
  /** A figure for each vertex. */
  public interface Column {
    /** Returns the figure to rank the vertex by. */
    double score(int vertex);

    void write(int vertex, TableWriter row);

    /** Returns the figures of so many vertices, as an array of longs or of doubles. */
    Object toArray(int vertices);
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

    @Override
    public long[] toArray(int vertices) {
      return IntStream.range(0, vertices).mapToLong(figure).toArray();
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

    @Override
    public double[] toArray(int vertices) {
      return IntStream.range(0, vertices).mapToDouble(figure).toArray();
    }
  }

  private final Map<String, Column> columns = new HashMap<>();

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
  public Column get(String name) {
    return Objects.requireNonNull(columns.get(name), name);
  }

  private Column compute(String name) {
    return switch (name) {
      case "degree" -> new Counts(measured.graph()::degree);
      case "triangles" -> new Counts(plain()::triangles);
      case "clustering" -> new Fractions(measured.coefficients(this::plain, execution).at());
      case "centrality" -> of(plain().centrality(execution));
      case "in_degree" -> of(measured.network().inDegrees());
      case "out_degree" -> of(measured.network().outDegrees());
      case "strength" -> of(strengths());
      default -> throw new IllegalArgumentException(name);
    };
  }

  private Clustering plain() {
    if (plain == null) {
      plain = Clustering.of(measured.graph(), execution);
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

  private static Column of(int[] counts) {
    return new Counts(v -> counts[v]);
  }

  private static Column of(double[] fractions) {
    return new Fractions(v -> fractions[v]);
  }
}
