package dev.tricover.io.internal.source;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Decodes what Hadoop's Snappy and LZ4 codecs write. A block is its plain length, and then chunks
 * that each are a length and compressed bytes. Lengths are four bytes, big-endian. There is no
 * signature and no checksum.
 */
public final class HadoopStream extends BlockStream {
  private final DataInputStream in;
  private final BlockCodec codec;
  private InputStream chunk = InputStream.nullInputStream();

  /** The decompressed bytes of the current block that are still to come. */
  private int remaining;

  public HadoopStream(InputStream in, BlockCodec codec) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.codec = codec;
  }

  /** Returns the codec of an input that starts as such a stream does, or null. */
  static @Nullable BlockCodec codecOf(Input input) {
    String name = input.name().toLowerCase(Locale.ROOT);
    BlockCodec named =
        name.endsWith(".snappy")
            ? BlockCodec.SNAPPY
            : name.endsWith(".lz4") ? BlockCodec.LZ4 : null;
    if (named != null) {
      return input.headLength() >= Integer.BYTES ? named : null;
    } else if (input.headLength() < 12) {
      return null;
    }
    // Without the name, the first block must have the usual size of 256 KiB at most.
    ByteBuffer head = ByteBuffer.wrap(input.head());
    int plain = head.getInt();
    int packed = head.getInt();
    if (plain <= 0 || plain > 1 << 18 || packed <= plain / 255 || packed > plain + plain / 6 + 32) {
      return null;
    }
    // Snappy repeats the plain length, in groups of seven bits.
    int repeated = 0;
    for (int shift = 0, group = 0x80; group >= 0x80 && shift < 21; shift += 7) {
      group = head.get() & 0xff;
      repeated |= (group & 0x7f) << shift;
    }
    // LZ4 starts with some literal bytes.
    return repeated == plain
        ? BlockCodec.SNAPPY
        : (input.head()[8] & 0xf0) != 0 ? BlockCodec.LZ4 : null;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read;
    while ((read = chunk.read(into, offset, length)) < 0) {
      if (!startChunk()) {
        return -1;
      }
    }
    remaining -= read;
    if (remaining < 0) {
      throw new IOException("a block is longer than it claims");
    }
    return read;
  }

  private boolean startChunk() throws IOException {
    while (remaining == 0) {
      in.mark(1);
      if (in.read() < 0) {
        return false;
      }
      in.reset();
      remaining = length();
    }
    int length = length();
    byte[] packed = in.readNBytes(length);
    if (packed.length < length) {
      throw new EOFException();
    }
    chunk = codec.open(packed, 0, remaining);
    return true;
  }

  private int length() throws IOException {
    int length = in.readInt();
    if (length < 0) {
      throw new IOException("a length is negative");
    }
    return length;
  }
}
