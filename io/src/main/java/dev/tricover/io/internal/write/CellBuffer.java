package dev.tricover.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * An output buffer without locks, for very many short pieces. A piece of up to seven bytes can be
 * packed in a {@code long}, its length in the top byte, and is then written by one store.
 */
final class CellBuffer {
  /** What {@link #pack} returns for a longer piece. */
  static final long TOO_LONG = -1;

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int LENGTH_SHIFT = 56;
  private static final int CAPACITY = 1 << 16;
  private static final int MAX_DIGITS = 20;

  private final OutputStream out;
  private final byte[] bytes = new byte[CAPACITY + MAX_DIGITS];
  private int used;

  CellBuffer(OutputStream out) {
    this.out = out;
  }

  static long pack(byte[] piece) {
    if (piece.length >= Long.BYTES) {
      return TOO_LONG;
    }
    long packed = (long) piece.length << LENGTH_SHIFT;
    for (int i = 0; i < piece.length; i++) {
      packed |= (piece[i] & 0xFFL) << (Byte.SIZE * i);
    }
    return packed;
  }

  void putPacked(long packed) {
    WORD.set(bytes, used, packed);
    advance((int) (packed >>> LENGTH_SHIFT));
  }

  void put(byte[] piece) {
    for (int at = 0; at < piece.length; ) {
      int length = Math.min(piece.length - at, CAPACITY - used);
      System.arraycopy(piece, at, bytes, used, length);
      at += length;
      advance(length);
    }
  }

  void putNumber(long value) {
    int length = value < 0 ? 2 : 1;
    for (long rest = value / 10; rest != 0; rest /= 10) {
      length++;
    }
    bytes[used] = '-';
    int at = used + length;
    long rest = value;
    do {
      bytes[--at] = (byte) ('0' + Math.abs((int) (rest % 10)));
      rest /= 10;
    } while (rest != 0);
    advance(length);
  }

  void flush() {
    try {
      out.write(bytes, 0, used);
      used = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void advance(int length) {
    used += length;
    if (used >= CAPACITY) {
      flush();
    }
  }
}
