package dev.tricover.io.internal.parquet;

import java.io.IOException;

/** A file that can be read at any position, here or on one of Hadoop's file systems. */
public interface Storage {
  long size();

  /** Reads exactly so many bytes, which lie within the file. Any failure is the system's. */
  void read(long position, byte[] into, int offset, int length) throws IOException;
}
