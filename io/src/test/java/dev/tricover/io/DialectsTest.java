package dev.tricover.io;

import static dev.tricover.io.Inputs.gzip;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import dev.tricover.Execution;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Writes random graphs in random dialects with a CSV library, and reads the same graph back. */
class DialectsTest {
  private static final List<String> PIECES =
      List.of("a", "Zo", "ë", " x", ",", ";", "\"", "'", "|", "\ty", "\nz", "#", "7");
  private static final List<List<String>> HEADERS =
      List.of(
          List.of("source", "target"),
          List.of("From", "TO"),
          List.of(":START_ID", ":END_ID"),
          List.of("src_id", "dst_id"));
  private static final List<String> ENCODINGS =
      List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252");

  @Property(seed = "4", tries = 1500)
  void aTableWithAHeaderReadsBackInAnyDialect(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<List<String>> pairs = pairs(random, names(random, true));
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3).subList(0, 2 + random.nextInt(3)));
    Collections.shuffle(order, random);
    StringWriter text = new StringWriter();
    CsvWriter.CsvWriterBuilder dialect =
        CsvWriter.builder()
            .fieldSeparator(",;\t|".charAt(random.nextInt(4)))
            .lineDelimiter(
                pick(random, List.of(LineDelimiter.LF, LineDelimiter.CRLF, LineDelimiter.CR)));
    try (CsvWriter csv =
        (random.nextBoolean() ? dialect.quoteStrategy(QuoteStrategies.ALWAYS) : dialect)
            .build(text)) {
      if (random.nextInt(4) == 0) {
        csv.writeRecord("Links of 2025");
      }
      csv.writeRecord(row(pick(random, HEADERS), "weight", "comment", order));
      for (List<String> pair : pairs) {
        csv.writeRecord(row(pair, random.nextInt(9) + ",5", pick(random, PIECES), order));
        if (random.nextInt(20) == 0) {
          csv.writeRecord(Collections.nCopies(order.size(), ""));
        }
      }
    }
    assertReadsBack(text.toString(), pairs, random);
  }

  @Property(seed = "5", tries = 1500)
  void aBareListReadsBackInAnyDialect(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<List<String>> pairs = pairs(random, names(random, false));
    String separator = pick(random, List.of(" ", "\t", ",", ", ", ";", "   ", " \t"));
    String rest =
        pick(
            random,
            List.of("", " ", separator + "0.5", separator + "17" + separator + "1300000000"));
    StringBuilder text =
        new StringBuilder(pick(random, List.of("", "# a graph, by \"me\n", "% x\n\n")));
    for (List<String> pair : pairs) {
      text.append(random.nextInt(9) == 0 ? " " : "")
          .append(String.join(separator, pair))
          .append(rest);
      text.append(pick(random, List.of("\n", "\n", "\r\n", "\r", "\n\n", "\n# note\n")));
    }
    assertReadsBack(
        random.nextBoolean() ? text.toString() : text.toString().stripTrailing(), pairs, random);
  }

  private static void assertReadsBack(String text, List<List<String>> pairs, Random random)
      throws IOException {
    String encoding = pick(random, ENCODINGS);
    boolean marked =
        encoding.startsWith("UTF") && (!encoding.equals("UTF-8") || random.nextBoolean());
    byte[] bytes = ((marked ? "\ufeff" : "") + text).getBytes(Charset.forName(encoding));
    InputStream in = new ByteArrayInputStream(random.nextInt(4) == 0 ? gzip(bytes) : bytes);
    NamedGraph named =
        GraphReader.defaults().withExecution(Execution.defaults().withThreads(1)).read(in, "input");
    Set<String> vertices = new HashSet<>();
    Set<Set<String>> edges = new HashSet<>();
    for (List<String> pair : pairs) {
      vertices.addAll(pair);
      if (!pair.get(0).equals(pair.get(1))) {
        edges.add(Set.copyOf(pair));
      }
    }
    assertThat(Inputs.names(named)).as(text).containsExactlyInAnyOrderElementsOf(vertices);
    assertThat(Inputs.edges(named).stream().map(edge -> Set.of(edge.split("~", -1))))
        .as(text)
        .containsExactlyInAnyOrderElementsOf(edges);
  }

  private static List<String> names(Random random, boolean anyText) {
    int kind = random.nextInt(4);
    List<String> names = new ArrayList<>();
    for (int i = 3 + random.nextInt(12); i > 0; i--) {
      String word =
          anyText
              ? pick(random, PIECES).strip() + "q" + pick(random, PIECES) + pick(random, PIECES)
              : "né";
      names.add(
          kind == 0
              ? "" + (i + 1)
              : kind == 1 ? "" + random.nextLong() : kind == 2 ? "0" + i : word + i);
    }
    return names;
  }

  /** Starts with a path, so that the first row is known by its names to be an edge. */
  private static List<List<String>> pairs(Random random, List<String> names) {
    List<List<String>> pairs = new ArrayList<>(List.of(names.subList(0, 2), names.subList(1, 3)));
    for (int i = random.nextInt(90); i > 0; i--) {
      pairs.add(List.of(pick(random, names), pick(random, names)));
    }
    return pairs;
  }

  private static List<String> row(
      List<String> pair, String third, String fourth, List<Integer> order) {
    return order.stream().map(List.of(pair.get(0), pair.get(1), third, fourth)::get).toList();
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
