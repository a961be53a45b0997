package dev.tricover.io.internal.bridge;

import dev.tricover.Execution;
import dev.tricover.io.GraphReader;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.option.ReadOptions;
import java.lang.reflect.Constructor;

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
}
