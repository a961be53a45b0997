package dev.tricover.internal.graph;

import dev.tricover.Graph;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets Tricover's other packages pass between a {@link Graph} and its rows, which users cannot. */
public final class Graphs {
  /** Implemented by {@link Graph} alone. */
  public interface Access {
    Graph wrap(Rows rows);

    Rows rows(Graph graph);
  }

  private static volatile @Nullable Access access;

  private Graphs() {}

  /** Called once, when {@link Graph} is initialised. */
  public static void register(Access graphAccess) {
    access = graphAccess;
  }

  /** Returns the graph of these rows, which must be sorted, symmetric and free of loops. */
  public static Graph wrap(Rows rows) {
    return access().wrap(rows);
  }

  /** Returns the rows of a graph, without copying them. */
  public static Rows rows(Graph graph) {
    return access().rows(graph);
  }

  private static Access access() {
    if (access == null) {
      try {
        MethodHandles.lookup().ensureInitialized(Graph.class);
      } catch (IllegalAccessException e) {
        throw new LinkageError("Graph is public", e);
      }
    }
    return Objects.requireNonNull(access);
  }
}
