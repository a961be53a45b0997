package dev.tricover.io;

import static dev.tricover.io.Inputs.advice;
import static dev.tricover.io.Inputs.assertGraph;
import static dev.tricover.io.Inputs.bytes;
import static dev.tricover.io.Inputs.describe;
import static dev.tricover.io.Inputs.edges;
import static dev.tricover.io.Inputs.names;
import static dev.tricover.io.Inputs.read;
import static dev.tricover.io.Inputs.reader;
import static dev.tricover.io.Inputs.readerOf;
import static dev.tricover.io.Inputs.refusal;
import static dev.tricover.io.Inputs.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tricover.Execution;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.testing.Shared;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs of the kinds that release 1.1.0 misread, refused, or explained badly. */
class MisreadTest {
  /** What the refusal or the warning of a shared file must say. All others are read in silence. */
  private static final Map<String, String> CAUSES =
      Map.of(
          "readers-and-ids.csv", "two kinds",
          "unknown-ids.csv", "Source Name",
          "incidence-matrix.txt", "incidence",
          "sheets-vertices-edges.xlsx", "--part edges",
          "vertex-named-nodes.json", "--format adjlist",
          "damaged-link.xlsx", "Strict Open XML. Open it",
          "damaged-page.parquet", "damaged or cut short.",
          "one-line.txt", "one line");

  /** No option gives these their graph, so the advice is to change the file. */
  private static final Set<String> UNREADABLE = Set.of("incidence-matrix.txt", "one-line.txt");

  @TestFactory
  Stream<DynamicTest> everySharedFileMeetsItsVerdict() {
    return Shared.tests("misread", MisreadTest::meetsVerdict);
  }

  private static void meetsVerdict(Shared.Expected row) throws IOException {
    List<String> arguments = new ArrayList<>(row.arguments());
    String cause = CAUSES.get(row.toString());
    if (cause != null) {
      assertThat(row.verdict()).isNotEqualTo("read");
      String message =
          refusal(
              reader(arguments).withStrict(true), Files.readAllBytes(row.file()), row.toString());
      assertThat(message).contains(cause);
      if (row.verdict().equals("refuse") || UNREADABLE.contains(row.toString())) {
        return;
      }
      arguments.addAll(advice(message).get(0));
    }
    assertGraph(
        reader(arguments).withStrict(true).read(row.file()),
        row.vertices(),
        row.edges(),
        row.triangles());
  }

  @Test
  void noPairOfAMatrixsColumnsIsAdvised() throws IOException {
    byte[] matrix = Files.readAllBytes(Shared.path("misread/incidence-matrix.txt"));
    assertThat(advice(refusal(reader(), matrix, "input"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          strict graph{a--b[weight=5]; b--a; b--c} => --weight weight --merge sum => a,b,c; a>b:5.0 b>a:5.0 b>c:1.0 c>b:1.0
          strict digraph{a->b[weight=5]; edge[weight=2] a->b; b->a; b->a[weight=3]} => --weight weight --directed => a,b; a>b:5.0 b>a:3.0
          s,t,w¶a,b,0.1¶a,b,0.2¶a,b,-0.3¶ => --weight w --merge sum --directed --header => a,b; a>b:0.0
          s,t,w¶a,b,9007199254740991¶a,b,-9007199254740990¶ => --weight w --merge sum --directed --header => a,b; a>b:1.0
          s,t,w¶a,b,1e-20¶a,b,2e-20¶a,b,-2e-20¶ => --where w!=0 --weight w --merge max --directed --header => a,b; a>b:2.0E-20
          ,a,b¶a,1,0.3¶b,0.30000000000000004,1¶ => --weight weight => a,b; a>b:0.3 b>a:0.3
          7,0,2,0,0¶8,0,0,3,0¶9,4,0,0,0¶5,6,0,0,0¶ => --format matrix => 5,7,8,9; 5~7 7~8 7~9 8~9
          Town,No,a,b,c¶a,7,0,1,1¶b,8,1,0,0¶c,9,1,0,0¶ => --strict => a,b,c; a~b a~c
          Land,No,Town,a,b,c¶p,7,a,0,2,0¶p,8,b,2,0,3¶q,9,c,0,3,0¶ => --strict => a,b,c; a~b b~c
          [{"a":0,"b":1,"c":1},{"a":1,"b":0,"c":0},{"a":1,"b":0,"c":0}] => --strict => a,b,c; a~b a~c
          [{"v":"a","x":"b","y":"c"},{"v":"b","x":"c"}] => --format adjlist => a,b,c; a~b a~c b~c
          {"a":{"b":{"c":{"d":{"e":{"x":["y","z"],"y":["z"]}}}}}} => --strict => x,y,z; x~y x~z y~z
          id,source,target,hours¶4,E,C,5¶5,D,E,8¶10,D,A,6¶12,E,A,3¶13,B,C,7¶ => --strict => E,C,D,A,B; E~C E~D E~A C~B D~A
          source,target,when¶a,b,2020-01-01¶source,target,2020-01-02¶ => --strict => a,b,source,target; a~b source~target
          """)
  void readsWhatTheFileMeans(String text, String options, String graph) throws IOException {
    assertThat(describe(read(readerOf(options), text))).isEqualTo(graph);
  }

  @Test
  void weightsThatDifferByMoreThanRoundingStillNeedAMerge() {
    assertThat(refusal(readerOf("--weight 3"), bytes("a b 0.3¶b a 0.3000001¶"), "input"))
        .contains("--merge");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target¶a,source¶target,b¶source,target¶",
        "source,target,kind¶a,b,x¶b,c,y¶source,target,x¶"
      })
  void aRowLikeTheHeaderIsKeptWithAWarningWhereItMayBeAnEdge(String text) throws IOException {
    assertThat(edges(read(text))).hasSize(3);
    assertThat(warnings(read(text))).singleElement().asString().contains("like a header");
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 29, 31, 60})
  void aHeaderOfUnknownWordsIsOneAtAnySize(int rows) throws IOException {
    StringBuilder text = new StringBuilder("giver,taker¶");
    for (int row = 0; row < rows; row++) {
      text.append("name")
          .append((char) ('a' + row % 10))
          .append("x,name")
          .append((char) ('a' + (row + 1 + row / 10) % 10))
          .append("x¶");
    }
    assertThat(names(read(readerOf("--strict"), text.toString().replace("name", "an"))))
        .hasSize(10);
  }

  /** The sample holds a few readers and no loop. All rows have about twenty, as chance gives. */
  @Test
  void twoKindsOfIdShowInTheWholeFile(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder("readerId,Id\n");
    for (int row = 0; row < 60_000; row++) {
      int book = 1 + random.nextInt(3000);
      rows.append(1 + row / 100)
          .append(',')
          .append(row < 2000 ? Math.max(book, 50) : book)
          .append('\n');
    }
    Path file = Files.writeString(folder.resolve("books.csv"), rows);
    assertThat(warnings(reader().read(file))).singleElement().asString().contains("--two-mode");
    try (LargeGraph stored = reader().withMemory(1 << 20).open(file)) {
      assertThat(stored.diagnostics()).anyMatch(each -> each.message().contains("--two-mode"));
    }
  }

  @Test
  void theSeparatorIsFoundBelowAnyLengthOfComments() throws IOException {
    String text = ("# " + "remark ".repeat(20) + "¶").repeat(70_000) + "Al B,Cy D¶Cy D,Ed F¶";
    assertThat(edges(read(text))).containsExactly("Al B~Cy D", "Cy D~Ed F");
  }

  @ParameterizedTest
  @ValueSource(longs = {400_000, 4_000_000})
  void aFileThatChangesWhileItIsReadIsRefused(long size, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("edges"), "1 2\n".repeat(500_000));
    Execution changing =
        Execution.defaults()
            .withProgress(
                (stage, done, total) -> {
                  try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
                    open.setLength(done > 0 ? size : open.length());
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                });
    assertThatThrownBy(() -> reader().withExecution(changing).read(file))
        .hasMessageContaining("changed while it was being read");
  }

  @Test
  void aPartitionsValueMayEndAsAnUnfinishedFileDoes(@TempDir Path folder) throws IOException {
    int part = 0;
    for (String value : List.of("a.md", "b.crc", "c.tmp", "d.inprogress")) {
      Path partition = Files.createDirectory(folder.resolve("doc=" + value));
      Files.writeString(partition.resolve("part-0.csv"), "from,to\n9," + ++part + "\n");
    }
    assertGraph(readerOf("--strict").read(folder), 5, 4, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "latin-1,ISO-8859-1",
    "utf_16_le,UTF-16LE",
    "utf-8-sig,UTF-8",
    "cp949,x-windows-949",
    "euc_kr,EUC-KR",
    "mac_roman,x-MacRoman",
    "koi8_r,KOI8-R"
  })
  void encodingsHavePythonsNamesToo(String python, String java) {
    assertThat(ReadOptions.DETECT.with(Option.ENCODING, python).encoding()).isEqualTo(java);
  }
}
