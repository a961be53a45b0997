package dev.tricover.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tricover.dist.Installation.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
  private static final String COUNT = "tricover count rmat:8";
  private static final Result COUNTED = new Result(0, "39602\n");

  @TempDir static Path folder;
  private static Installation installed;

  @BeforeAll
  static void unpack() throws Exception {
    installed = Installation.in(folder);
  }

  @Test
  void bothArchivesHoldTheSameFilesAndNoSpark() throws IOException {
    try (ZipFile zip = new ZipFile(Installation.archive(".zip").toFile())) {
      List<String> zipped =
          zip.stream()
              .filter(entry -> !entry.isDirectory())
              .map(ZipEntry::getName)
              .map(name -> name.substring(Installation.NAME.length() + 1))
              .toList();
      assertThat(zipped)
          .containsExactlyInAnyOrderElementsOf(installedFiles())
          .contains(
              "bin/tricover",
              "bin/tricover.cmd",
              "share/man/man1/tricover.1",
              "LICENSE",
              "THIRD-PARTY.txt")
          .noneMatch(name -> name.matches("lib/(spark|scala|hadoop)-.*"));
    }
  }

  @Test
  void countsWithoutWritingIntoItsOwnFolderOrNeedingACache() throws Exception {
    List<String> before = installedFiles();
    assertThat(installed.run(COUNT)).isEqualTo(COUNTED);
    assertThat(installed.run("./" + COUNT, Map.of("XDG_CACHE_HOME", "/dev/null")))
        .isEqualTo(COUNTED);
    assertThat(installedFiles()).isEqualTo(before);
  }

  @Test
  void honoursJavaOptions() throws Exception {
    assertThat(installed.run(COUNT, Map.of("JAVA_OPTS", "-XX:+UseSerialGC -Xmx40g")))
        .isEqualTo(COUNTED);
    assertThat(installed.run("tricover truss kron:20", Map.of("JAVA_OPTS", "-Xmx64m")).output())
        .contains("may use 64 MiB");
  }

  @Test
  void readsAFileWhoseNameIsNotAsciiInAnAsciiLocale() throws Exception {
    String command =
        "f=$(printf 'jos\\303\\251.txt'); printf '1 2\\n2 3\\n3 1\\n' >$f; tricover count $f; rm $f";
    for (String locale : List.of("C", "xx_XX.UTF-8")) {
      assertThat(installed.run(command, Map.of("LC_ALL", locale))).isEqualTo(new Result(0, "1\n"));
    }
  }

  @Test
  void tooOldAJavaGetsASentence() throws Exception {
    Path old = Files.createDirectories(folder.resolve("old/bin")).getParent();
    Path java =
        Files.writeString(
            old.resolve("bin/java"), "#!/bin/sh\necho 'java version \"1.8.0_402\"' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Map<String, String> variables = Map.of("JAVA_HOME", old.toString());
    assertThat(installed.run(COUNT, variables).output())
        .contains("1.8.0_402", "needs 17")
        .hasLineCount(1);
    Files.writeString(old.resolve("release"), "IMPLEMENTOR=\"x\"\nJAVA_VERSION=\"11.0.2\"\n");
    Result result = installed.run(COUNT, variables);
    assertThat(result.output()).contains("11.0.2", "needs 17");
    assertThat(result.exit()).isEqualTo(1);
  }

  @Test
  void theIncubatorWarningAloneIsHidden() throws Exception {
    Result bench = installed.run("tricover bench rmat:6 --algorithms auto --runs 1 --warm-up 0");
    assertThat(bench.output()).contains("9100").doesNotContain("WARNING");
    Result failure =
        installed.run("tricover bench rmat:6", Map.of("JAVA_OPTS", "-XX:+NoSuchOption"));
    assertThat(failure.output()).contains("NoSuchOption");
    assertThat(failure.exit()).isEqualTo(1);
  }

  @Test
  void withoutSparkItSaysWhatToInstall() throws Exception {
    Result result = installed.run(COUNT + " --algorithm cetc-dm");
    assertThat(result.output()).contains("SPARK_HOME").hasLineCount(1);
    assertThat(result.exit()).isEqualTo(1);
  }

  @Test
  void aPipeIntoHeadEndsSilently() throws Exception {
    assertThat(installed.run("tricover list rmat:14 | head -n 1"))
        .isEqualTo(new Result(0, "a,b,c\n"));
  }

  @Test
  void theManPageDescribesEachOptionOnce() {
    assertThat(installed.home().resolve("share/man/man1/tricover.1"))
        .content()
        .contains(".SS truss", "\\-\\-algorithm NAME")
        .containsOnlyOnce("\\-\\-encoding NAME");
  }

  @Test
  void completionOffersCommandsOptionsAndValuesAndLeavesFilesToTheShell() throws Exception {
    assumeTrue(installed.run("command -v bash").exit() == 0, "bash is absent");
    assertThat(completions("tru")).isEqualTo("truss");
    assertThat(completions("--v")).isEqualTo("--version");
    assertThat(completions("list edges --no")).isEqualTo("--no-header --no-two-mode");
    assertThat(completions("count x -a cetc-d")).isEqualTo("cetc-dm");
    assertThat(completions("count x --format g")).isEqualTo("gml graphml gexf");
    assertThat(completions("cover x --method c")).isEqualTo("cut");
    assertThat(completions("count exam")).isEmpty();
    assertThat(withCompletion("complete -p tricover")).contains("-o default");
  }

  @Test
  void theWindowsScriptHasTheLineEndsThatItsLabelsNeed() {
    assertThat(installed.home().resolve("bin/tricover.cmd"))
        .content()
        .contains("\r\n")
        .doesNotContainPattern("[^\r]\n|\r\r");
  }

  private static String completions(String words) throws Exception {
    return withCompletion(
        "COMP_WORDS=(tricover "
            + words
            + "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _tricover; echo ${COMPREPLY[*]}");
  }

  private static String withCompletion(String script) throws Exception {
    Path completion = installed.home().resolve("share/bash-completion/completions/tricover");
    return installed
        .run("bash -c '. \"$0\"; " + script + "' '" + completion + "'")
        .output()
        .strip();
  }

  private static List<String> installedFiles() throws IOException {
    try (Stream<Path> files = Files.walk(installed.home())) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> installed.home().relativize(file).toString())
          .sorted()
          .toList();
    }
  }
}
