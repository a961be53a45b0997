package dev.tricover.io.internal.parquet;

import java.io.IOException;

/** A file that can be read at any position, here or on one of Hadoop's file systems. */
public interface SeekableFile {
  long size();

  /** Reads exactly {@code length} bytes. A failure is an I/O error, never damaged data. */
  void read(long position, byte[] into, int offset, int length) throws IOException;
}
