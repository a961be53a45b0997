package dev.tricover.io;

import static dev.tricover.io.Inputs.assertGraph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every file in the folder of samples, which also seed the fuzzer, is a triangle with a tail. */
class SamplesTest {
  private static final int MUTATIONS = 20;

  @TestFactory
  Stream<DynamicTest> eachIsDetectedFromAFileAndFromAPipe() throws IOException {
    return samples("")
        .map(
            file ->
                dynamicTest(
                    file.getFileName().toString(),
                    () -> {
                      assertGraph(GraphReader.defaults().read(file), 4, 4, 1);
                      InputStream pipe = Inputs.trickle(Files.readAllBytes(file));
                      assertGraph(
                          GraphReader.defaults().read(pipe, file.getFileName().toString()),
                          4,
                          4,
                          1);
                    }));
  }

  @TestFactory
  Stream<DynamicTest> aCutFileOfAFormatThatKnowsItsEndIsNeverCountedInPart() throws IOException {
    return samples("containers|parquet|gml|graphml|gexf|ligra|mtx|metis|dimacs")
        .map(
            file ->
                dynamicTest(
                    file.getFileName().toString(),
                    () -> {
                      byte[] whole = Files.readAllBytes(file);
                      // From here on the format is plain, and the first of two compressed members
                      // is past.
                      for (int length = whole.length * 2 / 3;
                          length < whole.length;
                          length += 1 + whole.length / 60) {
                        InputStream cut = new ByteArrayInputStream(whole, 0, length);
                        try {
                          assertThat(
                                  GraphReader.defaults()
                                      .read(cut, file.toString())
                                      .graph()
                                      .edgeCount())
                              .as("%s cut to %d bytes", file, length)
                              .isEqualTo(4);
                        } catch (GraphFormatException e) {
                          assertThat(e).hasMessageStartingWith(file.toString());
                        }
                      }
                    }));
  }

  @TestFactory
  Stream<DynamicTest> damageGivesAGraphOrACleanRefusal() throws IOException {
    return samples("")
        .map(
            file ->
                dynamicTest(
                    file.getFileName().toString(),
                    () -> {
                      Random random = new Random(1);
                      byte[] whole = Files.readAllBytes(file);
                      for (int i = 0; i < MUTATIONS; i++) {
                        byte[] damaged = whole.clone();
                        damaged[random.nextInt(whole.length)] = whole[random.nextInt(whole.length)];
                        ReaderFuzzer.check(
                            GraphReader.defaults(), damaged, file.getFileName().toString());
                      }
                    }));
  }

  private static Stream<Path> samples(String folders) throws IOException {
    try (Stream<Path> files = Files.walk(Inputs.resource("samples"))) {
      return files
          .filter(Files::isRegularFile)
          .filter(
              file ->
                  folders.isEmpty() || file.getParent().getFileName().toString().matches(folders))
          .sorted()
          .toList()
          .stream();
    }
  }
}
