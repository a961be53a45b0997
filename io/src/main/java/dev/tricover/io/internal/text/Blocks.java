package dev.tricover.io.internal.text;

import java.io.Closeable;
import java.io.IOException;

/** Deals out an input in blocks of whole rows, in order, to any number of threads. */
public interface Blocks extends Closeable {
  /** Fits a core's own cache, and makes the cost of taking a block vanish. */
  int BLOCK_BYTES = 1 << 18;

  /** Fills the block with the next rows, or returns false at the end. Sets its index first. */
  boolean next(Block block) throws IOException;

  @Override
  default void close() throws IOException {}
}
