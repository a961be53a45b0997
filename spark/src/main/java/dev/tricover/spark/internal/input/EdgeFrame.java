package dev.tricover.spark.internal.input;

import static org.apache.spark.sql.functions.col;

import dev.tricover.spark.internal.cetc.CetcDm;
import dev.tricover.spark.internal.round.Rounds;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;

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
  public CachedInput survey(OptionalInt partitions, Rounds rounds) {
    Dataset<Row> ends =
        INTEGERS.contains(vertexType)
            ? edges.select(col("u").cast(DataTypes.LongType), col("v").cast(DataTypes.LongType))
            : edges.select(text("u"), text("v"));
    long fullLoad = BatchCollector.fullLoad(rounds.capacity());
    return new CachedInput(
        ends.javaRDD().mapPartitions(rows -> new FrameBatches(rows, fullLoad)), partitions, rounds);
  }

  /** Counts at every vertex, and returns {@code vertex, degree, triangles, clustering}. */
  public Dataset<Row> perVertex(VertexKeys keys, CetcDm counter) {
    return keys.countAtVertices(counter)
        .frame(edges.sparkSession(), name -> name)
        .withColumn("vertex", col("vertex").cast(vertexType));
  }

  private static DataType checked(StructField field) {
    DataType type = field.dataType();
    if (type instanceof StringType) {
      // Spark 3.5 has no method for the collation, so it is read from the type's name.
      if (type.typeName().matches("(?i).* collate (?!UTF8_BINARY$).*")) {
        throw new IllegalArgumentException(
            "Column '"
                + field.name()
                + "' is "
                + type.typeName()
                + ", but names are compared byte for byte. Give equal names one spelling, as with"
                + " lower(), and then collate the column as UTF8_BINARY.");
      }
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

  private static Column text(String column) {
    return col(column).cast(DataTypes.StringType).cast(DataTypes.BinaryType);
  }
}
