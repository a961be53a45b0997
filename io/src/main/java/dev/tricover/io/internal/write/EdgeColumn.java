package dev.tricover.io.internal.write;

/**
 * A figure for each edge: a column of a table, or an attribute in a graph file.
 *
 * @param whole whether the figures are counts
 */
public record EdgeColumn(String name, boolean whole, AtEdge figure) {
  /** The name of the column of weights. */
  static final String WEIGHT = "weight";

  /** Gives the figure of the edge or arc from u to v. */
  @FunctionalInterface
  public interface AtEdge {
    double of(int u, int v);
  }
}
