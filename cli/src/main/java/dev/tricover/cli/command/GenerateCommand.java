package dev.tricover.cli.command;

import dev.tricover.Graph;
import dev.tricover.cli.GraphCommand;
import dev.tricover.cli.Inputs;
import dev.tricover.cli.UsageException;
import dev.tricover.cli.export.EdgeTable;
import dev.tricover.cli.export.PairFile;
import dev.tricover.cli.output.Destination;
import dev.tricover.cli.table.Table;
import dev.tricover.cli.table.TableOptions;
import dev.tricover.io.NamedGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tricover generate}. */
@Command(
    name = "generate",
    description = {
      "Write a generated graph, or any input, as an edge list or Matrix Market.",
      "The name given to -o decides: .mtx is Matrix Market, the only one that keeps vertices"
          + " without edges; .csv and .tsv have a header and quote names; any other, or -, is"
          + " plain pairs. Add .gz to compress."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover generate rmat:17 -o rmat17.txt",
      "  tricover generate kron:20 --seed 7 -o kron20.mtx.gz",
      "  tricover generate network.graphml -o edges.csv"
    })
public final class GenerateCommand extends GraphCommand {
  private static final Set<String> TABLES = Set.of("csv", "tsv", "tab");
  private static final Set<String> MATRICES = Set.of("mtx", "mm");

  /** Endings that promise a format or a compression which this command does not write. */
  private static final Pattern NOT_WRITTEN =
      Pattern.compile(
          "gml|graphml|gexf|xml|net|paj|graph|metis|dimacs|gr|col|clq|adj|adjlist|dot|parquet|xlsx?"
              + "|json|jsonl|ndjson|xz|bz2|zst|lz4|zip|tar|tgz|7z");

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 1,
      description = "The seed of rmat: or kron:. Default: 1, which gives the paper's graphs.")
  private @Nullable Long seed;

  @Mixin private TableOptions tableOptions = new TableOptions();

  @Override
  protected void run() throws IOException {
    Path file = output();
    if (file == null) {
      throw new UsageException("generate needs -o FILE, or '-o -' for standard output.");
    } else if (seed != null && !Inputs.isGenerated(inputs().get(0))) {
      throw new UsageException("--seed goes with rmat:SCALE or kron:SCALE only.");
    }
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String plain = name.replaceFirst("\\.gz$", "");
    String ending = plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
    if (TABLES.contains(ending) || tableOptions.hasFormat()) {
      Table table = tableOptions.open(this);
      NamedGraph graph = loadSeeded();
      EdgeTable.write(table, graph, (u, v) -> true);
      noteIsolated(graph.graph());
    } else if (NOT_WRITTEN.matcher(ending).matches()) {
      throw new UsageException(
          "generate does not write ."
              + ending
              + ". Use .txt, .csv, .tsv or .mtx, and .gz if you like.");
    } else {
      writePairs(MATRICES.contains(ending), name.endsWith(".gz"));
    }
  }

  private void writePairs(boolean matrix, boolean gzip) throws IOException {
    Destination destination = destination();
    NamedGraph graph = loadSeeded();
    PairFile file = matrix ? PairFile.matrixMarket(graph, this::note) : PairFile.edgeList(graph);
    file.write(destination, gzip, execution().progress());
    if (!matrix) {
      noteIsolated(graph.graph());
    }
  }

  private NamedGraph loadSeeded() throws IOException {
    return load(seed == null ? Inputs.DEFAULT_SEED : seed);
  }

  private void noteIsolated(Graph graph) {
    long alone = IntStream.range(0, graph.vertexCount()).filter(v -> graph.degree(v) == 0).count();
    if (alone > 0) {
      note(
          (alone == 1 ? "1 vertex has no edge, and is" : alone + " vertices have no edge, and are")
              + " not in the edge list. A .mtx file keeps every vertex.");
    }
  }
}
