package dev.tricover.spark.internal.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;

/**
 * Passes a partition's parts on, and fails at the last unless they have the rows that they had at
 * first. Spark reads a lost partition again, and other rows would not fit what was made of it.
 */
final class SameRows implements Iterator<Part> {
  private final Iterator<Part> parts;

  /** The expected checksum, less those of the parts passed on so far. */
  private long missing;

  SameRows(Iterator<Part> parts, long checksum) {
    this.parts = parts;
    this.missing = checksum;
  }

  static void require(boolean same) {
    if (!same) {
      throw new UncheckedIOException(
          new IOException(
              "Spark had to read a part of the input again, and got other rows or another order. Count a copy that does not change, such as a checkpoint."));
    }
  }

  @Override
  public boolean hasNext() {
    return parts.hasNext();
  }

  @Override
  public Part next() {
    Part part = parts.next();
    missing -= part.checksum();
    require(parts.hasNext() || missing == 0);
    return part;
  }
}
