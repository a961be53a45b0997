package dev.tricover.cli.comparison;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.Algorithm;
import dev.tricover.cli.Run;
import dev.tricover.testing.Shared;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs whole processes with a jar that holds the documented example and some ill-behaved ones. */
class OutsideAlgorithmTest {
  /** The body of {@code count} in each of the other algorithms. */
  private static final Map<String, String> BODIES =
      Map.of(
          "Wrong", "return Triangles.count(graph) + (++calls == 3 ? 1 : 0);",
          "Throws", "System.out.print(\"chatter\"); throw new IllegalStateException(\"broken\");",
          "Vector",
              "return ModuleLayer.boot().findModule(\"jdk.incubator.vector\").isPresent() ? Triangles.count(graph) : -1;",
          "Exits", "System.exit(0); return 0;",
          "Greedy", "return new long[40 << 20].length;",
          "Endless", "System.out.println(\"pid \" + ProcessHandle.current().pid()); for (;;) {}");

  @TempDir static Path build;
  @TempDir Path folder;

  @BeforeAll
  static void buildTheJar() throws IOException {
    String manual = Files.readString(Shared.projectRoot().resolve("docs/algorithms.md"));
    Matcher example =
        Pattern.compile("(?s)```java\n([^`]*class SharedBits[^`]*)```").matcher(manual);
    assertThat(example.find()).isTrue();
    Map<String, String> sources = new TreeMap<>(Map.of("SharedBits", example.group(1)));
    BODIES.forEach((name, body) -> sources.put(name, source(name, body)));

    String classes = Files.createDirectories(build.resolve("classes")).toString();
    List<String> javac = new ArrayList<>(List.of("-proc:none", "-d", classes, "-cp", classPath()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = build.resolve(source.getKey() + ".java");
      javac.add(Files.writeString(file, source.getValue()).toString());
    }
    tool("javac", javac.toArray(String[]::new));
    Files.write(services(Path.of(classes)), sources.keySet());
    tool("jar", "cf", jar().toString(), "-C", classes, ".");
  }

  @Test
  void theDocumentedExampleJoinsTheComparison() throws Exception {
    Run run = finish(start(jar(), "bench rmat:8 -a shared-bits,fh --runs 2 --warm-up 0 -o -"));
    assertThat(run.output()).contains("rmat:8,shared-bits,1,39602,ok", "rmat:8,fh,1,39602,ok");
  }

  @Test
  void aRowHasTheVectorApiWithoutItsWarning() throws Exception {
    Run run = finish(start(jar(), "bench rmat:6 -a vector --runs 1 --warm-up 0 -o -"));
    assertThat(run.output()).contains("vector,1,9100,ok");
    assertThat(run.err()).doesNotContain("WARNING");
  }

  @Test
  void wrongAndBrokenAlgorithmsAreReportedAfterAllRows() throws Exception {
    Run run = finish(start(jar(), "bench rmat:6 -a wrong,throws,exits,greedy,f --warm-up 0 -o -"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .contains("wrong,1,9101,mismatch", "throws,1,,failed", "exits,1,,failed", "f,1,9100,ok");
    assertThat(run.err())
        .contains("mismatch in wrong on rmat:6: it counted 9101, and auto 9100")
        .contains("throws: chatter", "IllegalStateException: broken", "ended early")
        .as("the row's JVM has the parent's heap limit")
        .contains("failure in greedy on rmat:6: out of memory");
  }

  @Test
  void theLimitKillsAnAlgorithmThatIgnoresInterrupts() throws Exception {
    Process bench = start(jar(), "bench rmat:6 -a endless --time-limit 2 -o -");
    long row = awaitEndlessRow(bench);
    assertThat(finish(bench).output()).contains("endless,1,,timeout");
    assertThat(ProcessHandle.of(row)).isEmpty();
  }

  @Test
  void aSignalKeepsTheFinishedRowsAndLeavesNothingBehind() throws Exception {
    Process bench = start(jar(), "bench rmat:6 -a f,endless --warm-up 0 -o rows.csv --html p.html");
    long row = awaitEndlessRow(bench);
    // A terminal signals the whole job, and the row's JVM may well be the first to go.
    ProcessHandle.of(row).orElseThrow().destroy();
    bench.toHandle().destroy();
    Run run = finish(bench);
    assertThat(run.exit()).isEqualTo(143);
    assertThat(run.out()).contains("Best on each graph");
    assertThat(folder.resolve("rows.csv")).content().hasLineCount(2).contains("f,1,9100,ok");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("rows.csv", "p.html");
    assertThat(ProcessHandle.of(row)).isEmpty();
  }

  @Test
  void aJarThatNamesAMissingClassIsExplained() throws Exception {
    Files.writeString(services(folder), "no.Such");
    assertThat(finish(start(folder, "algorithms")).error(1))
        .contains("outside algorithm", "no.Such");
  }

  private Process start(Path extra, String words) throws IOException {
    ProcessBuilder builder =
        Run.process(
            List.of("-Xmx200m", "-Djava.io.tmpdir=" + folder), (Object[]) words.split(" ", -1));
    List<String> command = builder.command();
    command.set(command.indexOf("-cp") + 1, classPath() + File.pathSeparator + extra);
    return builder.directory(folder.toFile()).start();
  }

  private static long awaitEndlessRow(Process bench) throws IOException {
    String note = bench.errorReader(UTF_8).readLine();
    assertThat(note).startsWith("note: endless: pid ");
    return Long.parseLong(note.substring(note.lastIndexOf(' ') + 1));
  }

  private static Run finish(Process process) throws IOException, InterruptedException {
    String out = process.inputReader(UTF_8).lines().collect(Collectors.joining("\n"));
    String err = process.errorReader(UTF_8).lines().collect(Collectors.joining("\n"));
    return new Run(process.waitFor(), out, err);
  }

  private static String source(String name, String body) {
    return """
        import dev.tricover.*;
        public class %s implements Algorithm {
          int calls;
          public String name() { return "%s"; }
          public long count(Graph graph, Execution execution) { %s }
        }
        """
        .formatted(name, name.toLowerCase(Locale.ROOT), body);
  }

  private static Path services(Path root) throws IOException {
    return Files.createDirectories(root.resolve("META-INF/services"))
        .resolve(Algorithm.class.getName());
  }

  private static void tool(String name, String... args) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  private static Path jar() {
    return build.resolve("outside.jar");
  }

  private static String classPath() {
    return System.getProperty("java.class.path");
  }
}
