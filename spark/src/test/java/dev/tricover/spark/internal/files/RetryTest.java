package dev.tricover.spark.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchIOException;

import dev.tricover.io.internal.bridge.Readers;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.spark.LocalSpark;
import dev.tricover.spark.internal.submit.CountJob;
import dev.tricover.spark.internal.submit.JarArguments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A failure of the file system is Spark's to retry. Damage is not. */
class RetryTest {
  private static final int RIM = 100_000;

  @TempDir Path folder;

  @BeforeAll
  static void startASparkThatRetries() {
    LocalSpark.stop();
    LocalSpark.builder()
        .master("local[2,5]")
        .config("spark.hadoop.fs.flaky.impl", FlakyFileSystem.class.getName())
        .getOrCreate();
  }

  @AfterAll
  static void stopIt() {
    LocalSpark.stop();
  }

  @ParameterizedTest
  @CsvSource({"csv, none, all", "csv, gzip, filtered", "csv, bzip2, grid", "parquet, snappy, auto"})
  void aReadThatFailsOnceIsTriedAgain(String format, String codec, String exchange)
      throws IOException {
    Path file = wheel(format, codec);
    long size = Files.size(file);
    FlakyFileSystem.MINES.addAll(List.of(size / 4, size / 4 * 3, size - 6));
    assertThat(count("--exchange", exchange, "flaky://" + file)).isEqualTo(RIM);
    assertThat(FlakyFileSystem.MINES).isEmpty();
  }

  @Test
  void aFileThatIsCutShortIsRefusedAsDamaged() throws IOException {
    Path file = wheel("csv", "gzip");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 100));
    String local =
        catchIOException(() -> Readers.of(ReadOptions.DETECT, Wording.COMMAND_LINE).read(file))
            .getMessage();
    assertThatIOException().isThrownBy(() -> count(file.toString())).withMessage(local);
  }

  private Path wheel(String format, String codec) throws IOException {
    Path parts = folder.resolve("wheel");
    LocalSpark.session()
        .range(0, 2 * RIM, 1, 1)
        .selectExpr(
            "id div 2 + 1 as src", "if(id % 2 = 0, 0, (id div 2 + 1) % " + RIM + " + 1) as dst")
        .write()
        .option("compression", codec)
        .option("parquet.block.size", 1 << 17)
        .format(format)
        .save(parts.toString());
    try (Stream<Path> files = Files.list(parts)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("part"))
          .findFirst()
          .orElseThrow();
    }
  }

  private static long count(String... words) throws IOException {
    return new CountJob(
            LocalSpark.context(), JarArguments.parse(List.of(words)).request(), note -> {})
        .countFiles()
        .get("triangles")
        .longValue();
  }
}
