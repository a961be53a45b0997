package dev.tricover.io.internal.parquet;

import dev.tricover.io.internal.Limits;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.names.EndpointSink;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.io.internal.text.BadRow;
import dev.tricover.io.internal.text.Blanks;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.WholeNumbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;

/**
 * A leaf of a Parquet schema, and how its values become names.
 *
 * @param name the path to the leaf, with dots
 * @param definitions the definition level of a value that is not null
 */
record ParquetColumn(String name, SchemaElement element, int definitions, boolean repeated) {
  private static final int FLOAT_BITS = 24;
  private static final int DOUBLE_BITS = 53;

  /** A decimal's scale is at most its precision, which no writer takes beyond 76. */
  private static final int MAX_SCALE = 100;

  /** Returns the leaves of a schema, in the order of a row group's columns. */
  static List<ParquetColumn> of(List<SchemaElement> schema) throws BadRow {
    List<ParquetColumn> leaves = new ArrayList<>();
    Iterator<SchemaElement> elements = schema.iterator();
    new ParquetColumn("", elements.next(), 0, false).addLeaves(elements, 0, leaves);
    return leaves;
  }

  /** Refuses a column whose values cannot name vertices. */
  void requireNames() throws BadRow {
    if (repeated || element.getType() == Type.BOOLEAN || element.getType() == Type.INT96) {
      throw new BadRow(
          "column "
              + Messages.quote(name)
              + " holds lists, flags or times, not vertices. Name the endpoint columns with"
              + " --source and --target.");
    }
  }

  ColumnReader reader(PageReader pages) {
    PrimitiveTypeName type =
        element.getType() == Type.BYTE_ARRAY
            ? PrimitiveTypeName.BINARY
            : PrimitiveTypeName.valueOf(element.getType().name());
    PrimitiveType leaf =
        new PrimitiveType(Repetition.OPTIONAL, type, element.getType_length(), name);
    ColumnDescriptor descriptor = new ColumnDescriptor(new String[] {name}, leaf, 0, definitions);
    return new ColumnReaderImpl(descriptor, pages, new PrimitiveConverter() {}, null);
  }

  /** Gives the next value to the sink, or returns false for a null. */
  boolean next(ColumnReader reader, EndpointSink sink, boolean named) throws BadRow {
    boolean present =
        reader.getCurrentDefinitionLevel() == definitions && emit(reader, sink, named);
    reader.consume();
    return present;
  }

  private void addLeaves(Iterator<SchemaElement> elements, int depth, List<ParquetColumn> leaves)
      throws BadRow {
    if (depth > Limits.NESTING) {
      throw new BadRow("the schema nests deeper than the limit of " + Limits.NESTING + ".");
    } else if (depth > 0 && element.getNum_children() == 0) {
      leaves.add(this);
    }
    for (int i = 0; i < element.getNum_children(); i++) {
      SchemaElement child = elements.next();
      FieldRepetitionType repetition = child.getRepetition_type();
      new ParquetColumn(
              depth == 0 ? child.getName() : name + "." + child.getName(),
              child,
              definitions + (repetition == FieldRepetitionType.REQUIRED ? 0 : 1),
              repeated || repetition == FieldRepetitionType.REPEATED)
          .addLeaves(elements, depth + 1, leaves);
    }
  }

  private boolean emit(ColumnReader reader, EndpointSink sink, boolean named) throws BadRow {
    ConvertedType meaning = element.getConverted_type();
    return switch (element.getType()) {
      case INT32 ->
          integer(
              meaning == ConvertedType.UINT_32
                  ? Integer.toUnsignedLong(reader.getInteger())
                  : reader.getInteger(),
              sink);
      case INT64 -> integer(reader.getLong(), sink);
      case FLOAT -> real(reader.getFloat(), FLOAT_BITS, named, sink);
      case DOUBLE -> real(reader.getDouble(), DOUBLE_BITS, named, sink);
      default -> binary(bytesOf(reader.getBinary()), sink);
    };
  }

  private boolean integer(long value, EndpointSink sink) throws BadRow {
    if (element.getConverted_type() == ConvertedType.DECIMAL) {
      decimal(BigInteger.valueOf(value), sink);
    } else if (value < 0 && element.getConverted_type() == ConvertedType.UINT_64) {
      sink.name(Long.toUnsignedString(value));
    } else if (value == Numerals.NONE) {
      sink.name(Long.toString(value));
    } else {
      sink.number(value);
    }
    return true;
  }

  private void decimal(BigInteger unscaled, EndpointSink sink) throws BadRow {
    if (element.getScale() < 0 || element.getScale() > MAX_SCALE) {
      throw new BadRow("column " + Messages.quote(name) + " has an impossible scale.");
    }
    sink.name(new BigDecimal(unscaled, element.getScale()).toPlainString());
  }

  /** pandas turns a column of ids into floating point as soon as one is missing. */
  private boolean real(double value, int exactBits, boolean named, EndpointSink sink)
      throws BadRow {
    if (Double.isNaN(value)) {
      return false;
    } else if (Math.abs(value) >= Math.scalb(1.0, exactBits)) {
      throw new BadRow(WholeNumbers.lostDigits(Double.toString(value)));
    } else if (value == Math.rint(value)) {
      sink.number((long) value);
    } else if (named) {
      sink.name(exactBits == FLOAT_BITS ? Float.toString((float) value) : Double.toString(value));
    } else {
      throw new BadRow(
          "column "
              + Messages.quote(name)
              + " holds values such as "
              + value
              + ", not vertices. Name the endpoint columns"
              + " with --source and --target.");
    }
    return true;
  }

  /** A value's length is only a claim until its bytes are copied. */
  private static byte[] bytesOf(Binary value) throws BadRow {
    if (value.length() > Limits.NAME_BYTES) {
      throw BadRow.nameTooLong();
    }
    return value.getBytesUnsafe();
  }

  private boolean binary(byte[] bytes, EndpointSink sink) throws BadRow {
    if (element.getConverted_type() == ConvertedType.DECIMAL) {
      decimal(new BigInteger(bytes), sink);
    } else if (element.isSetLogicalType() && element.getLogicalType().isSetUUID()) {
      ByteBuffer halves = ByteBuffer.wrap(bytes);
      sink.name(new UUID(halves.getLong(), halves.getLong()).toString());
    } else if (!element.isSetConverted_type() && !isPrintable(bytes)) {
      sink.name("0x" + HexFormat.of().formatHex(bytes));
    } else if (Blanks.trimStart(bytes, 0, bytes.length) == bytes.length) {
      return false;
    } else {
      sink.name(bytes);
    }
    return true;
  }

  /** Older writers do not mark text as such. */
  private boolean isPrintable(byte[] bytes) {
    for (byte b : bytes) {
      if (b >= 0 && b < ' ') {
        return false;
      }
    }
    return element.getType() == Type.BYTE_ARRAY && Encodings.isUtf8(bytes, 0, bytes.length);
  }
}
