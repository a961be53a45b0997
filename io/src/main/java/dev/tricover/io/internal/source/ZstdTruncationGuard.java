package dev.tricover.io.internal.source;

import java.io.IOException;
import java.io.InputStream;

/**
 * Makes zstd-jni notice truncated input, by giving the last byte of each read in a read of its own.
 *
 * <p>zstd-jni takes a stream to be complete if any frame has ended since its last read of the
 * source, so it misses a cut in a frame that began within that read. After a read of one byte, a
 * frame has ended only if it ends at that byte.
 */
final class ZstdTruncationGuard extends BlockStream {
  private final InputStream in;
  private int held = -1;

  ZstdTruncationGuard(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (held >= 0 && length > 0) {
      into[offset] = (byte) held;
      held = -1;
      return 1;
    }
    int read = in.read(into, offset, length);
    if (read > 1) {
      held = into[offset + --read] & 0xff;
    }
    return read;
  }
}
