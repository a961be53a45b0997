package dev.tricover.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.front.internal.child.SparkJvm;
import dev.tricover.testing.Shared;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a program that was compiled against release 1.0.0 on today's jars, without recompiling. */
class OldProgramTest {
  /** Worked out from the program's graph; the count of rmat:14 is the paper's. */
  private static final String EXPECTED =
      """
      graph 7 10 5 5
      edges true false 3
      count 5 5
      rmat 4355418 1024
      algorithms true
      own 5 false
      wedges 23 5 4
      clustering 0.4000 0.6522
      means 0.6762 0.7889
      centrality 1.0000 0.8667
      edge 2 3 4
      truss 6 9 6
      list [012, 013, 023, 123, 345, 345]
      cover 4 0.4000 3 true
      search 1 3 6 0
      covered 5 5 5
      file 1 b 2
      notes true
      refused true
      jgrapht 5 4 0.4000
      vertex v5 1.0000
      spark 5 5 4 0.4000
      """;

  @Test
  void itPrintsWhatItAlwaysDid(@TempDir Path folder) throws Exception {
    Path program =
        Shared.projectRoot().resolve("dist/src/test/resources/release-1.0.0/program.jar");
    Path errors = folder.resolve("errors");
    List<String> command = SparkJvm.command();
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-cp",
            program + File.pathSeparator + System.getProperty("java.class.path"),
            "OldProgram"));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(errors.toFile());
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    Process process = builder.start();
    List<String> printed = process.inputReader().lines().toList();

    assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
    assertThat(printed).isEqualTo(EXPECTED.lines().toList());
  }
}
