package dev.tricover.io.internal.array;

import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.WholeNumbers;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Steps through a {@link StoredVector}. A complex number counts as its modulus. */
final class VectorCursor implements Closeable {
  private static final int BUFFER_BYTES = 1 << 15;

  private final StoredVector vector;
  private final int size;
  private final @Nullable VectorCursor imaginary;
  private final ByteBuffer buffer;
  private @Nullable InputStream in;
  private long unread;

  /** Where the current value lies in the buffer. */
  private int at;

  /** The bytes of one step, and where the current one starts. */
  private final int step;

  private int row;

  VectorCursor(StoredVector vector, int width) {
    StoredVector parts = vector.imaginary();
    this.vector = vector;
    this.size = vector.size();
    this.imaginary = parts == null ? null : parts.open(width);
    this.step = width * size;
    this.unread = vector.length();
    this.buffer =
        ByteBuffer.allocate(Math.max(1, BUFFER_BYTES / step) * step).order(vector.order()).limit(0);
  }

  /** Moves to the next value, which must be there, and returns this cursor. */
  VectorCursor next() throws IOException, BadRow {
    row += step;
    if (row >= buffer.limit()) {
      fill();
    }
    at = row;
    if (imaginary != null) {
      imaginary.next();
    }
    return this;
  }

  /** Moves to a value within the current step, and returns this cursor. */
  VectorCursor at(int column) {
    at = row + column * size;
    if (imaginary != null) {
      imaginary.at(column);
    }
    return this;
  }

  boolean isText() {
    return vector.isText();
  }

  /** Returns the current value, which must not be text. */
  double number() {
    double real =
        switch (vector.kind()) {
          case 'f' -> real(at, size);
          case 'c' -> Math.hypot(real(at, size / 2), real(at + size / 2, size / 2));
          case 'u' -> whole() < 0 ? whole() + 0x1p64 : (double) whole();
          default -> (double) whole();
        };
    return imaginary == null ? real : Math.hypot(real, imaginary.number());
  }

  /** Returns the value as an index below {@code limit}, and refuses any other. */
  long below(long limit) throws BadRow {
    double index = vector.isText() ? Double.NaN : number();
    if (!(index >= 0 && index < (double) limit && index == Math.rint(index))) {
      throw new BadRow(
          "an index or a size of the sparse matrix is out of range, so the file is damaged.");
    }
    return (long) index;
  }

  /** Returns the value as a table of text would hold it; nothing for NaN. */
  String text() {
    if (vector.isText()) {
      String text =
          vector.kind() == 'S'
              ? Encodings.text(buffer.array(), at, at + size)
              : new String(buffer.array(), at, size, wideCharset());
      return text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0));
    } else if (vector.kind() != 'f' && vector.kind() != 'c' && imaginary == null) {
      return vector.kind() == 'u' ? Long.toUnsignedString(whole()) : Long.toString(whole());
    }
    return Numerals.text(number());
  }

  /** Gives the sink the value as an id. Refuses a float so large that it may have been rounded. */
  void name(EdgeSink sink) throws BadRow {
    int bits =
        size == 2
            ? WholeNumbers.HALF_BITS
            : size == 4 ? WholeNumbers.FLOAT_BITS : WholeNumbers.DOUBLE_BITS;
    boolean plain = imaginary == null && (vector.kind() == 'i' || vector.kind() == 'u');
    if (plain && whole() >= 0) {
      sink.number(whole());
    } else if (vector.kind() == 'f' && WholeNumbers.isId(number(), bits)) {
      sink.number((long) number());
    } else {
      sink.name(text());
    }
  }

  @Override
  public void close() throws IOException {
    try (imaginary) {
      if (in != null) {
        in.close();
      }
    }
  }

  private void fill() throws IOException, BadRow {
    if (in == null) {
      in = vector.origin().open();
      in.skipNBytes(unread > 0 ? vector.offset() : 0);
    }
    int bytes = (int) Math.min(buffer.capacity() / size, unread) * size;
    if (bytes <= 0 || in.readNBytes(buffer.array(), 0, bytes) < bytes) {
      throw new BadRow("an array has fewer values than its matrix needs, so the file is damaged.");
    }
    buffer.limit(bytes);
    unread -= bytes / size;
    row = 0;
  }

  private Charset wideCharset() {
    return Charset.forName(vector.order().equals(ByteOrder.BIG_ENDIAN) ? "UTF-32BE" : "UTF-32LE");
  }

  private long whole() {
    boolean signed = vector.kind() == 'i';
    return switch (size) {
      case 1 -> signed ? buffer.get(at) : Byte.toUnsignedLong(buffer.get(at));
      case 2 -> signed ? buffer.getShort(at) : Short.toUnsignedLong(buffer.getShort(at));
      case 4 -> signed ? buffer.getInt(at) : Integer.toUnsignedLong(buffer.getInt(at));
      default -> buffer.getLong(at);
    };
  }

  private double real(int offset, int bytes) {
    return switch (bytes) {
      case 2 -> Numerals.halfFloat(buffer.getShort(offset));
      case 4 -> buffer.getFloat(offset);
      default -> buffer.getDouble(offset);
    };
  }
}
