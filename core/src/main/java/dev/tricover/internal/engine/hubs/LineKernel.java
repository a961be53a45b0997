package dev.tricover.internal.engine.hubs;

/** The innermost loop of the hub matrix. {@link LineKernels} picks the scalar or the vector one. */
public interface LineKernel {
  /**
   * Returns how many bits the line {@code bits} shares with the lines of the hubs {@code
   * hubs[from]} to {@code hubs[to - 1]}, where the line of hub v begins at {@code origin + 8v}.
   */
  int count(long[] lines, int origin, long[] bits, char[] hubs, int from, int to);

  /** Returns whether this processor runs it well. */
  default boolean suitsProcessor() {
    return true;
  }
}
