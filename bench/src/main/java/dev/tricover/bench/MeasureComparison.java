package dev.tricover.bench;

import dev.tricover.Clustering;
import dev.tricover.EdgeTriangles;
import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.Triangles;
import dev.tricover.Trusses;
import dev.tricover.bench.graphs.GraphOptions;
import dev.tricover.bench.peers.MeasurePeers;
import dev.tricover.bench.peers.PeerFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Times the counts at vertices beside the plain count and igraph, and supports and trusses beside
 * AccTD. Fails if any results disagree.
 */
@Command(name = "bench/run MeasureComparison", mixinStandardHelpOptions = true)
public final class MeasureComparison implements Callable<Integer> {
  private static final double TOLERANCE = 1e-9;

  @Parameters(
      paramLabel = "GRAPH",
      description = "A benchmark graph's name. Default: seven of them.")
  private List<String> names =
      Stream.concat(GraphOptions.ELEVEN.stream().limit(6), Stream.of("communities")).toList();

  @Option(names = "--acctd", required = true, description = "AccTD's pkt-inter-shrink binary.")
  private Path accTdBinary = Path.of("");

  @Option(names = "--python", description = "A Python with igraph. Default: ${DEFAULT-VALUE}.")
  private Path python = Path.of("/usr/bin/python3");

  @Option(names = "--threads", description = "For Tricover and AccTD. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private GraphOptions graphs = new GraphOptions();

  private final List<Double> supportRatios = new ArrayList<>();
  private final List<Double> trussRatios = new ArrayList<>();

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
    for (String name : names) {
      Graph graph = graphs.graph(name);
      Timed<Long> count = Timed.of(() -> Triangles.count(graph, execution()));
      System.out.println(compareClustering(name, graph, count));
      trussRows.add(compareTrusses(name, graph, count.best()));
    }
    System.out.println();
    System.out.println(
        Markdown.header(
            "at edges, seconds",
            "supports",
            "÷ count",
            "AccTD ÷ supports",
            "largest k",
            "trusses",
            "AccTD's",
            "AccTD ÷ trusses"));
    trussRows.forEach(System.out::println);
    System.out.println(
        "\nGeometric means: supports ÷ count "
            + Markdown.rounded(Averages.geometricMean(supportRatios))
            + ", AccTD ÷ trusses "
            + Markdown.rounded(Averages.geometricMean(trussRatios)));
    return 0;
  }

  private String compareClustering(String name, Graph graph, Timed<Long> count) throws IOException {
    Timed<Clustering> ours = Timed.of(() -> Clustering.of(graph, execution()));
    MeasurePeers.LocalClustering igraph = MeasurePeers.igraph(python, graphs.edgeList(name));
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

  private String compareTrusses(String name, Graph graph, double countSeconds) throws IOException {
    double supports = Timed.of(() -> EdgeTriangles.of(graph, execution())).best();
    Timed<Trusses> ours = Timed.of(() -> Trusses.of(graph, execution()));
    List<Long> edges = edgesByTrussness(ours.result());
    Path folder = graphs.edgeList(name).resolveSibling(name);
    PeerFiles.writeRows(graph, folder);
    double theirSupports = Double.POSITIVE_INFINITY;
    double theirs = Double.POSITIVE_INFINITY;
    for (String order : List.of("org", "deg")) {
      for (long start = System.nanoTime(); Timed.secondsSince(start) < Timed.REPEAT_SECONDS; ) {
        MeasurePeers.Trussness run = MeasurePeers.accTd(accTdBinary, folder, order, threads);
        if (!run.edges().equals(edges)) {
          throw new IOException("on " + name + ", trusses disagree: " + edges + ", " + run.edges());
        }
        theirSupports = Math.min(theirSupports, run.supportSeconds());
        theirs = Math.min(theirs, run.seconds());
      }
    }
    supportRatios.add(supports / countSeconds);
    trussRatios.add(theirs / ours.best());
    return Markdown.row(
        name,
        supports,
        supports / countSeconds,
        theirSupports / supports,
        ours.result().maxK(),
        ours.best(),
        theirs,
        theirs / ours.best());
  }

  private Execution execution() {
    return Execution.defaults().withThreads(threads);
  }

  private static List<Long> edgesByTrussness(Trusses trusses) {
    return IntStream.rangeClosed(2, trusses.maxK())
        .mapToObj(k -> trusses.edgeCount(k) - trusses.edgeCount(k + 1))
        .toList();
  }
}
