package dev.tricover.bench.peers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** How the peers' clustering and truss decomposition are started, and what they print. */
public final class MeasurePeers {
  /** The sum of igraph's local clustering coefficients, and the least time of its call. */
  public record LocalClustering(double sum, double seconds) {}

  /** The number of edges of each trussness that occurs, and the time of the decomposition. */
  public record Trussness(Map<Integer, Long> edges, double seconds) {}

  /** Repeats the call for about two seconds. The graph is read before the clock starts. */
  private static final String IGRAPH =
      """
      import igraph, math, sys, time
      graph = igraph.Graph.Read_Edgelist(sys.argv[1], directed=False)
      end = time.perf_counter() + 2
      while time.perf_counter() < end:
          start = time.perf_counter()
          local = graph.transitivity_local_undirected(mode="zero")
          print("seconds:", time.perf_counter() - start)
      print("sum:", math.fsum(local))
      """;

  /** GBBS prints this for each round; its k is the triangles left, two below the trussness. */
  private static final Pattern ROUND = Pattern.compile("k = (\\d+) iter = \\d+ #edges = (\\d+)");

  private MeasurePeers() {}

  /** igraph has one thread for this. */
  public static LocalClustering igraph(Path python, Path edgeList) throws IOException {
    Finished run = Finished.run(1, python, "-c", IGRAPH, edgeList);
    return new LocalClustering(run.least("sum:"), run.least("seconds:"));
  }

  /** GBBS's KTruss runs once in a process; its time leaves out reading. */
  public static Trussness gbbs(Path binary, Path ligra, int threads) throws IOException {
    Finished run = Finished.run(threads, binary, "-s", "-rounds", 1, ligra);
    Map<Integer, Long> edges = new TreeMap<>();
    ROUND
        .matcher(run.output())
        .results()
        .forEach(
            round ->
                edges.merge(
                    Integer.parseInt(round.group(1)) + 2, Long.valueOf(round.group(2)), Long::sum));
    return new Trussness(edges, run.least("### Running Time:"));
  }
}
