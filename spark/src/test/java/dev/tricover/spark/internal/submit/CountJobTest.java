package dev.tricover.spark.internal.submit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchIOException;

import dev.tricover.Triangles;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.bridge.Readers;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.spark.LocalSpark;
import dev.tricover.testing.Shared;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountJobTest {
  /** Enough rows for a file to be cut into ranges. */
  private static final int RIM = 20_000;

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  @TestFactory
  Stream<DynamicTest> countsTheSharedGraphs() {
    return expectations("graphs");
  }

  @Tag("slow")
  @TestFactory
  Stream<DynamicTest> readsAndRefusesTheSharedFilesAsExpected() {
    return Stream.concat(expectations("cases"), expectations("formats"));
  }

  @TestFactory
  Stream<DynamicTest> decidesOnEachDialectAsTheLocalReaderDoes() {
    return Shared.tests("dialects", this::assertReadAsLocally);
  }

  @Test
  void filtersAndWarningsKeepTheirLinesAcrossRanges() throws IOException {
    String rows = wheel(v -> "" + v, ",1\n") + "1,3,0\n";
    Path file = write("weights.csv", "from,to,weight\n" + rows);
    assertFigures(count("--where", "weight!=0", file.toString()), RIM + 1, 2 * RIM, RIM);
    assertThatIOException()
        .isThrownBy(() -> count("--strict", file.toString()))
        .withMessageContaining("line " + (2 * RIM + 2) + ": rows of weight 0");
  }

  @Test
  void aPatternDoesNotHideATablesLog() throws IOException {
    write("part-0.csv", "1,2\n");
    Files.createDirectory(folder.resolve("_delta_log"));
    assertThatIOException()
        .isThrownBy(() -> count(folder + "/part-*"))
        .withMessageContaining("Delta");
  }

  @ParameterizedTest
  @ValueSource(strings = {"snappy", "lz4", "zstd", "gzip"})
  void parquetInFoldersByKeyIsReadInEachOfSparksCodecs(String codec) throws IOException {
    String parts = folder.resolve("edges").toString();
    LocalSpark.session()
        .range(0, 5)
        .selectExpr("id as src", "(id + 1) % 5 as dst", "timestamp_seconds(id) as seen")
        .write()
        .option("compression", codec)
        .partitionBy("src")
        .parquet(parts);
    assertFigures(count(parts), 5, 5, 0);
    assertFigures(count("--where", "seen<1970-01-01 00:00:02", parts), 5, 2, 0);
    assertThat(notes).noneMatch(note -> note.contains("shipped"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void rangesOfAFileLoseAndRepeatNoRow(String lineEnd) throws IOException {
    assertWheel(write("wheel.csv", "from,to" + lineEnd + wheel(v -> "" + v, lineEnd).strip()));
    assertThat(notes).noneMatch(note -> note.contains("shipped") || note.contains("merged"));
  }

  @Test
  void oneNameAmongNumbersTurnsAllIntoNames() throws IOException {
    assertWheel(write("wheel.csv", wheel(v -> v == RIM - 5 ? "Zoë" : "" + v, "\n")));
  }

  @Test
  void spellingsOfANumberMergeAcrossRanges() throws IOException {
    String rows = wheel(v -> "" + v, "\n").replace(RIM + ",1\n", RIM + ",1.0\n");
    assertWheel(write("wheel.csv", rows));
  }

  @Test
  void aQuotedLineEndAtACutIsStillOneRow() throws IOException {
    String name = "\"" + "1,2\n".repeat(5000) + "x\"";
    assertWheel(write("wheel.csv", wheel(v -> v == RIM / 2 ? name : "" + v, "\n")));
  }

  @Test
  void readsOtherEncodingsOnTheExecutors() throws IOException {
    assertWheel(Files.writeString(folder.resolve("w.csv"), wheel(v -> "é" + v, "\n"), UTF_16));
    assertThat(notes).noneMatch(note -> note.contains("shipped"));
  }

  @Test
  void aBadRowFailsWithTheLocalReadersFileLineAndCause() throws IOException {
    Path file = write("bad.csv", "from,to\n" + wheel(v -> "" + v, "\n") + "7\n8,9\n");
    assertThat(assertRefusedAsLocally(file)).contains("bad.csv", "" + (2 * RIM + 2));
  }

  @Test
  void namesInTwoEncodingsAreRefusedThoughInDifferentRanges() throws IOException {
    String rows = "Ã©,1\n" + wheel(v -> "v" + v, "\n") + "é,1\n";
    Path file = Files.writeString(folder.resolve("mixed.csv"), rows, ISO_8859_1);
    assertThat(assertRefusedAsLocally(file)).contains("UTF-8");
  }

  @Test
  void cleansWithNotes() throws IOException {
    Path file = write("messy.csv", "source,target\na,b\nb,a\nb,c\nc,a\nc,c\nd,\n");
    assertFigures(count(file.toString()), 4, 3, 1);
    assertThat(String.join("\n", notes))
        .contains("1 repeated or reversed edge", "1 self-loop", "1 row with an empty or null");
  }

  @Test
  void doubtfulNamesGetTheLocalReadersNotes() throws IOException {
    String numbers = wheel(v -> "" + v, "\n");
    String names = wheel(v -> "v" + v, "\n");
    assertNotedAsLocally(numbers + "7,x7\n", "unlike most names");
    assertNotedAsLocally(names + "V7,v1\n", "letter case");
    assertNotedAsLocally("Zo\u00eb,v1\n" + names + "Zoe\u0308,v2\n", "two Unicode forms");
    assertNotedAsLocally("Al Bo,v1\n" + names + "Al\u00a0Bo,v2\n", "two Unicode forms");
    assertNotedAsLocally(names + "9007199254740994.0,v1\nv2,v2\n", "dropped 1 self-loop");
  }

  @Test
  void readsAFolderOfPartsByPathAddressOrPattern() throws IOException {
    Path parts = Files.createDirectory(folder.resolve("my parts"));
    Files.writeString(parts.resolve("part-0"), "1 2\n2 3\n");
    Files.writeString(parts.resolve("part-1"), "3 1\n");
    Files.writeString(parts.resolve("_SUCCESS"), "4 5\n");
    for (String input : List.of(parts.toString(), "file://" + parts, "file://" + parts + "/*")) {
      assertFigures(count(input), 3, 3, 1);
    }
  }

  @Test
  void aFolderGivenByAddressFollowsTheLocalRules() throws IOException {
    write("part-0.csv", "1,2\n");
    write("_more.csv", "2,3\n");
    assertFigures(count("file:" + folder), 2, 1, 0);
    assertThat(notes).anyMatch(note -> note.contains("Skipped \"_more.csv\""));
    Files.createDirectory(folder.resolve("_delta_log"));
    assertThatIOException()
        .isThrownBy(() -> count("file:" + folder))
        .withMessageContaining("Delta");
  }

  @Test
  void executorsReadParquet() throws IOException {
    String parts = folder.resolve("edges").toString();
    LocalSpark.session()
        .range(0, 2 * RIM, 1, 1)
        .selectExpr(
            "0.5d as weight",
            "id div 2 + 1 as src",
            "if(id % 2 = 0, 0, (id div 2 + 1) % " + RIM + " + 1) as dst")
        .write()
        .option("parquet.block.size", 1 << 14)
        .parquet(parts);
    assertWheel(Path.of(parts));
    assertThat(notes).noneMatch(note -> note.contains("shipped"));
  }

  @Test
  void otherFormatsAreShippedWithANoteAndTheirBytesCounted() throws IOException {
    Path file =
        write("k3.mtx", "%%MatrixMarket matrix coordinate pattern general\n5 5 3\n1 2\n2 3\n3 1\n");
    Map<String, BigDecimal> figures = count(file.toString());
    assertFigures(figures, 5, 3, 1);
    assertThat(notes).anyMatch(note -> note.contains("shipped"));
    BigDecimal unshuffled = BigDecimal.ZERO;
    for (String key : List.of("shippedBytes", "broadcastBytes", "collectedBytes")) {
      assertThat(figures.get(key)).isPositive();
      unshuffled = unshuffled.add(figures.get(key));
    }
    assertThat(figures.get("shuffleBytes")).isGreaterThan(unshuffled);
  }

  @Test
  void aMissingFileOrFileSystemIsNamed() {
    for (String input : List.of("file://" + folder + "/absent.csv", "nosuch:///edges.csv")) {
      assertThatIOException().isThrownBy(() -> count(input)).withMessageStartingWith(input);
    }
  }

  private Stream<DynamicTest> expectations(String shared) {
    return Shared.tests(shared, this::assertExpected);
  }

  private void assertExpected(Shared.Expected expected) throws IOException {
    List<String> words = new ArrayList<>(expected.arguments());
    words.add(expected.file().toString());
    Map<String, BigDecimal> figures;
    try {
      figures = count(words.toArray(String[]::new));
    } catch (IOException e) {
      if (expected.verdict().equals("read")) {
        throw e;
      }
      assertThat(e).hasMessageContaining(expected.file().getFileName().toString());
      return;
    }
    assertThat(expected.verdict()).isNotEqualTo("refuse");
    assertFigures(figures, expected.vertices(), expected.edges(), expected.triangles());
  }

  private void assertReadAsLocally(Shared.Expected expected) throws IOException {
    if (expected.verdict().equals("refuse")) {
      assertRefusedAsLocally(expected.file());
      return;
    }
    List<String> words = new ArrayList<>(expected.arguments());
    words.add(expected.file().toString());
    NamedGraph local =
        Readers.of(JarArguments.parse(words).request().reading(), Wording.COMMAND_LINE)
            .read(expected.file());
    notes.clear();
    // Only the reading is in question, and one worker on a grid takes the fewest tasks.
    words.addAll(List.of("--partitions", "1", "--exchange", "grid"));
    assertFigures(
        count(words.toArray(String[]::new)),
        local.graph().vertexCount(),
        local.graph().edgeCount(),
        Triangles.count(local.graph()));
    notes.removeIf(note -> note.contains("shipped"));
    assertThat(notes).containsExactlyInAnyOrderElementsOf(local.notes());
  }

  private String assertRefusedAsLocally(Path file) {
    String local =
        catchIOException(() -> Readers.of(ReadOptions.DETECT, Wording.COMMAND_LINE).read(file))
            .getMessage();
    assertThatIOException().isThrownBy(() -> count(file.toString())).withMessage(local);
    return local;
  }

  private void assertNotedAsLocally(String rows, String note) throws IOException {
    Path file = write("doubtful.csv", "source,target\n" + rows);
    notes.clear();
    count("--partitions", "5", file.toString());
    assertThat(notes)
        .anyMatch(each -> each.contains(note))
        .containsExactlyInAnyOrderElementsOf(
            Readers.of(ReadOptions.DETECT, Wording.COMMAND_LINE).read(file).notes());
  }

  private void assertWheel(Path file) throws IOException {
    assertFigures(count(file.toString()), RIM + 1, 2 * RIM, RIM);
  }

  private static void assertFigures(Map<String, BigDecimal> found, long n, long m, long triangles) {
    assertThat(Stream.of("vertices", "edges", "triangles").map(key -> found.get(key).longValue()))
        .containsExactly(n, m, triangles);
  }

  private static String wheel(IntFunction<String> name, String lineEnd) {
    StringBuilder rows = new StringBuilder();
    for (int v = 1; v <= RIM; v++) {
      rows.append(name.apply(0)).append(',').append(name.apply(v)).append(lineEnd);
      rows.append(name.apply(v)).append(',').append(name.apply(v % RIM + 1)).append(lineEnd);
    }
    return rows.toString();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Map<String, BigDecimal> count(String... words) throws IOException {
    try {
      return new CountJob(
              LocalSpark.context(),
              JarArguments.parse(List.of(words)).request(),
              finding -> notes.add(finding.sentence(Wording.COMMAND_LINE)))
          .countFiles();
    } finally {
      assertThat(LocalSpark.context().getPersistentRDDs()).isEmpty();
    }
  }
}
