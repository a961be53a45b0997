package dev.tricover.io;

import dev.tricover.Execution;
import dev.tricover.io.internal.Loader;
import dev.tricover.io.internal.Notes;
import dev.tricover.io.internal.ReadOptions;
import dev.tricover.io.internal.names.RawEdges;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Reads a graph from files or a stream. Immutable and thread-safe.
 *
 * <pre>{@code
 * NamedGraph named = GraphReader.defaults().read(Path.of("edges.csv.gz"));
 * long triangles = Triangles.count(named.graph());
 * }</pre>
 *
 * <p>The compression, the format, the encoding, the separator, the header and the endpoint columns
 * are detected; each {@code with} method overrules one of them. Direction and weights are ignored,
 * repeated edges merge, and loops are dropped. {@link NamedGraph#notes()} says what was assumed.
 * Damaged or ambiguous input is refused whole, with a {@link GraphFormatException}. The message of
 * every {@link IOException} is a sentence for the user, which names the command line's options.
 *
 * <p>Reading takes time and memory linear in the input, whatever the ids are, and gives the same
 * result on any number of threads. An interrupt ends it with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class GraphReader {
  private final ReadOptions options;
  private final Execution execution;

  private GraphReader(ReadOptions options, Execution execution) {
    this.options = options;
    this.execution = execution;
  }

  /** Returns the reader that detects everything and uses every core. */
  public static GraphReader defaults() {
    return new GraphReader(ReadOptions.DETECT, Execution.defaults());
  }

  /** Returns a copy that reads this format, as {@code --format} does. */
  public GraphReader withFormat(Format format) {
    return with(options.withFormat(Objects.requireNonNull(format, "format")));
  }

  /**
   * Returns a copy that decodes text with this charset, as {@code --encoding} does. A byte-order
   * mark still decides first.
   */
  public GraphReader withEncoding(Charset encoding) {
    return with(options.withEncoding(encoding.name()));
  }

  /**
   * Returns a copy that splits rows at this character, as {@code --separator} does. A space stands
   * for any run of spaces and tabs.
   *
   * @throws IllegalArgumentException for a line end, a double quote or a character outside ASCII
   */
  public GraphReader withSeparator(char separator) {
    if (separator == '\n' || separator == '\r' || separator == '"' || separator > 127) {
      throw new IllegalArgumentException(
          "a separator is an ASCII character other than a line end or a double quote");
    }
    return with(options.withSeparator(separator));
  }

  /**
   * Returns a copy that takes the first row of a table as a header, or as data, as {@code --header}
   * and {@code --no-header} do.
   */
  public GraphReader withHeader(boolean header) {
    return with(options.withHeader(header));
  }

  /**
   * Returns a copy that takes one end of each edge from this column of a table, as {@code --source}
   * does. A column is given by its name, in any letter case, or by its number from 1.
   */
  public GraphReader withSource(String column) {
    return with(options.withSource(Objects.requireNonNull(column, "column")));
  }

  /**
   * Returns a copy that takes the other end of each edge from this column, as {@code --target}
   * does.
   */
  public GraphReader withTarget(String column) {
    return with(options.withTarget(Objects.requireNonNull(column, "column")));
  }

  /** Returns a copy that runs as {@code execution} says; it reports bytes, as stage "Reading". */
  public GraphReader withExecution(Execution execution) {
    return new GraphReader(options, Objects.requireNonNull(execution, "execution"));
  }

  /** Reads a file, a named pipe, or a folder whose files are the parts of one graph. */
  public NamedGraph read(Path path) throws IOException {
    return read(List.of(path));
  }

  /**
   * Reads files and folders as the parts of one graph.
   *
   * @throws IllegalArgumentException if {@code paths} is empty
   */
  public NamedGraph read(List<Path> paths) throws IOException {
    if (paths.isEmpty()) {
      throw new IllegalArgumentException("there is no path to read");
    }
    Notes notes = new Notes();
    return named(Loader.load(paths, options, execution, notes), notes);
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the stream; its extension is a hint where content cannot decide
   */
  public NamedGraph read(InputStream in, String name) throws IOException {
    Objects.requireNonNull(in, "in");
    Objects.requireNonNull(name, "name");
    Notes notes = new Notes();
    return named(Loader.load(in, name, options, execution, notes), notes);
  }

  private static NamedGraph named(RawEdges.Result result, Notes notes) {
    return new NamedGraph(result.graph(), result.names(), notes.list());
  }

  private GraphReader with(ReadOptions changed) {
    return new GraphReader(changed, execution);
  }
}
