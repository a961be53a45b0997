package dev.tricover.spark.internal.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;

/**
 * Passes a partition's batches on, and fails at the last unless they have the rows that they had at
 * first. Spark reads a lost partition again, and other rows would not match the keys and ranges
 * that came from the first read.
 */
final class CheckedBatches implements Iterator<EdgeBatch> {
  private final Iterator<EdgeBatch> batches;

  /** The expected checksum, less those of the batches passed on so far. */
  private long missing;

  CheckedBatches(Iterator<EdgeBatch> batches, long checksum) {
    this.batches = batches;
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
    return batches.hasNext();
  }

  @Override
  public EdgeBatch next() {
    EdgeBatch batch = batches.next();
    missing -= batch.checksum();
    require(batches.hasNext() || missing == 0);
    return batch;
  }
}
