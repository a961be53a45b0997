package dev.tricover.spark.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tricover.front.internal.child.Route;
import dev.tricover.spark.LocalSpark;
import dev.tricover.spark.internal.cetc.CetcDm;
import dev.tricover.spark.internal.cetc.Scheme;
import dev.tricover.spark.internal.round.Rounds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spark reads the input again when it has lost the cached parts. */
class CachedInputTest {
  @TempDir Path folder;

  @Test
  void theSameRowsInAnotherOrderGiveTheSameCount() throws IOException {
    assertThat(countRereading("a,b\nb,c\nc,a\nc,d\n", "c,d\nc,a\na,b\nb,c\n")).isEqualTo(1);
  }

  @Test
  void otherRowsFailTheCount() {
    assertThatThrownBy(() -> countRereading("a,b\nb,c\nc,a\n", "a,b\nb,c\nc,d\n"))
        .hasMessageContaining("got other rows");
    assertThatThrownBy(() -> countRereading("1,2\n2,3\n3,1\n", "1,2\n2,1\n3,3\n"))
        .hasMessageContaining("got other rows");
  }

  private long countRereading(String first, String second) throws IOException {
    Path file = Files.writeString(folder.resolve("edges.csv"), first);
    Dataset<Row> edges =
        LocalSpark.session().read().schema("u string, v string").csv(file.toString());
    try (Rounds rounds = new Rounds(LocalSpark.context())) {
      CachedInput survey = new EdgeFrame(edges).survey(OptionalInt.of(2), rounds);
      LocalSpark.context().getPersistentRDDs().values().forEach(rdd -> rdd.unpersist(true));
      Files.writeString(file, second);
      return new CetcDm(
              new VertexKeys(survey, rounds).graph(), new Scheme(2, false, Route.FILTERED), rounds)
          .count()
          .triangles();
    }
  }
}
