package dev.tricover.io.internal.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Inflates all members of a gzip file (RFC 1952).
 *
 * <p>The JDK's stream ends silently at a damaged member, and at a pause in a pipe, and so gives
 * part of a graph. Commons Compress does not, but takes longer to load than a small graph takes to
 * count.
 */
final class GzipStream extends BlockStream {
  private static final int HEADER_CRC = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;

  private final InputStream in;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 crc = new CRC32();
  private final byte[] buffer = new byte[1 << 16];
  private int at;
  private int end;
  private boolean inMember;

  GzipStream(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read = 0;
    while (read == 0 && length > 0) {
      if (!inMember && !startMember()) {
        return -1;
      }
      read = inflate(into, offset, length);
      crc.update(into, offset, read);
      if (inflater.finished()) {
        endMember();
      }
    }
    return read;
  }

  @Override
  public void close() {
    inflater.end();
  }

  private int inflate(byte[] into, int offset, int length) throws IOException {
    if (inflater.needsInput()) {
      if (!hasByte()) {
        throw new EOFException();
      }
      inflater.setInput(buffer, at, end - at);
      at = end;
    }
    try {
      return inflater.inflate(into, offset, length);
    } catch (DataFormatException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private boolean startMember() throws IOException {
    // Tapes and some servers pad a file with zeros.
    while (hasByte() && buffer[at] == 0) {
      at++;
    }
    if (!hasByte()) {
      return false;
    }
    if (number(1) != 0x1f || number(2) != 0x088b) {
      throw new IOException("other data follows its end");
    }
    long flags = number(1);
    number(6);
    for (long left = (flags & EXTRA) == 0 ? 0 : number(2); left > 0; left--) {
      number(1);
    }
    for (int texts = Long.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
      texts -= number(1) == 0 ? 1 : 0;
    }
    number((flags & HEADER_CRC) == 0 ? 0 : 2);
    inflater.reset();
    crc.reset();
    inMember = true;
    return true;
  }

  private void endMember() throws IOException {
    at = end - inflater.getRemaining();
    if (number(4) != crc.getValue() || number(4) != (inflater.getBytesWritten() & 0xffffffffL)) {
      throw new IOException("its checksum is wrong");
    }
    inMember = false;
  }

  /** Reads a little-endian number of so many bytes. */
  private long number(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      if (!hasByte()) {
        throw new EOFException();
      }
      value |= (buffer[at++] & 0xffL) << (8 * i);
    }
    return value;
  }

  private boolean hasByte() throws IOException {
    while (at == end) {
      int read = in.read(buffer);
      if (read < 0) {
        return false;
      }
      at = 0;
      end = read;
    }
    return true;
  }
}
