package dev.tricover.bench.peers;

import dev.tricover.Network;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** igraph's triad census and Barrat transitivity, each on its one thread. */
public final class NetworkPeers {
  /** The counts of the 13 connected triads, and the seconds of the call. */
  public record Census(List<Long> connected, double seconds) {}

  /** The graph is read before the clock starts. */
  private static final String READ =
      """
      import igraph, math, os, signal, sys, time
      rows = [line.split() for line in open(sys.argv[1])]
      graph = igraph.Graph([(int(row[0]), int(row[1])) for row in rows], directed=sys.argv[2] == "true")
      """;

  /** The call cannot be interrupted, so it runs in a child that an alarm ends. */
  private static final String CENSUS =
      """
      if os.fork() == 0:
          signal.alarm(int(sys.argv[3]))
          start = time.perf_counter()
          counts = list(graph.triad_census())
          print("seconds:", time.perf_counter() - start)
          print(*(f"triads: {int(count)}" for count in counts[3:]), flush=True)
          os._exit(0)
      sys.exit(os.waitstatus_to_exitcode(os.wait()[1]) not in (0, -signal.SIGALRM))
      """;

  private static final String BARRAT =
      """
      graph.es["weight"] = [float(row[2]) for row in rows]
      end = time.perf_counter() + 3
      while time.perf_counter() < end:
          start = time.perf_counter()
          local = graph.transitivity_local_undirected(mode="zero", weights="weight")
          print("seconds:", time.perf_counter() - start)
      print("sum:", math.fsum(local))
      """;

  private NetworkPeers() {}

  /** Returns nothing if the census does not end within so many seconds. */
  public static Optional<Census> census(Path python, Network network, Path file, int seconds)
      throws IOException {
    write(network, file);
    Finished run = Finished.run(1, python, "-c", READ + CENSUS, file, true, seconds);
    List<Long> counts =
        Pattern.compile("triads: (\\d+)")
            .matcher(run.output())
            .results()
            .map(count -> Long.valueOf(count.group(1)))
            .toList();
    return counts.isEmpty()
        ? Optional.empty()
        : Optional.of(new Census(counts, run.least("seconds:")));
  }

  public static MeasurePeers.LocalClustering barrat(Path python, Network network, Path file)
      throws IOException {
    write(network, file);
    Finished run = Finished.run(1, python, "-c", READ + BARRAT, file, false);
    return new MeasurePeers.LocalClustering(run.least("sum:"), run.least("seconds:"));
  }

  private static void write(Network network, Path file) throws IOException {
    NumberWriter.writeFile(
        file,
        text -> {
          for (int u = 0; u < network.graph().vertexCount(); u++) {
            for (int v : network.graph().neighbors(u)) {
              if (network.isDirected() ? network.hasArc(u, v) : u < v) {
                text.put(u, ' ').put(v, ' ').put(network.weight(u, v) + "\n");
              }
            }
          }
        });
  }
}
