package dev.tricover.io.internal;

import dev.tricover.internal.graph.EdgeValues;
import dev.tricover.io.GraphReader;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.option.ReadOptions;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets Tricover's own fronts do with a {@link GraphReader} what its users cannot. */
public final class Readers {
  /** Implemented by {@link GraphReader} alone. */
  public interface Access {
    GraphReader reader(ReadOptions options, Wording wording);

    @Nullable EdgeValues values(NamedGraph graph);
  }

  private static volatile @Nullable Access access;

  private Readers() {}

  /** Called once, when {@link GraphReader} is initialised. */
  public static void register(Access readerAccess) {
    access = readerAccess;
  }

  /** Returns a reader with these options, whose messages spell options in this wording. */
  public static GraphReader of(ReadOptions options, Wording wording) {
    return access().reader(options, wording);
  }

  /** Returns the directions and values of a graph's edges, if its options asked for any. */
  public static @Nullable EdgeValues values(NamedGraph graph) {
    return access().values(graph);
  }

  private static Access access() {
    if (access == null) {
      try {
        MethodHandles.lookup().ensureInitialized(GraphReader.class);
      } catch (IllegalAccessException e) {
        throw new LinkageError("GraphReader is public", e);
      }
    }
    return Objects.requireNonNull(access);
  }
}
