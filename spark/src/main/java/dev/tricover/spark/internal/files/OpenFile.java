package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.parquet.SeekableFile;
import dev.tricover.io.internal.source.UnreadableException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A stored file that remembers a failure of its file system. Decompressors and Parquet take such a
 * failure for damage, but it may be temporary, and says nothing about the content.
 */
final class OpenFile implements SeekableFile, Closeable {
  /** Holds the sample of a table, and the footer of most Parquet files. */
  private static final int FETCHED_BYTES = 1 << 17;

  private static final byte[] PARQUET = {'P', 'A', 'R', '1'};

  /** Work that reads the file. */
  interface FileWork<T> {
    T read() throws IOException;
  }

  private final StoredFile file;
  private final FSDataInputStream in;
  private byte[] head = new byte[0];
  private byte[] tail = new byte[0];
  private @Nullable IOException failure;

  OpenFile(StoredFile file, Configuration hadoop) throws IOException {
    this.file = file;
    this.in = file.open(hadoop);
  }

  /** Fetches the bytes that a probe will ask for, so that it need not wait for them. */
  void fetchAhead() throws IOException {
    int length = (int) Math.min(size(), FETCHED_BYTES);
    head = from(0).readNBytes(length);
    if (length < size() && Arrays.equals(head, 0, PARQUET.length, PARQUET, 0, PARQUET.length)) {
      byte[] last = new byte[length];
      read(size() - length, last, 0, length);
      tail = last;
    }
  }

  /** Does the work. A failure of the file system meanwhile replaces its result or its exception. */
  <T> T watch(FileWork<T> work) throws IOException {
    T result;
    try {
      result = work.read();
    } catch (IOException | RuntimeException e) {
      throwFailure();
      throw e;
    }
    throwFailure();
    return result;
  }

  /** Returns the bytes from an offset on. Closing the stream leaves the file open. */
  InputStream from(long offset) {
    return new InputStream() {
      private long position = offset;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] into, int start, int length) throws IOException {
        int count = length == 0 ? 0 : readSome(position, into, start, length);
        position += Math.max(0, count);
        return count;
      }
    };
  }

  @Override
  public long size() {
    return file.size();
  }

  @Override
  public void read(long position, byte[] into, int offset, int length) throws IOException {
    long inTail = position - (size() - tail.length);
    if (position + length <= head.length) {
      System.arraycopy(head, (int) position, into, offset, length);
    } else if (inTail >= 0 && inTail + length <= tail.length) {
      System.arraycopy(tail, (int) inTail, into, offset, length);
    } else {
      try {
        in.readFully(position, into, offset, length);
      } catch (IOException | RuntimeException e) {
        throw remember(e);
      }
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private int readSome(long position, byte[] into, int offset, int length) throws IOException {
    if (position < head.length) {
      int count = (int) Math.min(length, head.length - position);
      System.arraycopy(head, (int) position, into, offset, count);
      return count;
    }
    try {
      if (in.getPos() != position) {
        in.seek(position);
      }
      int count = in.read(into, offset, length);
      if (count < 0 && position < size()) {
        throw new EOFException("it ended before its listed size");
      }
      return count;
    } catch (IOException | RuntimeException e) {
      throw remember(e);
    }
  }

  private IOException remember(Exception e) {
    IOException cause = e instanceof IOException io ? io : new IOException(Messages.detail(e), e);
    failure = new UnreadableException(file.name(), cause);
    return failure;
  }

  private void throwFailure() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }
}
