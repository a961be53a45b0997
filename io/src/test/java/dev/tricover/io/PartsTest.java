package dev.tricover.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder, an archive and a shell's pattern follow one set of rules for which files are parts. */
class PartsTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          part-0.csv:1,2 | part-1.csv:2,3 | _SUCCESS:{"committer":1} | _temporary/0/part-2.csv:3,4 => 1~2 2~3
          src=a%2Fb/part-0.csv:dst¶c | src=c/part-0.csv:dst¶d | src=__HIVE_DEFAULT_PARTITION__/part-0.csv:dst¶e => a/b~c c~d
          year=2020/to=2/x.csv:from,n¶1,7 | year=2021/to=3/y.csv:from,n¶1,8 => 1~2 1~3
          _spark_metadata/0:v1¶{"path":"file:/elsewhere/part%201.csv"} | _spark_metadata/9.compact:v1¶{"path":"part 2.csv"} | part 1.csv:1,2 | part 2.csv:2,3 => 1~2 2~3
          """)
  void readsTheSameGraph(String files, String expected) throws IOException {
    for (List<Path> input : inputs(files)) {
      NamedGraph named = Inputs.reader().read(input);
      assertThat(
              Inputs.edges(named).stream()
                  .map(
                      edge ->
                          Stream.of(edge.split("~", -1)).sorted().collect(Collectors.joining("~")))
                  .sorted()
                  .collect(Collectors.joining(" ")))
          .as("%s", input)
          .isEqualTo(expected);
      assertThat(Inputs.notes(named)).contains("files as one graph");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          part-0.csv:1,2 | part-1.csv._COPYING_:2,3 => still being copied
          part-0.csv:1,2 | _temporary/0/part-1.csv:2,3 => has not finished
          part-0.csv:1,2 | _started_7: => has not finished
          part-0.csv:1,2 | _delta_log/0.json:{} => deleted rows
          part-0.csv:1,2 | .hoodie/hoodie.properties:a => deleted rows
          data/part-0.csv:1,2 | metadata/v1.metadata.json:{} => deleted rows
          """)
  void refusesForTheSameCause(String files, String cause) throws IOException {
    for (List<Path> input : inputs(files)) {
      assertThatThrownBy(() -> Inputs.reader().read(input), "%s", input)
          .isInstanceOf(GraphFormatException.class)
          .hasMessageContaining(cause);
    }
  }

  @Test
  void aPartThatWasNeverCommittedIsLeftOut() throws IOException {
    for (List<Path> input :
        inputs(
            "part-0.csv:1,2 | part-1.csv:2,3 | _spark_metadata/0:v1¶{\"path\":\"part-0.csv\"}")) {
      if (input.toString().contains(".tar")) {
        // A tar is read as it comes, and its log may come last.
        assertThatThrownBy(() -> Inputs.reader().read(input))
            .hasMessageContaining("never committed");
      } else {
        assertThat(Inputs.edges(Inputs.reader().read(input))).containsExactly("1~2");
      }
    }
  }

  @Test
  void filesPickedFromATableWithALogGetAWarning() throws IOException {
    inputs("part-0.csv:1,2 | part-1.csv:2,3 | _delta_log/0.json:{}");
    List<Path> picked = List.of(root.resolve("graph/part-0.csv"), root.resolve("graph/part-1.csv"));
    assertThat(Inputs.warnings(Inputs.reader().read(picked)))
        .singleElement()
        .asString()
        .contains("deleted rows");
  }

  @ParameterizedTest
  @ValueSource(strings = {"source=web", "_temporary", "_metadata"})
  void foldersAboveWhatWasGivenDoNotCount(String above) throws IOException {
    inputs(above + "/g/part-0.csv:user,target¶1,2¶2,3");
    Path folder = root.resolve("graph").resolve(above).resolve("g");
    assertThat(Inputs.edges(Inputs.reader().withStrict(true).read(folder)))
        .containsExactly("1~2", "2~3");
    Files.createDirectory(folder.resolve("_delta_log"));
    assertThatThrownBy(() -> Inputs.reader().read(folder)).hasMessageContaining("deleted rows");
  }

  @Test
  void pickedFilesThatWereNeverCommittedAreReadWithAWarning() throws IOException {
    inputs("a.csv:1,2 | b.csv:2,3 | _spark_metadata/0:v1¶{\"path\":\"a.csv\"}");
    NamedGraph named =
        Inputs.reader().read(List.of(root.resolve("graph/a.csv"), root.resolve("graph/b.csv")));
    assertThat(Inputs.edges(named)).hasSize(2);
    assertThat(Inputs.warnings(named))
        .singleElement()
        .asString()
        .contains("b.csv", "never committed");
  }

  @Test
  void aKeyThatIsNoEndpointChangesNothing() throws IOException {
    Path folder =
        inputs("run=1/year=2020/part-0.txt:1 2¶3 4 | run=1/year=2021/part-0.txt:2 3").get(0).get(0);
    assertThat(Inputs.edges(Inputs.reader().withStrict(true).read(folder)))
        .containsExactly("1~2", "2~3", "3~4");
  }

  @Test
  void aFoldersKeyIsAColumnLikeAnyOther() throws IOException {
    Path folder =
        inputs("payer=1/part-0.csv:to,n¶2,7¶3,8 | payer=2/part-0.csv:to,n¶3,9").get(0).get(0);
    String warning = Inputs.warnings(Inputs.reader().read(folder)).get(0);
    GraphReader advised = Inputs.reader(Inputs.advice(warning).get(0));
    assertThat(Inputs.edges(advised.read(folder))).containsExactly("1~2", "1~3", "2~3");
    assertThat(Inputs.edges(advised.withWhere("payer>1").read(folder))).containsExactly("2~3");
  }

  /**
   * Writes files given as "path:content", and returns them as a folder, a zip, a tar and a list.
   */
  private List<List<Path>> inputs(String files) throws IOException {
    Path folder = root.resolve("graph");
    Set<Path> listed = new TreeSet<>();
    try (ZipOutputStream zip =
            new ZipOutputStream(Files.newOutputStream(root.resolve("graph.zip")));
        TarArchiveOutputStream tar =
            new TarArchiveOutputStream(Files.newOutputStream(root.resolve("graph.tar")))) {
      for (String file : files.split(" \\| ", -1)) {
        String path = file.substring(0, file.indexOf(':'));
        byte[] content = Inputs.bytes(file.substring(path.length() + 1) + "¶");
        Files.createDirectories(folder.resolve(path).getParent());
        Files.write(folder.resolve(path), content);
        listed.add(folder.resolve(path.split("/", -1)[0]));
        zip.putNextEntry(new ZipEntry("graph/" + path));
        zip.write(content);
        tar.putArchiveEntry(new TarArchiveEntry(folder.resolve(path), "graph/" + path));
        tar.write(content);
        tar.closeArchiveEntry();
      }
    }
    return List.of(
        List.of(folder),
        List.of(root.resolve("graph.zip")),
        List.of(root.resolve("graph.tar")),
        List.copyOf(listed));
  }
}
