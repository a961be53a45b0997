package dev.tricover.bench.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** How the peers' clustering and truss decomposition are started, and what they print. */
public final class MeasurePeers {
  /** The sum of igraph's local clustering coefficients, and the least time of its call. */
  public record LocalClustering(double sum, double seconds) {}

  /** The number of edges of each trussness from 2 on, and the times to supports and to trusses. */
  public record Trussness(List<Long> edges, double supportSeconds, double seconds) {}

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

  private MeasurePeers() {}

  /** igraph has one thread for this. */
  public static LocalClustering igraph(Path python, Path edgeList) throws IOException {
    Finished run = Finished.run(1, python, "-c", IGRAPH, edgeList);
    return new LocalClustering(run.least("sum:"), run.least("seconds:"));
  }

  /**
   * Runs AccTD once on a folder, with the vertices in the order "org" or "deg". Its times leave out
   * reading.
   */
  public static Trussness accTd(Path binary, Path folder, String order, int threads)
      throws IOException {
    Finished run = Finished.run(threads, binary, folder, order);
    double setUp =
        run.least("Total Reordering Time:")
            + run.least("Init Eid Time:")
            + run.least("Init EdgeSupport Time:");
    Path histogram = folder.resolve("ktruss-" + binary.getFileName() + ".histogram");
    List<Long> edges =
        Pattern.compile("\\d+")
            .matcher(Files.readString(histogram))
            .results()
            .map(count -> Long.valueOf(count.group()))
            .toList();
    return new Trussness(
        edges, setUp + run.least("TC time:"), setUp + run.least("Parallel K-Truss:"));
  }
}
