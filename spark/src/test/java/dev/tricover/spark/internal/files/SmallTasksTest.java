package dev.tricover.spark.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.front.internal.child.Route;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.spark.LocalSpark;
import dev.tricover.spark.internal.cetc.CetcDm;
import dev.tricover.spark.internal.cetc.Scheme;
import dev.tricover.spark.internal.input.CachedInput;
import dev.tricover.spark.internal.input.VertexKeys;
import dev.tricover.spark.internal.round.Capacity;
import dev.tricover.spark.internal.round.Rounds;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One compressed file holds many times what a task can. */
class SmallTasksTest {
  private static final int RIM = 3000;

  @ParameterizedTest
  @ValueSource(strings = {"", "v"})
  void aTaskHandsItsEdgesOnInParts(String prefix, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("wheel.csv.gz");
    try (Writer out =
        new OutputStreamWriter(
            new GZIPOutputStream(Files.newOutputStream(file)), StandardCharsets.UTF_8)) {
      for (int v = 1; v <= RIM; v++) {
        out.write(
            prefix + "0," + prefix + v + "\n" + prefix + v + "," + prefix + (v % RIM + 1) + "\n");
      }
    }
    try (Rounds rounds = new Rounds(LocalSpark.context(), () -> new Capacity(2, 2000))) {
      CachedInput survey =
          new GraphFiles(
                  List.of(file.toString()),
                  ReadOptions.DETECT,
                  rounds.context().hadoopConfiguration())
              .survey(OptionalInt.empty(), rounds);
      assertThat(survey.workers()).isGreaterThanOrEqualTo(4 * RIM / 2000);
      assertThat(survey.rows().pairs()).isEqualTo(2 * RIM);
      VertexKeys keys = new VertexKeys(survey, rounds);
      assertThat(keys.graph().samples()).hasSizeGreaterThanOrEqualTo(4 * RIM / 2000);
      CetcDm counter =
          new CetcDm(keys.graph(), new Scheme(survey.workers(), false, Route.AUTO), rounds);
      List<Row> rows =
          keys.countAtVertices(counter).frame(LocalSpark.session(), name -> name).collectAsList();
      assertThat(rows)
          .hasSize(RIM + 1)
          .allMatch(row -> row.getLong(2) == (row.get(0).toString().equals(prefix + 0) ? RIM : 2));
    }
  }
}
