package dev.tricover.io.internal.source;

import dev.tricover.internal.parallel.Team;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;

/** Counts the stored bytes that were read, on any thread, and reports them on the caller's. */
public final class Progress {
  private static final String STAGE = "Reading";

  private final Team team;
  private final Thread caller = Thread.currentThread();
  private final AtomicLong done = new AtomicLong();
  private final long total;

  /** Starts at zero of {@code total} bytes, or of -1 where the size is unknown. */
  public Progress(Team team, long total) {
    this.team = team;
    this.total = total;
  }

  /** Counts bytes, and ends the read if it was interrupted. */
  public void advance(long bytes) {
    team.checkCancelled();
    long now = done.addAndGet(bytes);
    if (Thread.currentThread().equals(caller)) {
      team.report(STAGE, total < 0 ? now : Math.min(now, total), total);
    }
  }

  /** Returns the share of the bytes that has been read, or 0 where their number is unknown. */
  public double share() {
    return total <= 0 ? 0 : Math.min(1, (double) done.get() / (double) total);
  }

  public void finish() {
    long all = total < 0 ? done.get() : total;
    team.report(STAGE, all, all);
  }

  /** Returns a view of the stream that counts what is read, and names the input when it fails. */
  InputStream watch(InputStream in, String name) {
    return new BlockStream() {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int read;
        try {
          read = in.read(into, offset, length);
        } catch (IOException e) {
          team.checkCancelled();
          throw new UnreadableException(name, e);
        }
        advance(Math.max(0, read));
        return read;
      }
    };
  }
}
