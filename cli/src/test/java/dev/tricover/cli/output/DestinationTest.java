package dev.tricover.cli.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tricover.cli.Run;
import dev.tricover.io.internal.write.Destination;
import dev.tricover.io.internal.write.OutputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DestinationTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOlderFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("out.csv"), "older");
    Destination.Body failing =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("pretend");
        };
    assertThatIOException().isThrownBy(() -> OutputFile.of(file).write(failing));
    assertThat(file).hasContent("older");
    assertThat(folder.toFile().list()).containsExactly("out.csv");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingKeepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("private.txt"), "older");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file.getFileName());
    assertThat(Run.of("count", "rmat:6", "-o", link).output()).isEmpty();
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("9100");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void aFileHoldsWhatItsNamePromisesOrIsRefused() throws IOException {
    Path compressed = folder.resolve("count.txt.gz");
    Run.of("count", "rmat:6", "-o", compressed).output();
    try (GZIPInputStream in = new GZIPInputStream(Files.newInputStream(compressed))) {
      assertThat(in).hasContent("9100\n");
    }
    for (String name :
        List.of("a.parquet", "a.csv.xz", "a.mtx", "a.xlsx.gz", "a.html", "a.graphml")) {
      assertThat(Run.of("list", "rmat:6", "-o", folder.resolve(name)).error(2))
          .contains("does not write");
    }
    assertThat(Run.of("list", "rmat:6", "-o", folder + "/new/").error(2))
        .contains("not the name of a file");
    assertThat(folder.toFile().list()).containsExactly("count.txt.gz");
  }

  @Test
  void aPageIsRefusedTheNameOfATableOrAPicture() {
    assertThat(Run.of("report", "rmat:6", "-o", folder.resolve("a.csv")).error(2)).contains("HTML");
    assertThat(Run.of("report", "rmat:6", "-o", folder.resolve("a.png")).error(2)).contains(".png");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aSummaryInAJsonFileIsJson() {
    Path file = folder.resolve("summary.json");
    for (String command : List.of("count", "stats", "cover")) {
      Run.of(command, "rmat:6", "-o", file).output();
      assertThat(file).content().startsWith("{").contains("\"edges\":1024");
    }
  }

  @Test
  void aSummaryInATablesFileIsOneRowUnlessJsonIsAskedFor() {
    String triangle = "from,to,sign\na,b,1\nb,c,-1\nc,a,-1\n";
    Path file = folder.resolve("summary.csv");
    Run.withInput(triangle, "stats", "-", "-o", file).output();
    assertThat(file)
        .hasContent(
            "vertices,edges,triangles,wedges,maxDegree,transitivity,meanClustering,"
                + "meanClusteringDegreeTwoOrMore\n3,3,1,3,2,1.0,1.0,1.0\n");
    Run.withInput(triangle, "stats", "-", "--json", "-o", file).output();
    assertThat(file).content().startsWith("{");
    Run.withInput(triangle, "count", "-", "-o", file).output();
    assertThat(file).hasContent("1");
    Path tabbed = folder.resolve("summary.tsv");
    Run.withInput(triangle, "balance", "-", "--weight=sign", "-o", tabbed).output();
    assertThat(tabbed)
        .content()
        .contains("\tbyNegativeEdges2\t")
        .endsWith("\n1\t0\t0\t1\t0\t1.0\n");
  }

  @ParameterizedTest
  @CsvSource({
    "list, a.mtx",
    "count, a.gexf",
    "inspect, a.csv",
    "truss, a.graphml",
    "census, a.gexf",
    "generate, a.json",
    "report, a.graphml"
  })
  void aNameThatTheResultCannotKeepIsWrongUsage(String command, String name) {
    assertThat(Run.of(command, "-", "-o", folder.resolve(name)).error(2))
        .contains(name.substring(1));
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"stats, a.mtx", "count, a.npy", "list, a.mat", "generate, a.gv", "report, a.cyjs"})
  void aNameThatTheFirstReleaseTookStillWorksWithANote(String command, String name) {
    Path file = folder.resolve(name);
    Run run = Run.withInput("1 2\n2 3\n3 1\n", command, "-", "-o", file);
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("note: ", "not the " + name.substring(1) + " format");
    assertThat(file).isNotEmptyFile();
  }

  @Test
  void aTableInAJsonFileStaysJsonLinesAndNamesTheOptionForAnArray() throws IOException {
    Path file = folder.resolve("edges.json");
    assertThat(Run.withInput("1 2\n2 3\n", "edges", "-", "-o", file).err())
        .contains("--output-format json.");
    assertThat(Files.readAllLines(file)).hasSize(2).allMatch(line -> line.matches("\\{.*}"));
    assertThat(Run.withInput("1 2\n2 3\n", "edges", "-", "-o", file, "--output-format=json").err())
        .isEmpty();
    assertThat(new ObjectMapper().readTree(file.toFile()).findValuesAsText("target"))
        .containsExactly("2", "3");
    assertThat(Run.withInput("1 2\n", "list", "-", "--output-format=json").json().toString())
        .isEqualTo("[]");
  }

  @Test
  void theAlgorithmsAreDataInAFileOfData() throws IOException {
    Path json = folder.resolve("a.json");
    Run.of("algorithms", "-o", json).output();
    assertThat(new ObjectMapper().readTree(json.toFile()).findValuesAsText("name"))
        .contains("em", "auto", "cetc-dm");
    Run.of("algorithms", "-o", folder.resolve("a.csv")).output();
    assertThat(folder.resolve("a.csv")).content().startsWith("name,family,runs,cost,idea\n");
  }

  @Test
  void aNameThatJavaCouldNotDecodeIsRefused() {
    assertThat(Run.of("count", "rmat:6", "-o", folder + "/\uFFFD").error(2)).contains("encoding");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void neverReplacesTheInput() throws IOException {
    Path input = Files.writeString(folder.resolve("in.txt"), "1 2\n");
    Path alias = folder.resolve(".").resolve("in.txt");
    assertThat(Run.of("count", input, "-o", alias).error(2)).contains("input");
    assertThat(Run.of("count", folder, "-o", input).error(2)).contains("input");
    assertThat(input).hasContent("1 2");
  }

  @Test
  void anUnwritableFileIsRefusedBeforeTheInputIsRead() {
    Path nowhere = folder.resolve("no/such/out.txt");
    assertThat(Run.of("count", "missing.txt", "-o", nowhere).error(1)).contains("no folder");
    assertThat(Run.of("count", "missing.txt", "-o", folder).error(1)).contains("is a folder");
  }

  @Test
  void aClosedPipeIsSilentAndAnyOtherFailedWriteIsAnError() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
      assertThat(Run.writingTo(closed, "", "count", "rmat:6")).isEqualTo(new Run(0, "", ""));
    }
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    assertThat(Run.writingTo(full, "", "count", "rmat:6").error(1))
        .contains("standard output", "No space");
  }
}
