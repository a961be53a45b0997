package dev.tricover.cli;

import dev.tricover.Execution;
import dev.tricover.io.Format;
import dev.tricover.io.GraphReader;
import dev.tricover.io.NamedGraph;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that overrule what the reader would detect. */
public final class ReaderOptions {
  /** Below this, what reading leaves behind is too little to be worth a collection. */
  private static final long COLLECT_ABOVE_EDGES = 1 << 24;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 500,
      description = "The input's format: ${COMPLETION-CANDIDATES}. Default: detected.",
      completionCandidates = FormatNames.class)
  private @Nullable Format format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 501,
      description = "The input's text encoding, such as UTF-8 or windows-1252.")
  private @Nullable String encoding;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      order = 502,
      description = "The input's separator: one character, or tab, space, comma or semicolon.")
  private @Nullable String separator;

  @Option(
      names = "--header",
      negatable = true,
      order = 503,
      description = "The first row is, or is not, a header.")
  private @Nullable Boolean header;

  @Option(
      names = "--source",
      paramLabel = "COLUMN",
      order = 504,
      description = "The column of an edge's one end: its name, or its number from 1.")
  private @Nullable String source;

  @Option(
      names = "--target",
      paramLabel = "COLUMN",
      order = 505,
      description = "The column of its other end.")
  private @Nullable String target;

  /** Returns the reader that these options describe. */
  public GraphReader reader() {
    GraphReader reader = GraphReader.defaults();
    try {
      reader = format == null ? reader : reader.withFormat(format);
      reader = encoding == null ? reader : reader.withEncoding(charset(encoding));
      reader = separator == null ? reader : reader.withSeparator(character(separator));
      reader = header == null ? reader : reader.withHeader(header);
      reader = source == null ? reader : reader.withSource(source);
      return target == null ? reader : reader.withTarget(target);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()).replaceFirst("\\.?$", "."));
    }
  }

  /** Loads the one graph that {@code inputs} name, and passes the reader's notes on. */
  public NamedGraph load(List<String> inputs, long seed, Execution execution, Subcommand command)
      throws IOException {
    NamedGraph graph = Inputs.load(inputs, reader(), seed, command.console().in(), execution);
    if (Inputs.isGenerated(inputs.get(0)) && isAnyGiven()) {
      command.note(
          "--format, --separator and their kin describe a file to read, and do nothing for "
              + inputs.get(0)
              + ".");
    }
    for (String note : graph.notes()) {
      command.note(note);
    }
    if (graph.graph().edgeCount() > COLLECT_ABOVE_EDGES) {
      // The raw edges are now garbage. Unasked, the JVM would take fresh memory before theirs.
      System.gc();
    }
    return graph;
  }

  private boolean isAnyGiven() {
    return Stream.of(format, encoding, separator, header, source, target)
        .anyMatch(Objects::nonNull);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          "unknown --encoding '"
              + name
              + "'."
              + Suggestions.didYouMean(name, Charset.availableCharsets().keySet()));
    }
  }

  private static char character(String separator) {
    return switch (separator.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      case "comma" -> ',';
      case "semicolon" -> ';';
      default -> {
        if (separator.length() != 1) {
          throw new UsageException(
              "--separator takes one character, or tab, space, comma or semicolon; not '"
                  + separator
                  + "'.");
        }
        yield separator.charAt(0);
      }
    };
  }
}
