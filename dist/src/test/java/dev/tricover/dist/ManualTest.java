package dev.tricover.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.front.internal.child.ChildJvm;
import dev.tricover.testing.Shared;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Holds the README and the docs to the product; {@code docs/contributing.md} has the rules. */
@DisabledOnOs(OS.WINDOWS)
class ManualTest {
  private static final Pattern TYPE = Pattern.compile("(?m)^public (?:final )?class (\\w+)");
  private static final String IMPORTS =
      "import dev.tricover.*; import dev.tricover.io.*; import java.util.*; import java.nio.file.*;";

  private record Block(Path page, int line, String text) {
    String name() {
      return page.getFileName() + ":" + line;
    }
  }

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> commandsPrintWhatIsShown() throws Exception {
    Installation installed = Installation.in(folder);
    Map<String, String> variables = Map.of("SPARK_HOME", sparkHome().toString());
    return blocks("console")
        .map(
            block -> DynamicTest.dynamicTest(block.name(), () -> run(block, installed, variables)));
  }

  @TestFactory
  Stream<DynamicTest> theJavaRuns() throws IOException {
    return blocks("java")
        .map(block -> DynamicTest.dynamicTest(block.name(), () -> compileAndRun(block)));
  }

  @Test
  void linksLeadSomewhereInTheArchiveToo() throws Exception {
    Path home = Installation.in(folder).home();
    for (Path source : pages()) {
      Path page = home.resolve(Shared.projectRoot().relativize(source));
      Matcher link =
          Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]+))?").matcher(Files.readString(page));
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("a link in %s", page).contains(link.group(2));
        }
      }
    }
  }

  @Test
  void everyPlaceThatNamesTheVersionAgrees() throws IOException {
    String version = System.getProperty("tricover.version");
    Path root = Shared.projectRoot();
    assertThat(root.resolve("CHANGELOG.md")).content(UTF_8).contains("\n## " + version + "\n");
    assertThat(root.resolve("CITATION.cff"))
        .content(UTF_8)
        .contains("\nversion: " + version + "\n");
    for (String file : List.of("docs/library.md", "examples/library/pom.xml")) {
      assertThat(root.resolve(file)).content(UTF_8).contains("<version>" + version + "</version>");
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceFirst("#+ ", "").toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static void run(Block block, Installation installed, Map<String, String> variables)
      throws Exception {
    assertThat(block.text()).startsWith("$ ");
    for (String exchange : block.text().substring(2).split("(?m)^\\$ ", -1)) {
      String[] parts = exchange.split("\n", 2);
      String shown =
          steady(parts[1])
              .lines()
              .map(line -> line.equals("...") ? "(?:.*\n)*?" : Pattern.quote(line + "\n"))
              .collect(Collectors.joining());
      assertThat(steady(installed.run(parts[0], variables).output())).as(parts[0]).matches(shown);
    }
  }

  /** Blanks what differs between runs and machines. */
  private static String steady(String output) {
    return output.replaceAll("(Seconds|threads)\":[0-9.]+", "$1\":0");
  }

  /** A whole class is only compiled, and so are statements that need the user's Spark session. */
  private void compileAndRun(Block block) throws Exception {
    Matcher type = TYPE.matcher(block.text());
    boolean whole = type.find();
    Path classes = Files.createTempDirectory(folder, "java");
    Path source = classes.resolve((whole ? type.group(1) : "Shown") + ".java");
    Files.writeString(source, whole ? block.text() : wrapped(block.text()));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String classPath = classes + File.pathSeparator + System.getProperty("java.class.path");
    String[] options = {"-proc:none", "-encoding", "UTF-8", "-cp", classPath, source.toString()};
    int exit = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, options);
    assertThat(exit).as(errors.toString(UTF_8)).isZero();
    if (!whole && !block.text().contains("SparkSession")) {
      Process run =
          ChildJvm.builder(List.of(ChildJvm.java(), "-cp", classPath, "Shown"))
              .directory(Shared.projectRoot().toFile())
              .start();
      String output = new String(run.getInputStream().readAllBytes(), UTF_8);
      assertThat(run.waitFor()).as(output).isZero();
    }
  }

  /** Makes a SPARK_HOME of the jars that Maven got for the Spark module. */
  private static Path sparkHome() throws IOException {
    // JUnit warns of each link in a folder of its own.
    Path home = Files.createTempDirectory(Shared.projectRoot().resolve("dist/target"), "spark");
    Path jars = Files.createDirectory(home.resolve("jars"));
    Path list = Shared.projectRoot().resolve("spark/target/spark-classpath.txt");
    for (String jar : Files.readString(list).strip().split(File.pathSeparator, -1)) {
      Files.createSymbolicLink(jars.resolve(Path.of(jar).getFileName()), Path.of(jar));
    }
    return home;
  }

  private static String wrapped(String statements) {
    return IMPORTS
        + statements
            .lines()
            .filter(line -> line.startsWith("import "))
            .collect(Collectors.joining())
        + "class Shown { public static void main(String[] args) throws Exception {\n"
        + statements.replaceAll("(?m)^import .*", "")
        + "}}";
  }

  private static Stream<Block> blocks(String language) throws IOException {
    List<Block> blocks = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      Matcher fence = Pattern.compile("(?ms)^```" + language + "\n(.*?)^```").matcher(text);
      while (fence.find()) {
        int line = (int) text.substring(0, fence.end(1)).lines().count();
        blocks.add(new Block(page, line, fence.group(1)));
      }
    }
    assertThat(blocks).isNotEmpty();
    return blocks.stream();
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Shared.projectRoot().resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "CHANGELOG.md").map(Shared.projectRoot()::resolve),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }
}
