package dev.tricover.io;

import dev.tricover.Execution;
import dev.tricover.Merge;
import dev.tricover.io.internal.LargeRead;
import dev.tricover.io.internal.Loader;
import dev.tricover.io.internal.WorkspaceOptions;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.names.RawEdges;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.source.UnreadableException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
 * are detected; each {@code with} method overrules one of them. Direction and weights are kept only
 * on request, repeated edges merge, and loops are dropped. {@link NamedGraph#diagnostics()} says
 * what was assumed and what is in doubt. Damaged or ambiguous input is refused whole, with a {@link
 * GraphFormatException}; a missing file is a {@link java.nio.file.NoSuchFileException}. The message
 * of every {@link IOException} is a sentence for the user, which names this class's methods.
 *
 * <p>Reading takes time and memory linear in the input, whatever the ids are, and gives the same
 * result on any number of threads. An interrupt ends it with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class GraphReader {
  /** Feeds a loader with paths or with a stream. */
  private interface Feed {
    RawEdges.Result load(Loader loader) throws IOException;
  }

  private final ReadOptions options;
  private final Execution execution;
  private final Wording wording;

  private final WorkspaceOptions workspace;

  GraphReader(ReadOptions options, Execution execution, Wording wording) {
    this(options, execution, wording, WorkspaceOptions.ofHeap(wording));
  }

  private GraphReader(
      ReadOptions options, Execution execution, Wording wording, WorkspaceOptions workspace) {
    this.workspace = workspace;
    this.options = options;
    this.execution = execution;
    this.wording = wording;
  }

  /** Returns the reader that detects everything and uses every core. */
  public static GraphReader defaults() {
    return new GraphReader(ReadOptions.DETECT, Execution.defaults(), Wording.LIBRARY);
  }

  /**
   * Returns a copy that reads this format, as {@code --format} does. With {@link Format#EDGELIST},
   * every row is an edge and every name is taken as it is, without a warning.
   */
  public GraphReader withFormat(Format format) {
    return with(Option.FORMAT, Objects.requireNonNull(format, "format").name());
  }

  /**
   * Returns a copy that decodes text with this charset, as {@code --encoding} does. A byte-order
   * mark still decides first.
   */
  public GraphReader withEncoding(Charset encoding) {
    return with(Option.ENCODING, encoding.name());
  }

  /**
   * Returns a copy that splits rows at this character, as {@code --separator} does. A space stands
   * for any run of spaces and tabs.
   *
   * @throws IllegalArgumentException for a line end, a double quote or a character outside ASCII
   */
  public GraphReader withSeparator(char separator) {
    return with(Option.SEPARATOR, separator);
  }

  /**
   * Returns a copy in which a row of a table or of neighbours is a comment exactly if it starts
   * with one of these characters, as with {@code --comments}. The empty string turns comments off.
   *
   * @throws IllegalArgumentException for anything but ASCII's punctuation, or for a double quote
   */
  public GraphReader withComments(String marks) {
    return with(Option.COMMENTS, Objects.requireNonNull(marks, "marks"));
  }

  /**
   * Returns a copy that takes the first row of a table as a header, or as data, as {@code --header}
   * and {@code --no-header} do.
   */
  public GraphReader withHeader(boolean header) {
    return with(Option.HEADER, header);
  }

  /**
   * Returns a copy that takes one end of each edge from this column of a table, as {@code --source}
   * does. A column is given by its name, in any letter case, or by its number from 1.
   */
  public GraphReader withSource(String column) {
    return with(Option.SOURCE, Objects.requireNonNull(column, "column"));
  }

  /**
   * Returns a copy that takes the other end of each edge from this column, as {@code --target}
   * does.
   */
  public GraphReader withTarget(String column) {
    return with(Option.TARGET, Objects.requireNonNull(column, "column"));
  }

  /**
   * Returns a copy that keeps only the edges that also pass this condition, as {@code --where}
   * does. The vertices of the others stay. A read is refused if it has no such column, or must
   * order text.
   *
   * @param condition a column or an attribute, one of {@code = != < <= > >=}, and a value, as in
   *     {@code "weight>=2"}
   * @throws IllegalArgumentException if the condition is not of that form
   */
  public GraphReader withWhere(String condition) {
    return with(Option.WHERE, Objects.requireNonNull(condition, "condition"));
  }

  /**
   * Returns a copy for which the two endpoint columns are two kinds of thing, or surely one, as
   * with {@code --two-mode} and {@code --no-two-mode}. Two kinds keep their names apart, as {@code
   * left:1} and {@code right:1}.
   */
  public GraphReader withTwoMode(boolean twoMode) {
    return with(Option.TWO_MODE, twoMode);
  }

  /**
   * Returns a copy that reads this sheet, variable, array or JSON list of a file that has several,
   * as {@code --part} does. A refusal lists the names that there are.
   */
  public GraphReader withPart(String name) {
    return with(Option.PART, Objects.requireNonNull(name, "name"));
  }

  /**
   * Returns a copy that names the vertices of GraphML, GEXF and JSON by their labels, or by their
   * ids, as with {@code --labels}. A label that repeats gets its id added, as in {@code Ann (n7)}.
   */
  public GraphReader withLabels(boolean labels) {
    return with(Option.LABELS, labels);
  }

  /** Returns a copy for which a warning is an error, or is not, as with {@code --strict}. */
  public GraphReader withStrict(boolean strict) {
    return with(Option.STRICT, strict);
  }

  /**
   * Returns a copy that keeps directions in {@link NamedGraph#network}, as {@code --directed} does.
   * An arc runs from source to target, or from row to column. What a file declares undirected or
   * symmetric is both arcs.
   */
  public GraphReader withDirected(boolean directed) {
    return with(Option.DIRECTED, directed);
  }

  /**
   * Returns a copy that keeps weights in {@link NamedGraph#network}, as {@code --weight} does. A
   * read is refused if a weight is missing or not a finite number, or if repeats disagree and no
   * {@linkplain #withMerge merge} is chosen.
   *
   * @param column a column or an attribute; "weight" is also a format's own value
   */
  public GraphReader withWeight(String column) {
    return with(Option.WEIGHT, Objects.requireNonNull(column, "column"));
  }

  /**
   * Returns a copy that merges the weights of repeats in this way, as {@code --merge} does. All but
   * {@link Merge#COUNT} need {@link #withWeight}, or a read throws {@link IllegalStateException}.
   */
  public GraphReader withMerge(Merge merge) {
    return with(Option.MERGE, merge.name());
  }

  /** Returns a copy that runs as {@code execution} says; it reports bytes, as stage "Reading". */
  public GraphReader withExecution(Execution execution) {
    return new GraphReader(
        options, Objects.requireNonNull(execution, "execution"), wording, workspace);
  }

  /**
   * Returns a copy whose {@link #open} keeps its working file in this folder, as with {@code
   * --temp}. The default is the system's temporary folder.
   */
  public GraphReader withTemp(Path folder) {
    return new GraphReader(
        options, execution, wording, workspace.in(Objects.requireNonNull(folder, "folder")));
  }

  /**
   * Returns a copy whose {@link #open} plans for this many bytes of the heap, in place of all of
   * it. It is no hard limit, and {@code read} and {@code inspect} ignore it.
   *
   * @throws IllegalArgumentException if {@code bytes} is not positive
   */
  public GraphReader withMemory(long bytes) {
    return new GraphReader(options, execution, wording, workspace.within(bytes));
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
    return read(requireSome(paths), loader -> loader.load(paths));
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the stream; its extension is a hint where content cannot decide
   */
  public NamedGraph read(InputStream in, String name) throws IOException {
    Objects.requireNonNull(in, "in");
    return read(List.of(name), loader -> loader.load(in));
  }

  /**
   * Opens a graph that may be larger than memory. The input is read now, as {@link #read(Path)}
   * reads it. The caller closes the graph.
   *
   * @throws IOException also if the working file cannot be written
   * @throws IllegalStateException if the vertices alone do not fit, or if this reader keeps
   *     directions or weights
   */
  public LargeGraph open(Path path) throws IOException {
    return open(List.of(path));
  }

  /** Opens files and folders as the parts of one graph. */
  public LargeGraph open(List<Path> paths) throws IOException {
    return open(requireSome(paths), loader -> loader.load(paths));
  }

  /** Opens the graph in a stream, which is read once, to its end, and left open. */
  public LargeGraph open(InputStream in, String name) throws IOException {
    Objects.requireNonNull(in, "in");
    return open(List.of(name), loader -> loader.load(in));
  }

  /**
   * Reads the whole input as {@link #read(Path)} does, in the same time and memory, and returns how
   * it was read. A refusal is part of the result.
   *
   * @throws IOException only if the system cannot give the bytes
   */
  public Inspection inspect(Path path) throws IOException {
    return inspect(List.of(path));
  }

  /** Inspects files and folders as the parts of one graph. */
  public Inspection inspect(List<Path> paths) throws IOException {
    return inspect(requireSome(paths), loader -> loader.load(paths));
  }

  /** Inspects a stream, and leaves it open. */
  public Inspection inspect(InputStream in, String name) throws IOException {
    Objects.requireNonNull(in, "in");
    return inspect(List.of(name), loader -> loader.load(in));
  }

  private NamedGraph read(List<?> inputs, Feed feed) throws IOException {
    Loader loader = new Loader(inputs, options, execution);
    RawEdges.Result result = load(loader, feed);
    return new NamedGraph(result, loader.findings(), wording);
  }

  private LargeGraph open(List<?> inputs, Feed feed) throws IOException {
    if (options.directed() || options.weighted()) {
      throw new IllegalStateException("open keeps no directions or weights; use read");
    }
    Loader loader = new Loader(inputs, options, execution);
    LargeRead large = new LargeRead(workspace);
    loader.allow(large);
    LargeGraph graph = null;
    try {
      RawEdges.Result result = load(loader, feed);
      graph =
          new LargeGraph(
              result.countable(),
              result.names(),
              diagnostics(loader),
              execution,
              large.workspace());
      return graph;
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    } catch (OutOfMemoryError e) {
      large.blameVertices();
      throw e;
    } finally {
      if (graph == null) {
        large.close();
      }
    }
  }

  LargeGraph openKronecker(int scale, long seed) throws IOException {
    return open(List.of("kron:" + scale), loader -> loader.generate(scale, seed));
  }

  private RawEdges.Result load(Loader loader, Feed feed) throws IOException {
    try {
      return feed.load(loader);
    } catch (UnreadableException e) {
      throw e.published();
    } catch (Refusal e) {
      GraphFormatException refusal = new GraphFormatException(new Diagnostic(e.finding(), wording));
      refusal.setStackTrace(e.getStackTrace());
      throw refusal;
    }
  }

  private Inspection inspect(List<?> inputs, Feed feed) throws IOException {
    Loader loader = new Loader(inputs, options, execution);
    try {
      RawEdges.Result result = feed.load(loader);
      return new Inspection(loader, result, diagnostics(loader), wording);
    } catch (UnreadableException e) {
      throw e.published();
    } catch (Refusal e) {
      List<Diagnostic> all = diagnostics(loader);
      all.add(new Diagnostic(e.finding(), wording));
      return new Inspection(loader, null, all, wording);
    }
  }

  private List<Diagnostic> diagnostics(Loader loader) {
    return Diagnostic.of(loader.findings(), wording);
  }

  private static List<Path> requireSome(List<Path> paths) {
    if (paths.isEmpty()) {
      throw new IllegalArgumentException("there is no path to read");
    }
    return paths;
  }

  private GraphReader with(Option option, Object value) {
    return new GraphReader(options.with(option, value), execution, wording, workspace);
  }
}
