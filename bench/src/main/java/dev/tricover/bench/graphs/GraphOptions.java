package dev.tricover.bench.graphs;

import dev.tricover.Generators;
import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.bench.peers.PeerFiles;
import dev.tricover.io.GraphReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Finds or makes the benchmark graphs by name, and keeps their files between runs. */
public final class GraphOptions {
  /** The graphs on which Tricover is compared with its peers. */
  public static final List<String> ELEVEN =
      List.of(
          "cnr-2000",
          "twitter_combined",
          "BlogCatalog",
          "soc-Epinions1",
          "email-Enron",
          "kron18",
          "kron20",
          "uniform",
          "road",
          "communities",
          "two-mode");

  /** Those of the eleven that are other people's data. */
  public static final List<String> REAL = ELEVEN.subList(0, 5);

  /** More shapes, which with the eleven set the costs by which the engine picks a plan. */
  public static final List<String> CALIBRATION =
      List.of(
          "attachment",
          "small-world",
          "mesh",
          "coauthors",
          "ca-HepPh",
          "usroads",
          "sparse",
          "geometric",
          "layers",
          "ring",
          "band",
          "wide-band",
          "hubs",
          "few-hubs",
          "stencil",
          "rmat19",
          "wiki-Vote",
          "musae_git",
          "cit-HepTh");

  /** Shapes and sizes that check the tuning. Tune nothing on these. */
  public static final List<String> HELD_OUT =
      List.of("terrain", "citations", "circuit", "power-law", "circles", "closure");

  @Option(
      names = "--data",
      paramLabel = "FOLDER",
      description = "Where the real graphs are; each file's name begins with its graph's.")
  private Path data = Path.of("data");

  @Option(
      names = "--work",
      paramLabel = "FOLDER",
      description = "Where the graphs' files are kept. Default: ${DEFAULT-VALUE}.")
  private Path work = Path.of("bench", "target", "graphs");

  /** Returns the graph's plain edge list: each edge once, on the vertices 0 to n - 1. */
  public Path edgeList(String name) throws IOException {
    Path file = Files.createDirectories(work).resolve(name + ".txt");
    if (!Files.exists(file)) {
      PeerFiles.writeEdgeList(withoutLoneVertices(make(name)), file);
    }
    return file;
  }

  /** Writes a graph in some format. */
  public interface Format {
    void write(Graph graph, Path file) throws IOException;
  }

  /** Returns the graph's file with this ending, and writes it first if it is not there. */
  public Path file(String name, String ending, Format format) throws IOException {
    Path file = edgeList(name).resolveSibling(name + ending);
    if (!Files.exists(file)) {
      format.write(graph(name), file);
    }
    return file;
  }

  public Graph graph(String name) throws IOException {
    return GraphReader.defaults().read(edgeList(name)).graph();
  }

  /** Returns the graph with its file's directions, or with random ones if it has none. */
  public Network directed(String name) throws IOException {
    if (!name.matches("kron\\d+")) {
      Network own = GraphReader.defaults().withDirected(true).read(realFile(name)).network();
      if (own.reciprocity() < 1) {
        return own;
      }
    }
    return RandomNetworks.directed(graph(name));
  }

  private Graph make(String name) throws IOException {
    return switch (name) {
      case "uniform" -> Synthetic.uniform();
      case "road" -> Synthetic.road();
      case "communities" -> Synthetic.communities();
      case "two-mode" -> Synthetic.twoMode();
      case "attachment" -> Synthetic.attachment();
      case "small-world" -> Synthetic.smallWorld();
      case "geometric" -> Synthetic.geometric();
      case "sparse" -> Synthetic.sparse();
      case "layers" -> Synthetic.layers();
      case "ring" -> Local.ring();
      case "band" -> Local.band();
      case "wide-band" -> Local.wideBand();
      case "hubs" -> Local.hubs();
      case "few-hubs" -> Synthetic.fewHubs();
      case "stencil" -> Local.stencil();
      case "rmat19" -> Generators.rmat(19);
      case "terrain" -> HeldOut.terrain();
      case "citations" -> HeldOut.citations();
      case "circuit" -> HeldOut.circuit();
      case "power-law" -> HeldOut.powerLaw();
      case "circles" -> HeldOut.circles();
      case "closure" -> HeldOut.closure();
      case "mesh" -> Synthetic.mesh();
      case "coauthors" -> Synthetic.coauthors();
      default ->
          name.matches("kron\\d+")
              ? Generators.kronecker(Integer.parseInt(name.substring("kron".length())))
              : GraphReader.defaults().read(realFile(name)).graph();
    };
  }

  private Path realFile(String name) throws IOException {
    String missing = "no file of " + name + " is in " + data + "; name its folder with --data";
    if (!Files.isDirectory(data)) {
      throw new IOException(missing);
    }
    try (Stream<Path> files = Files.list(data)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(name))
          .sorted()
          .findFirst()
          .orElseThrow(() -> new IOException(missing));
    }
  }

  /** An edge list cannot hold lone vertices, and every counter is to get the same graph. */
  private static Graph withoutLoneVertices(Graph graph) {
    int[] number = new int[graph.vertexCount()];
    Graph.Builder kept = Graph.builder();
    for (int v = 0, next = 0; v < number.length; v++) {
      number[v] = graph.degree(v) > 0 ? next++ : -1;
      for (int i = 0; i < graph.degree(v) && graph.neighbor(v, i) < v; i++) {
        kept.addEdge(number[graph.neighbor(v, i)], number[v]);
      }
    }
    return kept.build();
  }
}
