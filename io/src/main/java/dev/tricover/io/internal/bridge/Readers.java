package dev.tricover.io.internal.bridge;

import dev.tricover.Execution;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.io.GraphReader;
import dev.tricover.io.LargeGraph;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.message.Finding;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.names.RawEdges;
import dev.tricover.io.internal.names.Sides;
import dev.tricover.io.internal.option.ReadOptions;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives Tricover's other modules the parts of {@link GraphReader} that are not public API. */
public final class Readers {
  /** What only a class of the public package can do. */
  public interface Access {
    GraphReader reader(ReadOptions options, Wording wording);

    /** Returns a whole graph in the form of one that need not be. */
    LargeGraph asLarge(NamedGraph graph, Execution execution);

    /** Generates the Graph500-style graph within this reader's memory and folder. */
    LargeGraph openKronecker(GraphReader reader, int scale, long seed) throws IOException;

    /** Returns the sides of a graph that was read as two-mode, or null. */
    @Nullable Sides sides(LargeGraph graph);

    /** Returns what a reader would return for a graph that was built elsewhere. */
    NamedGraph named(RawEdges.Result result, List<Finding> findings, Wording wording);
  }

  private static volatile @Nullable Access access;

  private Readers() {}

  /** Returns a reader with these options, whose messages spell options in this wording. */
  public static GraphReader of(ReadOptions options, Wording wording) {
    return access().reader(options, wording);
  }

  public static Access access() {
    if (access == null) {
      Graphs.initialize("dev.tricover.io.ReaderAccess", GraphReader.class);
    }
    return Objects.requireNonNull(access);
  }

  public static void provide(Access provided) {
    access = provided;
  }
}
