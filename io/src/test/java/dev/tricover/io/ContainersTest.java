package dev.tricover.io;

import static dev.tricover.io.Inputs.assertGraph;
import static dev.tricover.io.Inputs.bytes;
import static dev.tricover.io.Inputs.gzip;
import static dev.tricover.io.Inputs.names;
import static dev.tricover.io.Inputs.notes;
import static dev.tricover.io.Inputs.refusal;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compression, archives, folders and parts. */
class ContainersTest {
  private final GraphReader reader = Inputs.reader();

  @TempDir Path folder;

  @Test
  void aFolderAsSparkWritesItIsOneGraph() throws IOException {
    write("part-00000.csv", "weight,dst,src¶1,b,a¶");
    write("part-00001.csv", "");
    write("part-00002.csv", "1,c,b¶");
    Files.createDirectory(folder.resolve("year=2020"));
    Files.write(folder.resolve("year=2020/part-00000.csv.gz"), gzip(bytes("src,dst¶c,a¶")));
    write("_SUCCESS", "");
    write(".part-00000.csv.crc", "crc\0\0");
    write("README.md", "Three edges");
    NamedGraph named = reader.read(folder);
    assertThat(names(named)).containsExactly("a", "b", "c");
    assertGraph(named, 3, 3, 1);
    assertThat(notes(named)).contains("Skipped \"README.md\"");
  }

  @Test
  void partsOfDifferentFormatsShareTheirNames() throws IOException {
    Path matrix = write("a.mtx", "%%MatrixMarket matrix coordinate pattern general¶4 4 1¶1 2¶");
    assertGraph(reader.read(List.of(matrix, write("b.txt", "2 9¶9 1¶"))), 5, 3, 1);
  }

  @Test
  void aListOfVerticesBesideTheEdgesAddsThoseWithoutAny() throws IOException {
    write("g.e", "1 2 0.5¶");
    Path vertices = write("g.v", "1¶2¶3¶");
    assertGraph(reader.read(folder), 3, 1, 0);
    assertThatThrownBy(() -> reader.read(vertices)).hasMessageContaining("one field");
  }

  @Test
  void aFolderThatIsNotOneFinishedGraphIsRefused() throws IOException {
    assertThatThrownBy(() -> reader.read(folder)).hasMessageContaining("holds no graph file");
    write("edges.csv", "source,target¶1,2¶");
    write("nodes.csv", "id,label¶1,a¶2,b¶");
    assertThatThrownBy(() -> reader.read(folder))
        .hasMessageContainingAll("nodes.csv", "table of nodes");
    Files.createDirectory(folder.resolve("_temporary"));
    assertThatThrownBy(() -> reader.read(folder)).hasMessageContaining("not finished");
  }

  @Test
  void aMissingFileIsNamed() {
    Path missing = folder.resolve("absent.txt");
    assertThatThrownBy(() -> reader.read(missing))
        .hasMessage(missing + ": there is no such file or folder.");
  }

  @Test
  void gzipIsCheckedToItsLastByte() throws IOException {
    byte[] whole = gzip(bytes("1 2¶"));
    byte[] padded = Arrays.copyOf(whole, whole.length + 9);
    assertGraph(reader.read(new ByteArrayInputStream(padded), "input"), 2, 1, 0);
    padded[whole.length] = 'x';
    assertThat(refusal(reader, padded, "input")).contains("other data follows");
    whole[whole.length - 5] ^= 1;
    assertThat(refusal(reader, whole, "input")).contains("checksum");
    assertThat(refusal(reader, new byte[0], "edges.txt.gz")).contains("empty");
  }

  @Test
  void zlibStreamsAreJoinedAndCheckedToTheirLastByte() throws IOException {
    ByteArrayOutputStream streams = new ByteArrayOutputStream();
    for (String rows : List.of("1 2¶2 3¶", "", "3 1¶")) {
      try (DeflaterOutputStream stream = new DeflaterOutputStream(streams)) {
        stream.write(bytes(rows));
      }
    }
    byte[] whole = streams.toByteArray();
    assertGraph(reader.read(new ByteArrayInputStream(whole), "e.deflate"), 3, 3, 1);
    assertThat(refusal(reader, Arrays.copyOf(whole, whole.length - 1), "e.deflate"))
        .contains("is cut short, as after an unfinished download");
    byte[] wantsDictionary = Arrays.copyOf(whole, whole.length + 8);
    wantsDictionary[whole.length] = 0x78;
    wantsDictionary[whole.length + 1] = 0x20;
    assertThat(refusal(reader, wantsDictionary, "e.deflate")).contains("needs a dictionary");
    whole[whole.length - 1] ^= 1;
    assertThat(refusal(reader, whole, "e.deflate")).contains("is damaged or cut short. Get");
  }

  @Test
  void containersNestOnlySoDeep() throws IOException {
    byte[] nested = bytes("1 2¶");
    for (int depth = 0; depth < 6; depth++) {
      assertGraph(reader.read(new ByteArrayInputStream(nested), "input"), 2, 1, 0);
      nested = gzip(nested);
    }
    assertThat(refusal(reader, nested, "input")).contains("limit of 5");
  }

  @Test
  void anArchiveHoldsOneGraphOrItsParts() throws IOException {
    assertGraph(reader.read(new ByteArrayInputStream(zip("e1.txt", "e2.txt")), "input"), 3, 2, 0);
    assertThat(refusal(reader, zip("a.txt", "b.txt"), "input"))
        .contains("several files", "a.txt", "b.txt");
    assertThat(refusal(reader, zip("[Content_Types].xml", "xl/workbook.bin"), "input"))
        .contains("workbook", "CSV");
  }

  @Test
  void aZipEntryIsHeldToItsChecksum() throws IOException {
    String zip = Files.readString(Inputs.resource("samples/containers/mac.zip"), ISO_8859_1);
    assertThat(refusal(reader, zip.replace("3 4\n", "2 4\n").getBytes(ISO_8859_1), "input"))
        .contains("checksum");
  }

  private Path write(String name, String text) throws IOException {
    return Files.write(folder.resolve(name), bytes(text));
  }

  private static byte[] zip(String... names) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      for (int i = 0; i < names.length; i++) {
        zip.putNextEntry(new ZipEntry(names[i]));
        zip.write(bytes(i + " " + (i + 1)));
      }
    }
    return packed.toByteArray();
  }

  @Test
  void aTableFormatThatKeepsDeletedRowsIsRefused(@TempDir Path root) throws IOException {
    for (String log : List.of("_delta_log", ".hoodie")) {
      Path table = Files.createDirectories(root.resolve("table" + log).resolve(log)).getParent();
      Files.writeString(table.resolve("part-0.csv"), "1,2\n");
      assertThatThrownBy(() -> Inputs.reader().read(table)).hasMessageContaining("deleted rows");
    }
  }
}
