package dev.tricover.io;

import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.io.internal.write.CsvCells;
import dev.tricover.io.internal.write.Destination;
import dev.tricover.io.internal.write.FileEnding;
import dev.tricover.io.internal.write.Gzipped;
import dev.tricover.io.internal.write.OutputFile;
import dev.tricover.io.internal.write.PairFile;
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
 *   <li>{@code .mtx}: Matrix Market, which has no names, and alone keeps vertices without edges;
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

  /** Returns the writer that guards against formulas. */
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
   * Writes a network under the text of these names, which must differ from each other.
   *
   * @throws IOException also if a name needs quotes, and the format has none
   */
  public void write(Network network, IntFunction<?> names, Path file) throws IOException {
    FileEnding ending = FileEnding.of(file);
    if (ending.isNeverWritten() || ending.isJson() || ending.isPage()) {
      throw new IllegalArgumentException(
          "a graph is written as .csv, .tsv, .mtx or .txt, and not as ." + ending.format());
    }
    Destination destination = OutputFile.of(file);
    content(network, v -> String.valueOf(names.apply(v)), ending)
        .write(ending.gzip() ? new Gzipped(destination) : destination, (stage, done, total) -> {});
  }

  private PairFile content(Network network, IntFunction<String> names, FileEnding ending)
      throws IOException {
    if (ending.isMatrixMarket()) {
      return PairFile.matrixMarket(network, names, note -> {});
    } else if (!ending.isData()) {
      return PairFile.edgeList(network, names);
    }
    return PairFile.table(
        network,
        rawNames ? names : v -> CsvCells.guard(names.apply(v)),
        ending.isTabbed() ? '\t' : ',');
  }
}
