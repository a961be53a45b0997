package dev.tricover.io.internal.write;

import java.util.function.IntFunction;

/** A cache of numbered texts as bytes, such as vertex names, each encoded when first written. */
final class EncodedTexts {
  private final IntFunction<byte[]> encoder;

  /** Each piece as {@link CellBuffer} packs it; 0 until it is known, and for an empty one. */
  private final long[] packed;

  /** The pieces that are too long to pack; empty until there is one. */
  private byte[][] longer = new byte[0][];

  EncodedTexts(int count, IntFunction<byte[]> encoder) {
    this.encoder = encoder;
    this.packed = new long[count];
  }

  void write(int index, CellBuffer buffer) {
    long piece = packed[index];
    if (piece > 0) {
      buffer.putPacked(piece);
    } else if (piece == CellBuffer.TOO_LONG) {
      buffer.put(longer[index]);
    } else {
      buffer.put(encode(index));
    }
  }

  private byte[] encode(int index) {
    byte[] piece = encoder.apply(index);
    packed[index] = CellBuffer.pack(piece);
    if (packed[index] == CellBuffer.TOO_LONG) {
      if (longer.length == 0) {
        longer = new byte[packed.length][];
      }
      longer[index] = piece;
    }
    return piece;
  }
}
