package dev.tricover.io;

import static dev.tricover.io.Inputs.assertGraph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.tricover.Execution;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Every file in the folder of samples, which also seed the fuzzer, is a triangle with a tail. */
class SamplesTest {
  private static final int MUTATIONS = 20;
  private static final int CUTS = 20;

  private final GraphReader reader =
      GraphReader.defaults().withExecution(Execution.defaults().withThreads(1));

  @TestFactory
  List<DynamicTest> eachIsDetectedFromAFileAndFromAPipe() throws IOException {
    return forSamples(".*", this::readBothWays);
  }

  @TestFactory
  List<DynamicTest> aCutFileOfAFormatThatKnowsItsEndIsNeverCountedInPart() throws IOException {
    return forSamples(
        "containers|parquet|gml|graphml|gexf|ligra|mtx|metis|dimacs|xlsx|numpy|matlab|dot",
        this::cut);
  }

  @TestFactory
  List<DynamicTest> damageGivesAGraphOrACleanRefusal() throws IOException {
    return forSamples(".*", this::damage);
  }

  private void readBothWays(Path file) throws IOException {
    assertGraph(reader.read(file), 4, 4, 1);
    assertGraph(reader.read(Inputs.trickle(Files.readAllBytes(file)), file.toString()), 4, 4, 1);
  }

  /** Cuts in the last third: past the format's signature, and past the first compressed member. */
  private void cut(Path file) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    int step = 1 + whole.length / 3 / CUTS;
    for (int length = whole.length * 2 / 3; length < whole.length; length += step) {
      try {
        NamedGraph named = reader.read(new ByteArrayInputStream(whole, 0, length), file.toString());
        assertThat(named.graph().edgeCount()).as("edges in %d bytes", length).isEqualTo(4);
      } catch (GraphFormatException e) {
        assertThat(e).hasMessageStartingWith(file.toString());
      }
    }
  }

  private void damage(Path file) throws IOException {
    Random random = new Random(1);
    byte[] whole = Files.readAllBytes(file);
    for (int i = 0; i < MUTATIONS; i++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(whole.length)] = whole[random.nextInt(whole.length)];
      ReaderFuzzer.check(reader, damaged, file.toString());
    }
  }

  private static List<DynamicTest> forSamples(String folders, ThrowingConsumer<Path> test)
      throws IOException {
    try (Stream<Path> files = Files.walk(Inputs.resource("samples"))) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> file.getParent().getFileName().toString().matches(folders))
          .sorted()
          .map(file -> dynamicTest(file.getFileName().toString(), () -> test.accept(file)))
          .toList();
    }
  }
}
