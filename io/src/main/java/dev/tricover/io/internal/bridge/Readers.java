package dev.tricover.io.internal.bridge;

import dev.tricover.Execution;
import dev.tricover.io.GraphReader;
import dev.tricover.io.LargeGraph;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.message.Finding;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.names.RawEdges;
import dev.tricover.io.internal.option.ReadOptions;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;

/**
 * Does with a {@link GraphReader} what its users cannot, by reflection, so that the API need not.
 */
public final class Readers {
  private Readers() {}

  /** Returns a reader with these options, whose messages spell options in this wording. */
  public static GraphReader of(ReadOptions options, Wording wording) {
    try {
      Constructor<GraphReader> constructor =
          GraphReader.class.getDeclaredConstructor(
              ReadOptions.class, Execution.class, Wording.class);
      constructor.setAccessible(true);
      return constructor.newInstance(options, Execution.defaults(), wording);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("GraphReader has no constructor from options", e);
    }
  }

  /** Returns a whole graph in the form of one that need not be. */
  public static LargeGraph asLarge(NamedGraph graph, Execution execution) {
    try {
      Method method = NamedGraph.class.getDeclaredMethod("asLarge", Execution.class);
      method.setAccessible(true);
      return (LargeGraph) method.invoke(graph, execution);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("NamedGraph has no large form", e);
    }
  }

  /** Generates the Graph500-style graph within this reader's memory and folder. */
  public static LargeGraph openKronecker(GraphReader reader, int scale, long seed)
      throws IOException {
    try {
      Method method = GraphReader.class.getDeclaredMethod("openKronecker", int.class, long.class);
      method.setAccessible(true);
      return (LargeGraph) method.invoke(reader, scale, seed);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("GraphReader cannot generate", e);
    }
  }

  /** Returns what a reader would return for a graph that was built elsewhere. */
  public static NamedGraph named(RawEdges.Result result, List<Finding> findings, Wording wording) {
    try {
      Constructor<NamedGraph> constructor =
          NamedGraph.class.getDeclaredConstructor(RawEdges.Result.class, List.class, Wording.class);
      constructor.setAccessible(true);
      return constructor.newInstance(result, findings, wording);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("NamedGraph has no constructor from a result", e);
    }
  }
}
