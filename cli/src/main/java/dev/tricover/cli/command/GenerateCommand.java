package dev.tricover.cli.command;

import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.Inputs;
import dev.tricover.cli.invocation.Outlet;
import dev.tricover.cli.network.NetworkOptions;
import dev.tricover.cli.table.Table;
import dev.tricover.cli.table.TableOptions;
import dev.tricover.front.internal.failure.UsageException;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.write.FileEnding;
import dev.tricover.io.internal.write.FileEnding.Promise;
import dev.tricover.io.internal.write.GraphContent;
import dev.tricover.io.internal.write.PairFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tricover generate}. */
@Command(
    name = "generate",
    description = {
      "Write a generated graph, or any input, as an edge list or a graph file.",
      "The name given to -o decides: .graphml and .gexf keep the names and the vertices without"
          + " edges; .mtx is Matrix Market, which has no names; .csv and .tsv have a header and"
          + " quote names; any other, or -, is plain pairs. Add .gz to compress. Directions and"
          + " weights are kept if the options ask for them."
    },
    customSynopsis = "tricover generate [OPTIONS] INPUT... -o FILE",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover generate rmat:17 -o rmat17.txt",
      "  tricover generate kron:20 --seed 7 -o kron20.mtx.gz",
      "  tricover generate network.graphml --directed --weight weight -o edges.csv"
    })
public final class GenerateCommand extends GraphCommand {

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 1,
      description = "The seed of rmat: or kron:. Default: 1, which gives the paper's graphs.")
  private @Nullable Long seed;

  @Mixin private NetworkOptions networkOptions = new NetworkOptions();
  @Mixin private TableOptions tableOptions = new TableOptions();

  @Override
  protected void run() throws IOException {
    Path file = output();
    if (file == null) {
      throw new UsageException("generate needs -o FILE, or '-o -' for standard output.");
    } else if (seed != null && !Inputs.isGenerated(inputs().get(0))) {
      throw new UsageException("--seed goes with rmat:SCALE or kron:SCALE only.");
    }
    FileEnding ending = FileEnding.of(file);
    if (ending.isSeparated() || ending.isXml() || tableOptions.hasFormat()) {
      Table table = tableOptions.openTableOrGraph(this);
      NamedGraph graph = loadSeeded();
      table.write(GraphContent.of(network(graph), graph::name));
      if (!table.isGraphFile()) {
        noteIsolated(graph.graph());
      }
    } else {
      writePairs(outlets().open(file, inputs(), FileEnding.GRAPHS));
    }
  }

  private void writePairs(Outlet outlet) throws IOException {
    boolean matrix = outlet.ending().promise() == Promise.MTX;
    NamedGraph graph = loadSeeded();
    PairFile file =
        matrix
            ? PairFile.matrixMarket(network(graph), graph::name, this::note)
            : PairFile.edgeList(network(graph), v -> outlet.shown(graph.name(v)));
    file.write(outlet.destination(), execution().progress());
    if (!matrix) {
      noteIsolated(graph.graph());
    }
  }

  private NamedGraph loadSeeded() throws IOException {
    return load(networkOptions.request(), seed == null ? Inputs.DEFAULT_SEED : seed);
  }

  private Network network(NamedGraph graph) {
    return networkOptions.request().network(graph, execution());
  }

  private void noteIsolated(Graph graph) {
    long alone = IntStream.range(0, graph.vertexCount()).filter(v -> graph.degree(v) == 0).count();
    if (alone > 0) {
      note(
          (alone == 1 ? "1 vertex has no edge, and is" : alone + " vertices have no edge, and are")
              + " not in the edge list. A .graphml or .mtx file keeps every vertex.");
    }
  }
}
