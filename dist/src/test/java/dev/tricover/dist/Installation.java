package dev.tricover.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The built archive, unpacked under a path with a space, and a shell in a folder beside it. */
record Installation(Path home, Path work) {
  static final String NAME = "tricover-" + System.getProperty("tricover.version");

  /** A finished shell command; its standard error is mixed into its output. */
  record Result(int exit, String output) {}

  static Path archive(String extension) {
    return Shared.projectRoot().resolve("dist/target/" + NAME + extension);
  }

  /** Unpacks into {@code folder}; the work folder gets {@code ./tricover} and the examples. */
  static Installation in(Path folder) throws IOException, InterruptedException {
    Path parent = Files.createDirectory(folder.resolve("my tools"));
    List<String> unpack =
        List.of("tar", "-xzf", archive(".tar.gz").toString(), "-C", parent.toString());
    assertThat(new ProcessBuilder(unpack).inheritIO().start().waitFor()).isZero();
    Path home = parent.resolve(NAME);
    Path work = Files.createDirectory(folder.resolve("work"));
    Files.createSymbolicLink(work.resolve("tricover"), home.resolve("bin/tricover"));
    Files.createSymbolicLink(work.resolve("examples"), home.resolve("examples"));
    return new Installation(home, work);
  }

  Result run(String command) throws IOException, InterruptedException {
    return run(command, Map.of());
  }

  Result run(String command, Map<String, String> variables)
      throws IOException, InterruptedException {
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", command).directory(work.toFile()).redirectErrorStream(true);
    Map<String, String> environment = shell.environment();
    environment
        .keySet()
        .removeAll(
            List.of(
                "SPARK_HOME",
                "JAVA_OPTS",
                "JAVA_TOOL_OPTIONS",
                "JDK_JAVA_OPTIONS",
                "_JAVA_OPTIONS"));
    environment.put("PATH", home.resolve("bin") + ":" + environment.get("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("XDG_CACHE_HOME", work.resolveSibling("cache").toString());
    environment.putAll(variables);
    Process process = shell.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), output);
  }
}
