package dev.tricover.spark.internal.submit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.tricover.spark.LocalSpark;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VertexFilesTest {
  @TempDir Path folder;

  @Test
  void executorsWriteParquetOfTheFilteredEdges() throws IOException {
    Path edges = write("edges.csv", "from,to,weight\n1,2,5\n2,3,5\n3,1,5\n3,4,5\n4,1,0\n");
    Path out = folder.resolve("out");
    assertThat(count(edges, out, "--where", "weight>0")).containsEntry("triangles", BigDecimal.ONE);
    assertThat(LocalSpark.session().read().parquet(out.toString()).collectAsList())
        .containsExactlyInAnyOrder(
            RowFactory.create(1L, 2L, 1L, 1.0),
            RowFactory.create(2L, 2L, 1L, 1.0),
            RowFactory.create(3L, 3L, 1L, 1 / 3.0),
            RowFactory.create(4L, 1L, 0L, 0.0));
  }

  @Test
  void namesStayTextInCsv() throws IOException {
    Path edges = write("edges.csv", "source,target\n=1+1,\"a,\"\"b\"\nc,=1+1\nc,\"a,\"\"b\"\n");
    Path out = folder.resolve("out.csv");
    count(edges, out, "--partitions", "1");
    assertThat(LocalSpark.context().textFile(out.toString()).collect())
        .containsExactlyInAnyOrder(
            "vertex,degree,triangles,clustering",
            "'=1+1,2,1,1.0",
            "\"a,\"\"b\",2,1,1.0",
            "c,2,1,1.0");
  }

  @Test
  void aFolderThatExistsIsLeftAlone() throws IOException {
    Path edges = write("edges.csv", "1,2\n");
    assertThatIOException().isThrownBy(() -> count(edges, folder)).withMessageContaining("exists");
    assertThat(edges).exists();
  }

  @Test
  void aFolderThatAppearsDuringTheCountIsLeftAlone() throws IOException {
    Path edges = write("edges.csv", "1,2\n");
    Path out = folder.resolve("out");
    CountJob job =
        new CountJob(
            LocalSpark.context(), JarArguments.parse(List.of("" + edges)).request(), note -> {});
    try (VertexFiles files = new VertexFiles(LocalSpark.context(), out.toString())) {
      Files.writeString(Files.createDirectory(out).resolve("theirs"), "kept");
      assertThatIOException()
          .isThrownBy(() -> job.countFiles(files::write))
          .withMessageContaining("exists");
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("edges.csv", "out");
    assertThat(out.toFile().list()).containsExactly("theirs");
  }

  @Test
  void aNameThatPromisesAnotherFormatIsRefused() throws IOException {
    Path edges = write("edges.csv", "1,2\n");
    assertThatIOException()
        .isThrownBy(() -> count(edges, folder.resolve("out.tsv")))
        .withMessageContaining("Parquet");
  }

  @Test
  void badInputLeavesNoFolder() throws IOException {
    Path out = folder.resolve("out");
    Path bad = write("edges.csv", "from,to\n" + "1,2\n".repeat(100_000) + "3\n");
    assertThatIOException().isThrownBy(() -> count(bad, out)).withMessageContaining("100002");
    Path shipped =
        write("k2.mtx", "%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n");
    assertThatIOException()
        .isThrownBy(() -> count(shipped, out))
        .withMessageContaining("tricover vertices");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("edges.csv", "k2.mtx");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Map<String, BigDecimal> count(Path edges, Path out, String... options)
      throws IOException {
    List<String> words = new ArrayList<>(List.of(options));
    words.addAll(List.of("--vertices", out.toString(), edges.toString()));
    return new CountJob(LocalSpark.context(), JarArguments.parse(words).request(), note -> {})
        .countFiles();
  }
}
