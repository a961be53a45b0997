package dev.tricover.io.internal.parquet;

import dev.tricover.io.internal.source.BlockStream;
import dev.tricover.io.internal.source.UnreadableException;
import java.io.IOException;

/** The bytes of a {@link SeekableFile} between two positions, as a stream. */
final class FileRange extends BlockStream {
  private final String name;
  private final SeekableFile storage;
  private final long end;
  private long position;

  FileRange(String name, SeekableFile storage, long start, long length) throws IOException {
    if (start < 0 || length < 0 || length > storage.size() - start) {
      throw new IOException("a part of it lies beyond its end");
    }
    this.name = name;
    this.storage = storage;
    this.position = start;
    this.end = start + length;
  }

  @Override
  public int available() {
    return (int) Math.min(Integer.MAX_VALUE, end - position);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = Math.min(length, available());
    try {
      storage.read(position, into, offset, count);
    } catch (IOException e) {
      throw new UnreadableException(name, e);
    }
    position += count;
    return count == 0 && length > 0 ? -1 : count;
  }
}
