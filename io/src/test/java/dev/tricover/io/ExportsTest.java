package dev.tricover.io;

import static dev.tricover.io.Inputs.advice;
import static dev.tricover.io.Inputs.assertGraph;
import static dev.tricover.io.Inputs.bytes;
import static dev.tricover.io.Inputs.describe;
import static dev.tricover.io.Inputs.reader;
import static dev.tricover.io.Inputs.readerOf;
import static dev.tricover.io.Inputs.refusal;
import static dev.tricover.io.Inputs.resource;
import static dev.tricover.io.Inputs.warnings;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files from NetworkX, pandas, openpyxl, XlsxWriter, LibreOffice, NumPy, SciPy and Graphviz. Each
 * sample is the triangle 0, 1, 2 with the tail 2, 3, and has the weights 2.5, 3, 4 and 5 if it can.
 */
class ExportsTest {
  private static final String UNWEIGHTED =
      "(int-)?pairs.*|lists.json|(flags|index|names|transposed).npy|features.npz|logical.mat";

  @TestFactory
  List<DynamicTest> eachSampleKeepsItsWeightsInAnyContainer() throws IOException {
    try (Stream<Path> files = Files.walk(resource("samples"))) {
      return files
          .filter(
              file ->
                  file.getParent().getFileName().toString().matches("json|xlsx|numpy|matlab|dot"))
          .map(file -> dynamicTest(file.getFileName().toString(), () -> check(file)))
          .toList();
    }
  }

  private void check(Path file) throws IOException {
    GraphReader strict = reader().withStrict(true);
    String name = file.getFileName().toString();
    byte[] whole = Files.readAllBytes(file);
    assertGraph(strict.read(new ByteArrayInputStream(Inputs.gzip(whole)), "pipe"), 4, 4, 1);
    assertGraph(
        strict.read(
            new ByteArrayInputStream(zip(Map.of("1-" + name, whole, "2-" + name, whole))),
            "parts.zip"),
        4,
        4,
        1);
    if (!name.matches(UNWEIGHTED)) {
      assertThat(strict.withWeight("weight").read(file).network().strengths())
          .containsExactlyInAnyOrder(5.5, 6.5, 12, 5);
      assertGraph(strict.withWhere("weight>2.5").read(file), 4, 3, 0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          samples/numpy/weighted.npy | --directed --weight 3 | 0,1,2,3; 0>1:2.5 0>2:3.0 1>2:4.0 2>3:5.0
          samples/numpy/index.npy | --directed | 0,1,2,3; 0>1 0>2 1>2 2>3
          samples/numpy/vectors.npz | --directed | 0,1,2,3; 0>1 0>2 1>2 2>3
          samples/matlab/vectors.mat | --directed --part s+t | 1,2,3,4; 1>2 1>3 2>3 3>4
          doubtful/unnamed.npz | --directed --source arr_1 --target arr_0 | 0,1,2,3; 1>0 2>0 2>1 3>2
          samples/matlab/sparse.mat | | 1,2,3,4; 1~2 1~3 2~3 3~4
          samples/xlsx/titled.xlsx | --where Since>=2020-03-01 | 0,1,2,3; 1~2 2~3
          samples/xlsx/libreoffice-titled.xlsx | --where Since=2020-01-05 | 0,1,2,3; 0~1
          samples/xlsx/titled-matrix.xlsx | | Ann,Bo,Zoë,Di; Ann~Bo Ann~Zoë Bo~Zoë Zoë~Di
          doubtful/two-by-two.npy | --format edgelist | 0,1,2; 0~1 1~2
          doubtful/two-by-two.npy | --format matrix | 0,1; 0~1
          doubtful/two.xlsx | --part 2019 | 1,2; 1~2
          doubtful/arcs.mat | --directed | 1,2,3,4; 1>2 4>1
          doubtful/arcs.npy | --directed | 0,1,2,3; 0>1 3>0
          doubtful/arcs.npz | --directed | 0,1,2,3; 0>1 3>0
          """)
  void optionsApply(String file, String options, String graph) throws IOException {
    assertThat(describe(readerOf(options).read(resource(file)))).isEqualTo(graph);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          two.mat | "friends", "rivals" | 4 | 4
          two.npz | "arr_0", "arr_1" | 4 | 4
          two.xlsx | "2019", "Year 2020" | 2 | 1
          two-by-two.npy | 2 by 2 | 2 | 1
          ratings.npy | 4 by 5 | 9 | 6
          """)
  void anAmbiguousFileIsReadOnceItsAdviceIsFollowed(
      String name, String cause, int vertices, int edges) throws IOException {
    Path file = resource("doubtful/" + name);
    String message = refusal(reader(), Files.readAllBytes(file), name);
    assertThat(message).contains(cause);
    assertThat(Inputs.figures(reader(advice(message).get(0)).read(file)))
        .startsWith((long) vertices, (long) edges);
  }

  /** The rows are 5 6 1 2, 6 7 2 2^24 and 7 8 2^24+1 1, as float32, which rounds 2^24+1 to 2^24. */
  @Test
  void aRoundedNumberIsRefusedOnlyAsAnEndpoint() throws IOException {
    Path file = resource("doubtful/rounded-later.npy");
    assertGraph(reader().withSource("1").withTarget("2").read(file), 4, 3, 0);
    assertThat(refusal(reader().withSource("3").withTarget("4"), Files.readAllBytes(file), "a.npy"))
        .contains("lost digits");
  }

  @Test
  void whatCannotBeTrustedIsNamed() throws IOException {
    assertThat(refusalOf("doubtful/pickled.npy")).contains("pickled", "never loaded");
    assertThat(refusalOf("doubtful/unnamed.npz")).contains("arr_0, arr_1", "--source");
    assertThat(refusalOf("doubtful/rounded.npy")).contains("in row 2", "lost digits");
    assertThat(warnings(reader().read(resource("doubtful/uncalculated.xlsx"))))
        .anySatisfy(warning -> assertThat(warning).contains("B2", "no stored result"));
    assertThat(refusal("MATLAB 7.3 MAT-file")).contains("-v7");
    assertThat(refusal(reader(), "\320\317\021\340".getBytes(ISO_8859_1), "old.xls"))
        .contains(".xlsx");
    assertThat(refusal(reader().withPart("x"), bytes("1 2¶"), "input")).contains("--part");
    assertThat(
            refusal(
                reader().withPart("x"), Files.readAllBytes(resource("doubtful/two.mat")), "input"))
        .contains("names no variable", "rivals");
  }

  @Test
  void anArrayIsHeldToItsClaimedShape() throws IOException {
    String file = Files.readString(resource("samples/numpy/matrix.npy"), ISO_8859_1);
    byte[] huge =
        file.replace("(4, 4), }" + " ".repeat(16), "(900000000, 900000000), }")
            .getBytes(ISO_8859_1);
    assertThat(refusal(reader(), huge, "input")).contains("900000000", "only 16 values");
    assertThat(refusalOf("doubtful/vast.npz")).contains("2000000000 vertices", "limit");
  }

  @Test
  void cellsOfMatlabNestWithinTheLimit() {
    int depth = 2000;
    ByteBuffer file = ByteBuffer.allocate(128 + 48 * depth).order(ByteOrder.LITTLE_ENDIAN);
    file.put(bytes("MATLAB 5.0")).put(126, bytes("IM")).position(128);
    for (int left = depth; left > 0; left--) {
      IntStream.of(14, 48 * left - 8, 6, 8, 1, 0, 5, 8, 1, 1, 1, 0).forEach(file::putInt);
    }
    assertThat(refusal(reader(), file.array(), "input")).contains("limit of 1000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <x> | 2000 | limit of 1000
          x | 9000000 | limit of 8 MiB
          <x/> | 10000000 | 100 times its size
          <row><c r="ZZZZZZ9"/></row> | 1 | outside the sheet
          <mergeCell ref="A1:ZZZZZZ9"/> | 1 | outside the sheet
          <row><c t="s"><v>2000000000</v></c></row> | 1 | text is missing
          """)
  void aWorkbookIsHeldToTheLimits(String xml, int times, String cause) throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    try (ZipFile book = new ZipFile(resource("samples/xlsx/pandas.xlsx").toFile())) {
      for (ZipEntry entry : book.stream().toList()) {
        String text = new String(book.getInputStream(entry).readAllBytes(), UTF_8);
        entries.put(
            entry.getName(),
            bytes(
                text.contains("</sheetData>")
                    ? text.replace("</sheetData>", xml.repeat(times) + "</sheetData>")
                    : text));
      }
    }
    assertThat(refusal(reader(), zip(entries), "input")).contains(cause);
  }

  private static String refusalOf(String name) throws IOException {
    return refusal(reader(), Files.readAllBytes(resource(name)), name);
  }

  private static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return packed.toByteArray();
  }
}
