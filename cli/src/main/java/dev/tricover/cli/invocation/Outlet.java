package dev.tricover.cli.invocation;

import dev.tricover.front.internal.output.Controls;
import dev.tricover.io.internal.write.Destination;
import dev.tricover.io.internal.write.FileEnding;

/**
 * Where a result goes, with what a writer must know about that place.
 *
 * @param terminal whether it is a terminal, which no control character of a name may reach
 * @param width the columns that a line for a person should fit
 */
public record Outlet(Destination destination, FileEnding ending, boolean terminal, int width) {
  /** The width of a file or a pipe. */
  public static final int ANY_WIDTH = Integer.MAX_VALUE;

  /** Returns a name as it is for a file or a pipe, and made harmless for a terminal. */
  public String shown(String name) {
    return terminal ? Controls.printable(name) : name;
  }
}
