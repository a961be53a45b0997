package dev.tricover.io;

import dev.tricover.Execution;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/**
 * Jazzer's target, which the script {@code io/fuzz} runs. Any input must give a graph whose names
 * find their vertices, or a {@link GraphFormatException} that names the file.
 */
public final class ReaderFuzzer {
  private static final String NAME = "fuzzed";

  private static GraphReader reader = oneThread();
  private static String extension = "";

  private ReaderFuzzer() {}

  /**
   * Takes a format's name, "incidence", "sif", or another word to leave the format to detection.
   */
  public static void fuzzerInitialize(String[] arguments) {
    for (Format format : Format.values()) {
      if (format.name().equalsIgnoreCase(arguments[0])) {
        reader = oneThread().withFormat(format);
      }
    }
    extension =
        arguments[0].equals("incidence") ? "_inc.tsv" : arguments[0].equals("sif") ? ".sif" : "";
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    check(reader, input, NAME + extension);
    GraphReader weighted = reader.withDirected(input.length % 2 == 0).withWeight("weight");
    check(weighted.withLabels(true), input, NAME + extension);
  }

  static void check(GraphReader reader, byte[] input, String name) throws IOException {
    NamedGraph named;
    try {
      named = reader.read(new ByteArrayInputStream(input), name);
    } catch (GraphFormatException e) {
      String message = e.getMessage();
      if (!message.startsWith(name) || message.chars().anyMatch(Character::isISOControl)) {
        throw new AssertionError("an unclean refusal: " + message, e);
      }
      return;
    }
    for (int vertex = 0; vertex < Math.min(1000, named.graph().vertexCount()); vertex++) {
      if (named.vertex(named.name(vertex)).orElse(-1) != vertex) {
        throw new AssertionError("the name of vertex " + vertex + " does not find it");
      }
    }
  }

  private static GraphReader oneThread() {
    return GraphReader.defaults().withExecution(Execution.defaults().withThreads(1));
  }
}
