package dev.tricover.io.internal.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.io.internal.text.Blanks;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.WholeNumbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.UUID;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;

/** One column's value in the current row, as a name or as text. */
final class ParquetCell {

  /** A decimal's scale is at most its precision, which no writer takes beyond 76. */
  private static final int MAX_SCALE = 100;

  /** The Julian day of 1 January 1970, from which an INT96 counts. */
  private static final long EPOCH_DAY = 2_440_588;

  private final ParquetColumn column;
  private final SchemaElement element;
  private final ColumnReader reader;
  private final boolean int128;

  /** A value is a whole number, a floating-point number or bytes; a null is none of them. */
  private long whole;

  private double real;
  private byte @Nullable [] bytes;

  ParquetCell(ParquetColumn column, boolean hasInt128, ColumnReader reader) {
    this.int128 =
        hasInt128
            && column.element().getType_length() == 16
            && column.element().getType() == Type.FIXED_LEN_BYTE_ARRAY;
    this.column = column;
    this.element = column.element();
    this.reader = reader;
  }

  /** Moves to the next row. */
  void next() throws BadRow {
    whole = Numerals.NONE;
    real = Double.NaN;
    bytes = null;
    if (reader.getCurrentDefinitionLevel() == column.definitions()) {
      switch (element.getType()) {
        case INT32 ->
            integer(
                element.getConverted_type() == ConvertedType.UINT_32
                    ? Integer.toUnsignedLong(reader.getInteger())
                    : reader.getInteger());
        case INT64 -> integer(reader.getLong());
        case FLOAT -> real = reader.getFloat();
        case DOUBLE -> real = reader.getDouble();
        case BOOLEAN -> spell(reader.getBoolean());
        default -> binary(reader.getBinary());
      }
    }
    reader.consume();
  }

  boolean isPresent() {
    return whole != Numerals.NONE || bytes != null || !Double.isNaN(real);
  }

  boolean isZero() {
    return whole == 0
        || real == 0
        || (bytes != null
            && Numerals.isZero(bytes, 0, bytes.length)
            && Numerals.isNumber(bytes, 0, bytes.length));
  }

  /** Gives a value that is present to the sink. */
  void name(EdgeSink sink) throws BadRow {
    if (whole != Numerals.NONE) {
      sink.number(whole);
    } else if (bytes != null) {
      sink.name(bytes);
    } else if (WholeNumbers.isId(real, precision())) {
      sink.number((long) real);
    } else {
      sink.name(text());
    }
  }

  /** Returns the value as a table of text would hold it, with dates and times in ISO's form. */
  String text() {
    long ticks = column.ticksPerSecond();
    if (bytes != null) {
      return Encodings.text(bytes, 0, bytes.length).strip();
    } else if (whole == Numerals.NONE) {
      return Double.isNaN(real)
          ? ""
          : element.getType() == Type.FLOAT ? Float.toString((float) real) : Double.toString(real);
    } else if (ticks > 0) {
      String moment =
          Instant.ofEpochSecond(
                  Math.floorDiv(whole, ticks),
                  Math.floorMod(whole, ticks) * (1_000_000_000 / ticks))
              .toString();
      return column.means("TIME")
          ? moment.substring(moment.indexOf('T') + 1, moment.length() - 1)
          : moment;
    }
    return column.isDate() ? LocalDate.ofEpochDay(whole).toString() : Long.toString(whole);
  }

  /** Returns the bits of precision of a floating-point column. Only FLOAT16 is stored as bytes. */
  private int precision() {
    Type type = element.getType();
    return type == Type.DOUBLE
        ? WholeNumbers.DOUBLE_BITS
        : type == Type.FLOAT ? WholeNumbers.FLOAT_BITS : WholeNumbers.HALF_BITS;
  }

  private void integer(long value) throws BadRow {
    if (element.getConverted_type() == ConvertedType.DECIMAL) {
      decimal(BigInteger.valueOf(value));
    } else if (value < 0 && element.getConverted_type() == ConvertedType.UINT_64) {
      spell(Long.toUnsignedString(value));
    } else if (value == Numerals.NONE) {
      spell(value);
    } else {
      whole = value;
    }
  }

  private void decimal(BigInteger unscaled) throws BadRow {
    if (element.getScale() < 0 || element.getScale() > MAX_SCALE) {
      throw new BadRow("column " + Messages.quote(column.name()) + " has an impossible scale.");
    }
    spell(new BigDecimal(unscaled, element.getScale()).toPlainString());
  }

  private void binary(Binary value) throws BadRow {
    // Check the declared length before the library allocates that much.
    if (value.length() > Limits.NAME_BYTES) {
      throw BadRow.nameTooLong();
    }
    byte[] stored = value.getBytesUnsafe();
    if (element.getConverted_type() == ConvertedType.DECIMAL) {
      decimal(new BigInteger(stored));
    } else if (column.means("FLOAT16")) {
      real = Numerals.halfFloat(ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN).getShort());
    } else if (element.getType() == Type.INT96) {
      ByteBuffer parts = ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN);
      spell(
          Instant.ofEpochSecond((parts.getInt(Long.BYTES) - EPOCH_DAY) * 86_400, parts.getLong(0)));
    } else if (column.means("UUID")) {
      ByteBuffer halves = ByteBuffer.wrap(stored);
      spell(new UUID(halves.getLong(), halves.getLong()));
    } else if (int128) {
      ByteBuffer low = ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN);
      spell(
          new BigInteger(
              ByteBuffer.allocate(16).putLong(low.getLong(8)).putLong(low.getLong(0)).array()));
    } else if (!element.isSetConverted_type() && !isPrintable(stored)) {
      spell("0x" + HexFormat.of().formatHex(stored));
    } else if (Blanks.trimStart(stored, 0, stored.length) < stored.length) {
      bytes = stored;
    }
  }

  private void spell(Object value) {
    bytes = value.toString().getBytes(UTF_8);
  }

  /** Returns whether bytes with no declared type are text, which older writers do not mark. */
  private boolean isPrintable(byte[] stored) {
    for (byte b : stored) {
      if (b >= 0 && b < ' ') {
        return false;
      }
    }
    return element.getType() == Type.BYTE_ARRAY && Encodings.isUtf8(stored, 0, stored.length);
  }
}
