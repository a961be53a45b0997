package dev.tricover.spark.internal.files;

import java.io.IOException;
import java.net.URI;
import java.util.NavigableSet;
import java.util.concurrent.ConcurrentSkipListSet;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** Local files under the scheme {@code flaky}, where reading a mined byte in a task fails once. */
public final class FlakyFileSystem extends RawLocalFileSystem {
  /** The offsets that have yet to fail. */
  static final NavigableSet<Long> MINES = new ConcurrentSkipListSet<>();

  @Override
  public URI getUri() {
    return URI.create("flaky:///");
  }

  @Override
  public String getScheme() {
    return "flaky";
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    FSDataInputStream in = super.open(path, bufferSize);
    boolean inTask = Thread.currentThread().getName().equals("tricover-read");
    return inTask ? new FSDataInputStream(new Mined(in)) : in;
  }

  private static final class Mined extends FSInputStream {
    private final FSDataInputStream in;

    Mined(FSDataInputStream in) {
      this.in = in;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      long from = in.getPos();
      int count = in.read(into, offset, length);
      if (MINES.subSet(from, true, in.getPos(), false).pollFirst() != null) {
        throw new IOException("connection reset");
      }
      return count;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public void seek(long position) throws IOException {
      in.seek(position);
    }

    @Override
    public long getPos() throws IOException {
      return in.getPos();
    }

    @Override
    public boolean seekToNewSource(long position) {
      return false;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
