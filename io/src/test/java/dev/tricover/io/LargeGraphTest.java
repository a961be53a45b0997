package dev.tricover.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tricover.Clustering;
import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.testing.RawGraph;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LargeGraphTest {
  /** A budget of 256 KiB, which holds the tables of a few hundred names and little else. */
  private static final long TINY_HEAP = 1 << 20;

  private static final int ROWS = 40_000;

  @TempDir Path folder;

  enum Naming {
    RANGE(v -> "" + (v + 1)),
    GAPS(v -> "" + 7 * v),
    SPARSE(v -> "" + 7_000_003 * v),
    WIDE(v -> "" + (v - 20) * 1_000_000_000_039L),
    FLOATS(v -> v + ".0"),
    TEXT(v -> "user-" + v),
    MIXED(v -> v % 2 == 0 ? "" + v : "né" + v);

    @SuppressWarnings("ImmutableEnumChecker")
    private final IntFunction<String> name;

    Naming(IntFunction<String> name) {
      this.name = name;
    }
  }

  @Property(tries = 60, seed = "1")
  void theDiskGivesWhatMemoryGives(
      @ForAll @IntRange(min = 3, max = 250) int n,
      @ForAll long seed,
      @ForAll Naming naming,
      @ForAll boolean filtered)
      throws IOException {
    GraphReader reader = GraphReader.defaults().withMemory(TINY_HEAP);
    reader = filtered ? reader.withWhere("year>2000") : reader;
    String text = table(n, seed, ROWS, naming);
    try (LargeGraph large = reader.open(stream(text), "edges.csv")) {
      assertThat(large.diskBytes()).isGreaterThanOrEqualTo(8L * ROWS);
      assertSame(large, reader.read(stream(text), "edges.csv"));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GAPS", "SPARSE", "TEXT"})
  void severalThreadsReadAFileToDiskInItsOrder(Naming naming) throws IOException {
    Path file = Files.writeString(folder.resolve("edges.csv"), sparseTable(naming));
    GraphReader reader =
        GraphReader.defaults()
            .withMemory(80 << 20)
            .withWhere("year>1999")
            .withExecution(Execution.defaults().withThreads(3));
    try (LargeGraph large = reader.open(List.of(file, file, file, file))) {
      assertThat(large.diskBytes()).isPositive();
      assertSame(large, reader.read(List.of(file, file, file, file)));
    }
  }

  @Test
  void formatsThatKeepTheirEdgesForAWhileGoToDiskToo() throws IOException {
    StringBuilder pajek = new StringBuilder("*Vertices 210\n*Edges\n");
    StringBuilder graphml = new StringBuilder("<graphml><graph edgedefault=\"undirected\">");
    for (int v = 1; v <= 210; v++) {
      graphml.append("<node id=\"n%d\"/>".formatted(v));
    }
    Random random = new Random(1);
    for (int i = 0; i < ROWS; i++) {
      int u = 1 + random.nextInt(200);
      int v = 1 + random.nextInt(u);
      pajek.append("%d %d %d\n".formatted(u, v, i % 9));
      graphml.append("<edge source=\"n%d\" target=\"n%d\"/>".formatted(u, v));
    }
    GraphReader reader = GraphReader.defaults().withMemory(TINY_HEAP);
    for (String text : List.of(pajek.toString(), graphml + "</graph></graphml>")) {
      GraphReader chosen = text.startsWith("*") ? reader.withWhere("weight>7") : reader;
      try (LargeGraph large = chosen.open(stream(text), "graph")) {
        assertThat(large.diskBytes()).isPositive();
        assertThat(large.vertexCount()).isEqualTo(210);
        assertSame(large, chosen.read(stream(text), "graph"));
      }
    }
  }

  @Test
  void aGraphThatFitsNeedsNoFolder() throws IOException {
    GraphReader reader = GraphReader.defaults().withTemp(folder.resolve("absent"));
    String text = table(100, 1, ROWS, Naming.TEXT);
    for (GraphReader each : List.of(reader, reader.withMemory(6 << 20))) {
      try (LargeGraph large = each.open(stream(text), "edges.csv")) {
        assertThat(large.diskBytes()).isZero();
        assertSame(large, reader.read(stream(text), "edges.csv"));
      }
    }
  }

  @Test
  void theWorkingFileIsPrivateAndNamelessAndGoesWithTheGraph() throws IOException {
    assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")));
    LargeGraph large = tinyReader().open(stream(table(100, 1, ROWS, Naming.RANGE)), "edges.csv");
    assertThat(large.diagnostics().toString()).contains("on disk, in " + folder, "withTemp");
    assertThat(folder).isEmptyDirectory();
    assertThat(openFiles()).hasSize(1);
    assertThat(Files.getPosixFilePermissions(openFiles().get(0)))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    large.close();
    assertThat(openFiles()).isEmpty();
    assertThatIllegalStateException().isThrownBy(large::count).withMessageContaining("closed");
  }

  @Test
  void aRefusalAndAnInterruptFreeTheWorkingFile() throws IOException {
    assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")));
    String text = table(100, 1, 2 * ROWS, Naming.RANGE);
    assertThatThrownBy(() -> tinyReader().open(stream(text + "7\n1,2,3\n"), "edges.csv"))
        .isInstanceOf(GraphFormatException.class)
        .hasMessageContaining("line " + (2 * ROWS + 2));
    assertThat(openFiles()).isEmpty();
    Execution interrupting =
        Execution.defaults()
            .withProgress(
                (stage, done, total) -> {
                  if (stage.equals("Sorting")) {
                    Thread.currentThread().interrupt();
                  }
                });
    try {
      assertThatThrownBy(() -> tinyReader().withExecution(interrupting).open(stream(text), "e.csv"))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(openFiles()).isEmpty();
  }

  @Test
  void theCopyOfAPipeIsNamelessAndInTheSameFolder() throws IOException {
    assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")));
    String json = "{\"links\": [" + "[1, 2], [2, 3], [3, 1], ".repeat(50_000) + "[3, 4]]}";
    List<Integer> openAtTheEnd = new ArrayList<>();
    InputStream watched =
        new FilterInputStream(stream(json)) {
          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            if (available() == 0) {
              assertThat(folder).isEmptyDirectory();
              openAtTheEnd.add(openFiles().size());
            }
            return super.read(into, offset, length);
          }
        };
    try (LargeGraph large = tinyReader().open(watched, "graph")) {
      assertThat(large.count().triangleCount()).isOne();
    }
    assertThat(openAtTheEnd).startsWith(1);
    assertThat(openFiles()).isEmpty();
  }

  @Test
  void anUnusableFolderIsNamedWithTheSpaceThatIsNeeded() throws IOException {
    Path file = Files.writeString(folder.resolve("edges.csv"), sparseTable(Naming.RANGE));
    Path absent = folder.resolve("absent");
    // 1,500,000 rows of 8 bytes are 11.4 MiB, and a tenth is added.
    assertThatThrownBy(
            () -> GraphReader.defaults().withMemory(16 << 20).withTemp(absent).open(file))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll(absent.toString(), "no such folder", "withTemp")
        .hasMessageMatching(".*at least 1[1-4] MiB[^.]*\\.");
  }

  @Test
  void tooManyVerticesAreRefusedWithAHeapThatHoldsThem() throws IOException {
    for (Naming naming : List.of(Naming.RANGE, Naming.GAPS, Naming.TEXT)) {
      StringBuilder text = new StringBuilder();
      for (int v = 0; v < 600_000; v++) {
        text.append(naming.name.apply(v)).append(' ').append(naming.name.apply(v + 1)).append('\n');
      }
      Path file = Files.writeString(folder.resolve("path.txt"), text);
      assertThatIllegalStateException()
          .isThrownBy(() -> GraphReader.defaults().withMemory(16 << 20).open(file))
          .satisfies(
              refusal -> {
                String needed = refusal.getMessage().replaceAll(".*a heap of (\\d+) MiB.*", "$1");
                GraphReader enough =
                    GraphReader.defaults().withMemory(Long.parseLong(needed) << 20);
                try (LargeGraph large = enough.open(file)) {
                  assertThat(large.clustering().wedgeCount()).isEqualTo(599_999);
                }
              });
    }
  }

  @Test
  void directionsAndWeightsAreNotDroppedInSilence() {
    GraphReader reader = GraphReader.defaults();
    for (GraphReader keeping : List.of(reader.withDirected(true), reader.withWeight("3"))) {
      assertThatIllegalStateException().isThrownBy(() -> keeping.open(stream("1 2 3"), "edges"));
    }
  }

  private GraphReader tinyReader() {
    return GraphReader.defaults().withMemory(TINY_HEAP).withTemp(folder);
  }

  /** Returns this process's handles of files in the folder, named or not. */
  private List<Path> openFiles() throws IOException {
    List<Path> found = new ArrayList<>();
    try (Stream<Path> handles = Files.list(Path.of("/proc/self/fd"))) {
      for (Path handle : handles.toList()) {
        if (Files.isSymbolicLink(handle) && Files.readSymbolicLink(handle).startsWith(folder)) {
          found.add(handle);
        }
      }
    }
    return found;
  }

  private static void assertSame(LargeGraph large, NamedGraph named) {
    Graph graph = named.graph();
    assertThat(large.vertexCount()).isEqualTo(graph.vertexCount());
    assertThat(large.edgeCount()).isEqualTo(graph.edgeCount());
    for (int v = 0; v < graph.vertexCount(); v++) {
      assertThat(large.name(v)).isEqualTo(named.name(v));
      assertThat(large.vertex(named.name(v))).hasValue(v);
      assertThat(large.degree(v)).isEqualTo(graph.degree(v));
    }
    Clustering expected = Clustering.of(graph);
    Clustering found = large.clustering();
    assertThat(large.count().triangleCount()).isEqualTo(expected.triangleCount());
    assertThat(found.triangles()).isEqualTo(expected.triangles());
    assertThat(found.mean()).isEqualTo(expected.mean());
    assertThat(found.centrality()).isEqualTo(expected.centrality());
    assertThat(large.diagnostics().stream().map(Diagnostic::message))
        .filteredOn(message -> !message.contains("on disk"))
        .isEqualTo(named.notes());
  }

  /** Returns rows with repeats, both directions, loops, lone vertices and one hub. */
  private static String table(int n, long seed, int rows, Naming naming) {
    List<RawGraph.Edge> edges = new ArrayList<>(RawGraph.random(n, seed).edges());
    for (int v = 0; v < n; v += 2) {
      edges.add(new RawGraph.Edge(n / 2, v));
    }
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("source,target,year\n");
    for (int i = 0; i < rows; i++) {
      RawGraph.Edge edge = edges.get(random.nextInt(edges.size()));
      boolean turned = random.nextBoolean();
      text.append(naming.name.apply(turned ? edge.v() : edge.u()))
          .append(',')
          .append(i % 997 == 996 ? "" : naming.name.apply(turned ? edge.u() : edge.v()))
          .append(',')
          .append(1999 + (edge.u() + edge.v()) % 7)
          .append('\n');
    }
    return text.toString();
  }

  /** Returns 1,500,000 rows, in which new vertices appear to the end. */
  private static String sparseTable(Naming naming) {
    Random random = new Random(2);
    StringBuilder text = new StringBuilder("source,target,year\n");
    for (int i = 0; i < 1_500_000; i++) {
      int u = random.nextInt(10 + i / 100);
      int v = (int) (u * Math.pow(random.nextDouble(), 3));
      text.append(naming.name.apply(u)).append(',').append(naming.name.apply(v));
      text.append(',').append(1999 + i % 5).append('\n');
    }
    return text.toString();
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
