package dev.tricover.io.internal.source;

import dev.tricover.internal.graph.Rows;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;

/** The codecs that compress one block at a time, and leave its framing to others. */
public enum BlockCodec {
  SNAPPY,
  LZ4;

  /** Snappy's densest code is three bytes for 64. */
  private static final int SNAPPY_RATIO = 22;

  /** Returns the plain bytes of a block that claims to have up to {@code size} of them. */
  public InputStream open(byte[] block, int from, int size) throws IOException {
    InputStream in = new ByteArrayInputStream(block, from, block.length - from);
    return this == LZ4
        ? Decoders.lz4(in)
        : Decoders.snappy(in, (int) Math.min(size, (long) SNAPPY_RATIO * (block.length - from)));
  }

  /** Keeps the library from loading before it is used. */
  private static final class Decoders {
    /** The decoder's buffer is three windows long. */
    private static final int LARGEST_WINDOW = Rows.MAX_ARRAY / 3;

    static InputStream lz4(InputStream in) {
      return new BlockLZ4CompressorInputStream(in);
    }

    /** A copy may reach back to the very start of its block, so the window is all of it. */
    static InputStream snappy(InputStream in, int size) throws IOException {
      return new SnappyCompressorInputStream(in, Math.max(1, Math.min(LARGEST_WINDOW, size)));
    }
  }
}
