package dev.tricover.spark.internal.files;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.names.EndpointSink;
import dev.tricover.io.internal.table.RowTally;
import dev.tricover.io.internal.text.BadRow;
import dev.tricover.io.internal.text.Blanks;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.StringLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;

/** The row groups of a Parquet file whose middle lies from {@code from} up to {@code to}. */
record ParquetRange(StoredFile file, int source, int target, long from, long to) implements Piece {
  /** Returns whether a column holds integers of any size, strings or UUIDs. */
  static boolean canRead(ColumnDescriptor column) {
    PrimitiveType type = column.getPrimitiveType();
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    return column.getMaxRepetitionLevel() == 0
        && (isSignedInteger(type)
            || meaning instanceof IntLogicalTypeAnnotation
            || meaning instanceof StringLogicalTypeAnnotation
            || meaning instanceof UUIDLogicalTypeAnnotation
            || (meaning instanceof DecimalLogicalTypeAnnotation decimal
                && decimal.getScale() == 0));
  }

  static ParquetFileReader open(StoredFile file, FSDataInputStream in, long from, long to)
      throws IOException {
    InputFile opened =
        new InputFile() {
          @Override
          public long getLength() {
            return file.size();
          }

          @Override
          public SeekableInputStream newStream() {
            return HadoopStreams.wrap(in);
          }

          @Override
          public String toString() {
            return file.name();
          }
        };
    return ParquetFileReader.open(
        opened,
        ParquetReadOptions.builder().withRange(from, to).usePageChecksumVerification().build());
  }

  static GraphFormatException damaged(StoredFile file, Exception cause) {
    return Messages.refusal(
        file.name(), "the Parquet file is damaged or cut short (" + Messages.detail(cause) + ").");
  }

  @Override
  public long size() {
    return to - from;
  }

  @Override
  public Outcome read(FSDataInputStream in, EndpointSink sink) throws IOException {
    RowTally tally = new RowTally();
    try (ParquetFileReader reader = open(file, in, from, to)) {
      MessageType schema = reader.getFileMetaData().getSchema();
      ColumnDescriptor first = schema.getColumns().get(source);
      ColumnDescriptor second = schema.getColumns().get(target);
      List<Type> needed =
          schema.getFields().stream()
              .filter(f -> List.of(first.getPath()[0], second.getPath()[0]).contains(f.getName()))
              .toList();
      reader.setRequestedSchema(new MessageType(schema.getName(), needed));
      for (PageReadStore group; (group = reader.readNextRowGroup()) != null; ) {
        ColumnReader sources = values(group, first);
        ColumnReader targets = values(group, second);
        for (long left = group.getRowCount(); left > 0; left--) {
          tally.addRow(next(sources, sink), next(targets, sink), sink);
        }
      }
    } catch (BadRow e) {
      throw Messages.refusal(file.name(), e.reason());
    } catch (IOException | RuntimeException e) {
      throw damaged(file, e);
    }
    return new Outcome.Read(0, tally);
  }

  private static ColumnReader values(PageReadStore group, ColumnDescriptor column) {
    return new ColumnReaderImpl(
        column, group.getPageReader(column), new PrimitiveConverter() {}, null);
  }

  /** Gives a column's next value to the sink, or returns false for a null or a blank. */
  private static boolean next(ColumnReader values, EndpointSink sink) throws BadRow {
    boolean present =
        values.getCurrentDefinitionLevel() == values.getDescriptor().getMaxDefinitionLevel()
            && give(values, values.getDescriptor().getPrimitiveType(), sink);
    values.consume();
    return present;
  }

  private static boolean give(ColumnReader values, PrimitiveType type, EndpointSink sink)
      throws BadRow {
    if (isSignedInteger(type)) {
      boolean wide = type.getPrimitiveTypeName() == PrimitiveTypeName.INT64;
      sink.number(wide ? values.getLong() : values.getInteger());
    } else if (type.getLogicalTypeAnnotation() instanceof StringLogicalTypeAnnotation) {
      byte[] name = values.getBinary().getBytesUnsafe();
      if (Blanks.trimStart(name, 0, name.length) == name.length) {
        return false;
      }
      sink.name(name);
    } else {
      sink.name(
          switch (type.getPrimitiveTypeName()) {
            case INT32 -> type.stringifier().stringify(values.getInteger());
            case INT64 -> type.stringifier().stringify(values.getLong());
            default -> type.stringifier().stringify(values.getBinary());
          });
    }
    return true;
  }

  private static boolean isSignedInteger(PrimitiveType type) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    return meaning == null
        ? type.getPrimitiveTypeName() == PrimitiveTypeName.INT32
            || type.getPrimitiveTypeName() == PrimitiveTypeName.INT64
        : meaning instanceof IntLogicalTypeAnnotation integer && integer.isSigned();
  }
}
