package dev.tricover.internal.bridge;

import dev.tricover.Graph;
import dev.tricover.internal.graph.Rows;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;

/** Passes between a {@link Graph} and its rows, by reflection, so that the API need not. */
public final class Graphs {
  private Graphs() {}

  /** Returns the graph of these rows, which must be sorted, symmetric and free of loops. */
  public static Graph wrap(Rows rows) {
    try {
      Constructor<Graph> constructor = Graph.class.getDeclaredConstructor(Rows.class);
      constructor.setAccessible(true);
      return constructor.newInstance(rows);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Graph has no constructor from rows", e);
    }
  }

  /** Returns the rows of a graph, without copying them. */
  public static Rows rows(Graph graph) {
    try {
      Field rows = Graph.class.getDeclaredField("rows");
      rows.setAccessible(true);
      return (Rows) rows.get(graph);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Graph has no field of rows", e);
    }
  }
}
