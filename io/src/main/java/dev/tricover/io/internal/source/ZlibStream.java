package dev.tricover.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** Inflates zlib streams (RFC 1950) one after another, as Hadoop's files named .deflate hold. */
final class ZlibStream extends InflaterInputStream {
  ZlibStream(InputStream in) {
    super(in, new Inflater(), 1 << 16);
  }

  /** Text can start with the two bytes of the signature, so the first bytes must also inflate. */
  static boolean starts(Input input) {
    if (input.headLength() < 2
        || input.head()[0] != 0x78
        || (0x7800 + (input.head()[1] & 0xff)) % 31 != 0
        || (input.head()[1] & 0x20) != 0) {
      return false;
    } else if (input.name().endsWith(".deflate")) {
      return true;
    }
    Inflater trial = new Inflater();
    try {
      trial.setInput(input.head(), 0, input.headLength());
      int plain = trial.inflate(new byte[1 << 16]);
      return trial.finished() || (plain > 0 && !input.headIsAll());
    } catch (DataFormatException e) {
      return false;
    } finally {
      trial.end();
    }
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read;
    while ((read = super.read(into, offset, length)) < 0) {
      if (inf.needsDictionary()) {
        throw new IOException("it needs a dictionary");
      } else if (!startNext()) {
        return -1;
      }
    }
    return read;
  }

  @Override
  public void close() {
    inf.end();
  }

  private boolean startNext() throws IOException {
    int left = inf.getRemaining();
    if (left == 0) {
      len = in.read(buf);
      left = len;
    }
    if (left > 0) {
      inf.reset();
      inf.setInput(buf, len - left, left);
    }
    return left > 0;
  }
}
