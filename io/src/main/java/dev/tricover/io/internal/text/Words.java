package dev.tricover.io.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes of text at a time, as one {@code long} whose low byte is the first. */
public final class Words {
  static final long ONES = 0x0101010101010101L;
  static final long HIGH_BITS = 0x8080808080808080L;
  static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  /** Returns the word at a position, with zeros for what lies beyond the array. */
  public static long at(byte[] text, int position) {
    return position + Long.BYTES > text.length
        ? lastBytes(text, position, text.length)
        : (long) LONGS.get(text, position);
  }

  /** Returns the position of the first {@code stop} or control character, or {@code to}. */
  static int find(byte[] text, int from, int to, byte stop) {
    long stops = ONES * stop;
    for (int at = from; at < to; at += Long.BYTES) {
      long word = at(text, at);
      long others = word ^ stops;
      // A subtraction borrows at a byte that is too small. Later bytes may be marked wrongly.
      long marks = (((others - ONES) & ~others) | ((word - ONES * ' ') & ~word)) & HIGH_BITS;
      if (marks != 0) {
        return Math.min(to, at + firstMarked(marks));
      }
    }
    return to;
  }

  /**
   * Returns the place of the first byte whose high bit is set, or 0 if none is. The C1 compiler has
   * no intrinsic for trailing zeros, so a product shifts the place into the top byte.
   */
  static int firstMarked(long marks) {
    return (int) ((((marks & -marks) >>> 7) * 0x0001020304050607L) >>> 56);
  }

  /** Returns the number of LFs in a range that ends with one; or -1 if it may hold a CR, # or %. */
  static int countPlainLines(byte[] text, int from, int to) {
    long odd = 0;
    int lines = 0;
    for (int at = from; at < to; at += Long.BYTES) {
      long word = at + Long.BYTES <= to ? (long) LONGS.get(text, at) : lastBytes(text, at, to);
      // CR, # and % have bit 0 set and bit 4 clear, unlike a digit, a space and an LF.
      odd |= word & ~(word >>> 4);
      long others = word ^ (ONES * '\n');
      long marks = ~(((others & ~HIGH_BITS) + ~HIGH_BITS) | others) & HIGH_BITS;
      lines += (int) (((marks >>> 7) * ONES) >>> 56);
    }
    return (odd & ONES) == 0 && to > from && text[to - 1] == '\n' ? lines : -1;
  }

  private static long lastBytes(byte[] text, int from, int to) {
    long word = 0;
    for (int at = to - 1; at >= from; at--) {
      word = word << Byte.SIZE | (text[at] & 0xff);
    }
    return word;
  }
}
