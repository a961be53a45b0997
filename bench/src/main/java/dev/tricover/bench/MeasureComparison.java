package dev.tricover.bench;

import dev.tricover.Clustering;
import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.Triangles;
import dev.tricover.Trusses;
import dev.tricover.bench.graphs.GraphOptions;
import dev.tricover.bench.peers.MeasurePeers;
import dev.tricover.bench.peers.PeerFiles;
import dev.tricover.io.GraphReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Times the counts at vertices beside the plain count and igraph, and the truss decomposition
 * beside GBBS. Fails if any results disagree.
 */
@Command(name = "bench/run MeasureComparison", mixinStandardHelpOptions = true)
public final class MeasureComparison implements Callable<Integer> {
  /** A call is repeated for this long, and at least twice, so that its best time is a warm one. */
  private static final double REPEAT_SECONDS = 1.5;

  private static final double TOLERANCE = 1e-9;

  @Parameters(
      paramLabel = "GRAPH",
      description = "A graph file, or a benchmark graph's name. Default: the real ones and kron18.")
  private List<String> names = GraphOptions.ELEVEN.subList(0, 6);

  @Option(names = "--gbbs", required = true, description = "GBBS's KTruss binary.")
  private Path gbbsBinary = Path.of("");

  @Option(names = "--python", description = "A Python with igraph. Default: ${DEFAULT-VALUE}.")
  private Path python = Path.of("/usr/bin/python3");

  @Option(names = "--threads", description = "For Tricover and GBBS. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private GraphOptions graphs = new GraphOptions();

  private record Timed<T>(T result, double first, double best) {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new MeasureComparison()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    List<String> trussRows = new ArrayList<>();
    System.out.println(
        Markdown.header(
            "at vertices, seconds",
            "count",
            "igraph",
            "Tricover",
            "Tricover ÷ count",
            "igraph ÷ Tricover",
            "first"));
    Path file = Files.createTempFile("tricover-peer", ".txt");
    try {
      for (String name : names) {
        Graph graph = load(name);
        System.out.println(compareClustering(name, graph, file));
        trussRows.add(compareTrusses(name, graph, file));
      }
    } finally {
      Files.deleteIfExists(file);
    }
    System.out.println();
    System.out.println(
        Markdown.header(
            "trusses, seconds", "largest k", "GBBS", "Tricover", "GBBS ÷ Tricover", "first"));
    trussRows.forEach(System.out::println);
    return 0;
  }

  private Graph load(String name) throws IOException {
    return Files.isRegularFile(Path.of(name))
        ? GraphReader.defaults().read(Path.of(name)).graph()
        : graphs.graph(name.replace("kron:", "kron"));
  }

  private String compareClustering(String name, Graph graph, Path file) throws IOException {
    Timed<Long> count = time(() -> Triangles.count(graph, execution()));
    Timed<Clustering> ours = time(() -> Clustering.of(graph, execution()));
    PeerFiles.writeEdgeList(graph, file);
    MeasurePeers.LocalClustering igraph = MeasurePeers.igraph(python, file);
    double sum = ours.result().mean() * graph.vertexCount();
    if (count.result() != ours.result().triangleCount()
        || Math.abs(sum - igraph.sum()) > TOLERANCE * sum) {
      throw new IOException("on " + name + ", the counts at vertices disagree");
    }
    return Markdown.row(
        name,
        count.best(),
        igraph.seconds(),
        ours.best(),
        ours.best() / count.best(),
        igraph.seconds() / ours.best(),
        ours.first());
  }

  private String compareTrusses(String name, Graph graph, Path file) throws IOException {
    Timed<Trusses> ours = time(() -> Trusses.of(graph, execution()));
    PeerFiles.writeLigra(graph, file);
    Map<Integer, Long> edges = edgesByTrussness(ours.result());
    double best = Double.POSITIVE_INFINITY;
    for (double spent = 0; spent < REPEAT_SECONDS; ) {
      long start = System.nanoTime();
      MeasurePeers.Trussness gbbs = MeasurePeers.gbbs(gbbsBinary, file, threads);
      if (!gbbs.edges().equals(edges)) {
        throw new IOException("on " + name + ", trusses disagree: " + edges + ", " + gbbs.edges());
      }
      best = Math.min(best, gbbs.seconds());
      spent += secondsSince(start);
    }
    return Markdown.row(
        name, ours.result().maxK(), best, ours.best(), best / ours.best(), ours.first());
  }

  private Execution execution() {
    return Execution.defaults().withThreads(threads);
  }

  private static Map<Integer, Long> edgesByTrussness(Trusses trusses) {
    Map<Integer, Long> edges = new TreeMap<>();
    for (int k = 2; k <= trusses.maxK(); k++) {
      edges.put(k, trusses.edgeCount(k) - trusses.edgeCount(k + 1));
    }
    edges.values().removeIf(count -> count == 0);
    return edges;
  }

  private static <T> Timed<T> time(Supplier<T> call) {
    long begin = System.nanoTime();
    T result = call.get();
    double first = secondsSince(begin);
    double best = first;
    do {
      long start = System.nanoTime();
      result = call.get();
      best = Math.min(best, secondsSince(start));
    } while (secondsSince(begin) < REPEAT_SECONDS);
    return new Timed<>(result, first, best);
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
