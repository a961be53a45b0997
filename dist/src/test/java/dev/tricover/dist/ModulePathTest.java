package dev.tricover.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.ZstdOutputStream;
import dev.tricover.testing.Shared;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Compiles and runs a user's module against the jars of core and io. */
class ModulePathTest {
  private static final String MODULES =
      "(tricover-(core|io)|fastcsv|commons|xz|zstd|jackson|fastexcel|aalto|stax2)-.*";
  private static final String PARQUET = "(parquet|slf4j)-.*";
  private static final String K4 = "1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n";

  private record Result(int exit, String output) {}

  @TempDir Path folder;

  @Test
  void aModuleReadsCompressedFilesWithNothingOnTheClassPath() throws Exception {
    writeK4(new GZIPOutputStream(create("k4.gz")));
    writeK4(new XZOutputStream(create("k4.xz"), new LZMA2Options()));
    writeK4(new ZstdOutputStream(create("k4.zst")));
    compileCounter();
    assertThat(run(List.of(), "k4.gz", "k4.xz", "k4.zst")).isEqualTo(new Result(0, "4 4 4"));
  }

  @Test
  void aModuleReadsJsonAndWorkbooks() throws Exception {
    Path samples = Shared.projectRoot().resolve("io/src/test/resources/samples");
    compileCounter();
    assertThat(run(List.of(), samples + "/json/node-link.json", samples + "/xlsx/pandas.xlsx"))
        .isEqualTo(new Result(0, "1 1"));
  }

  @Test
  void aModuleReadsParquetWithItsJarsOnTheClassPath() throws Exception {
    Shared.Expected table = parquetTable();
    compileCounter();
    assertThat(run(List.of("--class-path", jars(PARQUET)), table.file().toString()))
        .isEqualTo(new Result(0, Long.toString(table.triangles())));
  }

  @Test
  void aModuleProvidesAnAlgorithm() throws Exception {
    Result compiled =
        compile(
            "provides dev.tricover.Algorithm with app.Main.Own;",
            """
            public static class Own implements dev.tricover.Algorithm {
              public String name() { return "own"; }
              public long count(dev.tricover.Graph g, dev.tricover.Execution e) { return 0; }
            }
            public static void main(String[] args) {
              System.out.print(dev.tricover.Algorithms.named("own").isPresent());
            }
            """);
    assertThat(compiled).isEqualTo(new Result(0, ""));
    assertThat(run(List.of())).isEqualTo(new Result(0, "true"));
  }

  @Test
  void internalPackagesAreNotAccessible() throws Exception {
    Result compiled =
        compile("", "dev.tricover.internal.graph.Rows a; dev.tricover.io.internal.Loader b;");
    assertThat(compiled.exit()).isNotZero();
    assertThat(compiled.output())
        .contains("package dev.tricover.internal.graph is not visible")
        .contains("package dev.tricover.io.internal is not visible");
  }

  private static Shared.Expected parquetTable() {
    return Shared.expected("formats").stream()
        .filter(row -> row.file().endsWith("follows.parquet"))
        .findFirst()
        .orElseThrow();
  }

  private void compileCounter() throws Exception {
    String main =
        """
        public static void main(String[] files) throws Exception {
          for (String file : files) {
            var named = dev.tricover.io.GraphReader.defaults().read(java.nio.file.Path.of(file));
            System.out.print(dev.tricover.Triangles.count(named.graph()) + " ");
          }
        }
        """;
    assertThat(compile("", main)).isEqualTo(new Result(0, ""));
  }

  private Result compile(String directives, String members) throws Exception {
    Files.writeString(
        folder.resolve("module-info.java"),
        "module app { requires dev.tricover.io; " + directives + " }");
    Files.writeString(
        folder.resolve("Main.java"), "package app; public class Main { " + members + " }");
    return tool(
        "javac",
        List.of(
            "-J-Duser.language=en",
            "-p",
            jars(MODULES),
            "-d",
            "out",
            "module-info.java",
            "Main.java"));
  }

  private Result run(List<String> options, String... files) throws Exception {
    List<String> arguments = new ArrayList<>(options);
    arguments.add("--enable-native-access=com.github.luben.zstd_jni");
    arguments.addAll(
        List.of("-p", jars(MODULES) + File.pathSeparator + "out", "-m", "app/app.Main"));
    arguments.addAll(List.of(files));
    return tool("java", arguments);
  }

  private Result tool(String name, List<String> arguments) throws Exception {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", name).toString());
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeAll(List.of("CLASSPATH", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), output.strip());
  }

  private static String jars(String pattern) throws IOException {
    try (Stream<Path> files = Files.list(Shared.projectRoot().resolve("cli/target/lib"))) {
      return files
          .filter(file -> file.getFileName().toString().matches(pattern))
          .map(Path::toString)
          .collect(Collectors.joining(File.pathSeparator));
    }
  }

  private OutputStream create(String name) throws IOException {
    return Files.newOutputStream(folder.resolve(name));
  }

  private static void writeK4(OutputStream out) throws IOException {
    try (out) {
      out.write(K4.getBytes(UTF_8));
    }
  }
}
