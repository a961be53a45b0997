package dev.tricover.spark.internal.input;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.validate_utf8;

import dev.tricover.io.internal.edge.Link;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.text.Blanks;
import dev.tricover.spark.internal.cetc.CetcDm;
import dev.tricover.spark.internal.cetc.Rounds;
import dev.tricover.spark.internal.cetc.VertexCounts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.LongFunction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A DataFrame of edges: checks its columns, reads its rows, and gives results its vertex type. */
public final class EdgeFrame {
  private static final List<DataType> INTEGERS =
      List.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);

  private final Dataset<Row> edges;

  /** The type that holds the values of both columns. */
  private final DataType vertexType;

  /** Throws {@link IllegalArgumentException} unless there are two columns of integers or text. */
  public EdgeFrame(Dataset<?> edges) {
    StructField[] fields = edges.schema().fields();
    if (fields.length != 2) {
      throw new IllegalArgumentException(
          "The edges need exactly two columns, not "
              + Arrays.toString(edges.columns())
              + ". Select the two ends first.");
    }
    this.edges = edges.toDF("u", "v");
    vertexType = wider(checked(fields[0]), checked(fields[1]));
  }

  /** Reads the rows. */
  public Survey survey(OptionalInt partitions, Rounds rounds) {
    Dataset<Row> ends =
        INTEGERS.contains(vertexType)
            ? edges.select(col("u").cast(DataTypes.LongType), col("v").cast(DataTypes.LongType))
            : edges.select(text("u"), text("v"));
    return new Survey(ends.javaRDD().mapPartitions(EdgeFrame::read), partitions, rounds);
  }

  /** Counts at every vertex, and returns {@code vertex, degree, triangles, clustering}. */
  public Dataset<Row> perVertex(Keys keys, CetcDm counter) {
    JavaRDD<NameTable> tables = keys.nameTables();
    JavaRDD<byte[]> blocks = counter.countAtVertices(tables != null);
    JavaRDD<Row> rows =
        tables == null
            ? blocks.flatMap(block -> rows(block, key -> key))
            : Rounds.receive(tables, blocks, EdgeFrame::namedRows).flatMap(List::iterator);
    StructType schema =
        new StructType()
            .add("vertex", tables == null ? DataTypes.LongType : DataTypes.StringType, false)
            .add("degree", DataTypes.LongType, false)
            .add("triangles", DataTypes.LongType, false)
            .add("clustering", DataTypes.DoubleType, false);
    return edges
        .sparkSession()
        .createDataFrame(rows, schema)
        .withColumn("vertex", col("vertex").cast(vertexType));
  }

  private static List<Row> namedRows(NameTable table, Iterator<byte[]> blocks) {
    List<Row> rows = new ArrayList<>();
    blocks.forEachRemaining(block -> rows(block, table::name).forEachRemaining(rows::add));
    return rows;
  }

  private static Iterator<Row> rows(byte[] block, LongFunction<Object> name) {
    return VertexCounts.unpack(block).stream()
        .map(
            vertex -> {
              long wedges = vertex.degree() * (vertex.degree() - 1L) / 2;
              double clustering = wedges == 0 ? 0 : (double) vertex.triangles() / wedges;
              return RowFactory.create(
                  name.apply(vertex.key()), (long) vertex.degree(), vertex.triangles(), clustering);
            })
        .iterator();
  }

  private static DataType checked(StructField field) {
    DataType type = field.dataType();
    if (type instanceof StringType) {
      return DataTypes.StringType;
    }
    if (INTEGERS.contains(type) || (type instanceof DecimalType decimal && decimal.scale() == 0)) {
      return type;
    }
    throw new IllegalArgumentException(
        "Column '"
            + field.name()
            + "' is "
            + type.simpleString()
            + ", but a vertex is an integer or a string. Cast the column first.");
  }

  private static DataType wider(DataType a, DataType b) {
    if (a.equals(b)) {
      return a;
    } else if (a instanceof StringType || b instanceof StringType) {
      return DataTypes.StringType;
    } else if (INTEGERS.contains(a) && INTEGERS.contains(b)) {
      return INTEGERS.get(Math.max(INTEGERS.indexOf(a), INTEGERS.indexOf(b)));
    }
    return DataTypes.createDecimalType(DecimalType.MAX_PRECISION(), 0);
  }

  /** Refuses bytes that are not UTF-8, which could not come back as the same string. */
  private static Column text(String column) {
    return validate_utf8(col(column).cast(DataTypes.StringType)).cast(DataTypes.BinaryType);
  }

  private static Iterator<Part> read(Iterator<Row> rows) throws BadRow {
    PartCollector part = new PartCollector();
    while (rows.hasNext()) {
      Row row = rows.next();
      boolean hasSource = take(row.get(0), part);
      boolean hasTarget = take(row.get(1), part);
      if (hasSource && hasTarget) {
        part.join(Link.FORWARD, 1);
      } else if (hasSource || hasTarget) {
        part.alone();
      }
    }
    return List.of(part.part(List.of())).iterator();
  }

  /** Passes a cell on, and returns false instead if it is null or blank. */
  private static boolean take(@Nullable Object cell, PartCollector part) throws BadRow {
    if (cell instanceof Long number) {
      part.number(number);
    } else if (cell instanceof byte[] name
        && Blanks.trimStart(name, 0, name.length) < name.length) {
      part.name(name);
    } else {
      return false;
    }
    return true;
  }
}
