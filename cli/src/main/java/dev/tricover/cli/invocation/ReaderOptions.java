package dev.tricover.cli.invocation;

import static dev.tricover.io.internal.message.Option.COMMENTS;
import static dev.tricover.io.internal.message.Option.ENCODING;
import static dev.tricover.io.internal.message.Option.FORMAT;
import static dev.tricover.io.internal.message.Option.HEADER;
import static dev.tricover.io.internal.message.Option.LABELS;
import static dev.tricover.io.internal.message.Option.PART;
import static dev.tricover.io.internal.message.Option.SEPARATOR;
import static dev.tricover.io.internal.message.Option.SOURCE;
import static dev.tricover.io.internal.message.Option.STRICT;
import static dev.tricover.io.internal.message.Option.TARGET;
import static dev.tricover.io.internal.message.Option.TWO_MODE;
import static dev.tricover.io.internal.message.Option.WHERE;

import dev.tricover.Execution;
import dev.tricover.cli.failure.Suggestions;
import dev.tricover.cli.failure.UsageException;
import dev.tricover.io.Diagnostic;
import dev.tricover.io.Format;
import dev.tricover.io.GraphReader;
import dev.tricover.io.LargeGraph;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.bridge.Readers;
import dev.tricover.io.internal.option.ReadOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read the input. */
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

  @Option(
      names = "--where",
      paramLabel = "'COLUMN OP VALUE'",
      order = 506,
      description =
          "Keep only the edges that pass, as in 'weight>=2'. OP is =, !=, <, <=, > or >=. Repeat it for \"and\".")
  private List<String> conditions = new ArrayList<>();

  @Option(
      names = "--two-mode",
      negatable = true,
      order = 507,
      description =
          "The endpoint columns are, or are not, two kinds of thing, each with its own names.")
  private @Nullable Boolean twoMode;

  @Option(
      names = "--comments",
      paramLabel = "CHARS",
      order = 508,
      description =
          "The marks that begin a comment, or none. Default: # and %%, unless names begin so.")
  private @Nullable String comments;

  @Option(
      names = "--part",
      paramLabel = "NAME",
      order = 509,
      description = "The sheet, variable, array or JSON list to read, in a file that has several.")
  private @Nullable String part;

  @Option(
      names = "--labels",
      order = 510,
      description = "Name the vertices of GraphML, GEXF and JSON by their labels, not their ids.")
  private boolean labels;

  @Option(names = "--strict", order = 511, description = "Make every warning an error.")
  private boolean strict;

  /** Returns what these options ask of a read. */
  public ReadOptions options() {
    ReadOptions options = ReadOptions.DETECT;
    options = with(options, FORMAT, format);
    options = with(options, ENCODING, encoding == null ? null : charset(encoding).name());
    options = with(options, SEPARATOR, separator);
    options = with(options, HEADER, header);
    options = with(options, SOURCE, source);
    options = with(options, TARGET, target);
    options = with(options, TWO_MODE, twoMode);
    options = with(options, COMMENTS, comments);
    options = with(options, PART, part);
    options = labels ? options.with(LABELS, true) : options;
    for (String condition : conditions) {
      options = with(options, WHERE, condition);
    }
    return strict ? options.with(STRICT, true) : options;
  }

  /** Returns the reader that these options describe, whose messages name them. */
  public GraphReader reader() {
    return Readers.of(options(), dev.tricover.io.internal.message.Wording.COMMAND_LINE);
  }

  /** Loads the one graph that {@code inputs} name, and passes the reader's notes on. */
  public NamedGraph load(
      List<String> inputs, ArcRequest arcs, long seed, Execution execution, Subcommand command)
      throws IOException {
    requireFit(inputs.get(0), arcs);
    NamedGraph graph =
        Inputs.load(inputs, arcs.applyTo(reader()), seed, command.console().in(), execution);
    finish(inputs.get(0), graph.diagnostics(), graph.graph().edgeCount(), command);
    return graph;
  }

  /** As {@link #load}, for a graph that may be larger than memory. */
  LargeGraph open(List<String> inputs, DiskOptions disk, Execution execution, Subcommand command)
      throws IOException {
    requireFit(inputs.get(0), ArcRequest.NONE);
    LargeGraph graph =
        Inputs.open(inputs, disk.applyTo(reader()), command.console().in(), execution);
    finish(inputs.get(0), graph.diagnostics(), graph.edgeCount(), command);
    return graph;
  }

  private void requireFit(String input, ArcRequest arcs) {
    boolean generated = Inputs.isGenerated(input);
    if (generated && (!conditions.isEmpty() || Boolean.TRUE.equals(twoMode))) {
      throw new UsageException(input + " has no columns, so it takes no --where or --two-mode.");
    } else if (generated && arcs.weighted()) {
      throw new UsageException(
          input + " has no weights or repeats, so it takes no --weight or --merge.");
    }
  }

  private void finish(String input, List<Diagnostic> diagnostics, long edges, Subcommand command) {
    if (Inputs.isGenerated(input) && options().settings().size() > (strict ? 1 : 0)) {
      command.note(
          "--format, --separator and their kin describe a file to read, and do nothing for "
              + input
              + ".");
    }
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.kind() == Diagnostic.Kind.NOTE) {
        command.note(diagnostic.message());
      } else {
        command.warn(diagnostic.message());
      }
    }
    if (edges > COLLECT_ABOVE_EDGES) {
      // The raw edges are now garbage. Unasked, the JVM would take fresh memory before theirs.
      System.gc();
    }
  }

  private static ReadOptions with(
      ReadOptions options, dev.tricover.io.internal.message.Option option, @Nullable Object value) {
    try {
      return value == null ? options : options.with(option, value);
    } catch (IllegalArgumentException e) {
      throw new UsageException(option.flag() + ": " + e.getMessage());
    }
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
}
