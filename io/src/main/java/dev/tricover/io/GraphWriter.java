package dev.tricover.io;

import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.ProgressListener;
import dev.tricover.io.internal.write.CsvCells;
import dev.tricover.io.internal.write.Destination;
import dev.tricover.io.internal.write.FileEnding;
import dev.tricover.io.internal.write.FileEnding.Promise;
import dev.tricover.io.internal.write.GraphContent;
import dev.tricover.io.internal.write.Gzipped;
import dev.tricover.io.internal.write.OutputFile;
import dev.tricover.io.internal.write.PairFile;
import dev.tricover.io.internal.write.PunctuatedWriter;
import dev.tricover.io.internal.write.Punctuation;
import dev.tricover.io.internal.write.XmlFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;

/**
 * Writes a graph to a file, which appears whole or not at all. Immutable and thread-safe.
 *
 * <pre>{@code
 * GraphWriter.defaults().write(named, Path.of("edges.csv.gz"));
 * }</pre>
 *
 * <p>The file's name chooses the format, and a further {@code .gz} compresses it:
 *
 * <ul>
 *   <li>{@code .csv}, {@code .tsv}: the columns {@code source}, {@code target} and any {@code
 *       weight};
 *   <li>{@code .graphml}, {@code .gexf}: the names, and the vertices without edges too;
 *   <li>{@code .mtx}: Matrix Market, which keeps every vertex but has no names;
 *   <li>any other: the same columns between spaces, with no header.
 * </ul>
 *
 * <p>A directed network has a line for each arc. A name that promises another format, such as
 * {@code .xlsx}, is an {@link IllegalArgumentException}.
 */
public final class GraphWriter {
  private final boolean rawNames;

  private GraphWriter(boolean rawNames) {
    this.rawNames = rawNames;
  }

  /**
   * Returns the default writer, which keeps names from being formulas; see {@link #withRawNames}.
   */
  public static GraphWriter defaults() {
    return new GraphWriter(false);
  }

  /**
   * Returns a copy that writes every name as it is, as {@code --raw-names} does. Otherwise a name
   * that a spreadsheet would run as a formula gets a leading apostrophe in CSV and TSV.
   */
  public GraphWriter withRawNames(boolean raw) {
    return new GraphWriter(raw);
  }

  /** Writes a graph whose vertices are named by their numbers. */
  public void write(Graph graph, Path file) throws IOException {
    write(NamedGraph.numbered(graph), file);
  }

  /** Writes a graph with its names, and any directions and weights that it was read with. */
  public void write(NamedGraph graph, Path file) throws IOException {
    write(graph.network(), graph::name, file);
  }

  /**
   * Writes a network, in which vertex v is called {@code String.valueOf(names.apply(v))}. The names
   * must all differ, or their vertices merge when the file is read.
   *
   * @throws IOException also if the format cannot hold a name, as XML cannot most control
   *     characters, nor a plain edge list a space
   */
  public void write(Network network, IntFunction<?> names, Path file) throws IOException {
    FileEnding ending = FileEnding.of(file);
    if (ending.promise() != Promise.NOTHING && !FileEnding.GRAPHS.contains(ending.promise())) {
      throw new IllegalArgumentException(
          "a graph is written as .csv, .tsv, .graphml, .gexf, .mtx or .txt, and not as ."
              + ending.format());
    }
    Destination destination =
        ending.gzip() ? new Gzipped(OutputFile.of(file)) : OutputFile.of(file);
    IntFunction<String> text = v -> String.valueOf(names.apply(v));
    ProgressListener silent = (stage, done, total) -> {};
    switch (ending.promise()) {
      case CSV -> writeTable(GraphContent.of(network, text), ",", destination);
      case TSV -> writeTable(GraphContent.of(network, text), "\t", destination);
      case GRAPHML, GEXF -> XmlFile.write(GraphContent.of(network, text), ending, destination);
      case MTX -> PairFile.matrixMarket(network, text, note -> {}).write(destination, silent);
      default -> PairFile.edgeList(network, text).write(destination, silent);
    }
  }

  private void writeTable(GraphContent graph, String separator, Destination destination)
      throws IOException {
    Punctuation punctuation = Punctuation.separated(graph.header(), separator);
    destination.write(
        out ->
            new PunctuatedWriter(out, punctuation, this::cell, graph.vertexCount(), graph.names())
                .writeAll(graph::writeRows));
  }

  private String cell(String name) {
    return CsvCells.quote(rawNames ? name : CsvCells.guard(name));
  }
}
