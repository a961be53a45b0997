package dev.tricover.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.front.internal.child.Request;
import dev.tricover.spark.internal.submit.CountJob;
import dev.tricover.spark.internal.submit.JarArguments;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The settings of the caller's Spark change no result. */
class SettingsTest {
  @ParameterizedTest
  @CsvSource({"KryoSerializer, false", "JavaSerializer, true"})
  void countsWithEitherSerializerThoughTheCacheSpills(
      String serializer, boolean ansi, @TempDir Path folder) throws IOException {
    LocalSpark.stop();
    SparkSession spark =
        LocalSpark.builder()
            .config("spark.serializer", "org.apache.spark.serializer." + serializer)
            .config("spark.memory.fraction", "0.000001")
            .config("spark.sql.ansi.enabled", ansi)
            .config("spark.sql.caseSensitive", !ansi)
            .getOrCreate();
    try {
      Dataset<Row> clique =
          spark.range(100).selectExpr("concat('v', id div 10)", "concat('v', id % 10)");
      SparkTriangles counter = SparkTriangles.defaults().withPartitions(3);
      assertThat(counter.withCover(SparkTriangles.Cover.BFS).count(clique)).isEqualTo(120);
      assertThat(counter.perVertex(clique).collectAsList())
          .hasSize(10)
          .allMatch(vertex -> vertex.getLong(1) == 9 && vertex.getLong(2) == 36);

      Path file = Files.writeString(folder.resolve("triangle.txt"), "1 2\n2 3\n3 1\n");
      Request request = JarArguments.parse(List.of(file.toString())).request();
      assertThat(new CountJob(LocalSpark.context(), request, note -> {}).countFiles())
          .containsEntry("triangles", BigDecimal.ONE);
      assertThat(LocalSpark.context().getPersistentRDDs()).isEmpty();
    } finally {
      spark.stop();
    }
  }
}
