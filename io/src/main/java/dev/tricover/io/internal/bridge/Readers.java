package dev.tricover.io.internal.bridge;

import dev.tricover.Execution;
import dev.tricover.io.GraphReader;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.message.Finding;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.names.RawEdges;
import dev.tricover.io.internal.option.ReadOptions;
import java.lang.reflect.Constructor;
import java.util.List;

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
