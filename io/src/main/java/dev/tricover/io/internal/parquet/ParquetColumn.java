package dev.tricover.io.internal.parquet;

import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.table.ColumnSample;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.jspecify.annotations.Nullable;

/**
 * A leaf of a Parquet schema.
 *
 * @param name the path to the leaf, with dots
 * @param definitions the definition level of a value that is not null
 */
record ParquetColumn(String name, SchemaElement element, int definitions, boolean repeated) {
  /** Returns the leaves of a schema, in the order of a row group's columns. */
  static List<ParquetColumn> of(List<SchemaElement> schema) throws BadRow {
    List<ParquetColumn> leaves = new ArrayList<>();
    Iterator<SchemaElement> elements = schema.iterator();
    new ParquetColumn("", elements.next(), 0, false).addLeaves(elements, 0, leaves);
    return leaves;
  }

  /** Returns the kind that the schema gives the column, or null where its values must tell. */
  ColumnSample.@Nullable Kind kind() {
    boolean time = element.getType() == Type.INT96 || ticksPerSecond() > 0 || isDate();
    return repeated ? ColumnSample.Kind.LIST : time ? ColumnSample.Kind.TIME : null;
  }

  /** Returns whether the column has this logical type, which an older library may not know. */
  boolean means(String type) {
    return element.isSetLogicalType()
        && String.valueOf(element.getLogicalType().getSetField()).equals(type);
  }

  boolean isDate() {
    return element.getConverted_type() == ConvertedType.DATE;
  }

  /**
   * Returns the unit of a timestamp or a time of day that is a number, or 0 for any other column.
   */
  long ticksPerSecond() {
    if (means("TIMESTAMP") || means("TIME")) {
      LogicalType type = element.getLogicalType();
      TimeUnit unit = type.isSetTIME() ? type.getTIME().getUnit() : type.getTIMESTAMP().getUnit();
      return unit.isSetMILLIS() ? 1000 : unit.isSetMICROS() ? 1_000_000 : 1_000_000_000;
    }
    ConvertedType meaning = element.getConverted_type();
    return meaning == ConvertedType.TIMESTAMP_MILLIS
        ? 1000
        : meaning == ConvertedType.TIMESTAMP_MICROS ? 1_000_000 : 0;
  }

  /**
   * Refuses a column of lists, and as an {@code endpoint} any whose values cannot name vertices.
   */
  void requireUsable(boolean endpoint) throws BadRow {
    if (endpoint
        && (repeated || element.getType() == Type.BOOLEAN || element.getType() == Type.INT96)) {
      throw new BadRow(
          "column "
              + Messages.quote(name)
              + " holds lists, flags or times, not vertices. Give each edge a row, and "
              + Advice.NAME_ENDPOINTS);
    } else if (repeated) {
      throw new BadRow(
          "column " + Messages.quote(name) + " holds lists, not one value for each edge.");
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
}
