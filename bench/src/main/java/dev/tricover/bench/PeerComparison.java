package dev.tricover.bench;

import dev.tricover.Graph;
import dev.tricover.bench.graphs.GraphOptions;
import dev.tricover.bench.peers.Counters;
import dev.tricover.bench.peers.PeerFiles;
import dev.tricover.bench.peers.TimedCount;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times Tricover beside gktc, GBBS, GAP and Rapids, and checks that all counts agree. */
@Command(name = "PeerComparison")
final class PeerComparison extends Benchmark {
  private static final int WARM_SECONDS = 3;

  @Parameters(paramLabel = "GRAPH", description = "Default: the eleven benchmark graphs.")
  private List<String> names = GraphOptions.ELEVEN;

  @Option(names = "--held-out", description = "Take the six graphs on which nothing is tuned.")
  private boolean heldOut;

  @Option(names = "--gktc", required = true, description = "The gktc binary.")
  private Path gktcBinary = Path.of("");

  @Option(names = "--gbbs", required = true, description = "GBBS's Triangle binary.")
  private Path gbbsBinary = Path.of("");

  @Option(names = "--gap", required = true, description = "GAP's tc binary.")
  private Path gapBinary = Path.of("");

  @Option(names = "--rapids", required = true, description = "Rapids' tc binary.")
  private Path rapidsBinary = Path.of("");

  @Option(names = "--runs", description = "Runs of each process; the least time counts.")
  private int runs = 3;

  /** Runs a peer for some rounds in one process, if it can. */
  private interface Peer {
    TimedCount run(int rounds) throws IOException;
  }

  @Override
  void run() throws IOException {
    MarkdownTable table =
        new MarkdownTable(
            "count, seconds",
            "edges",
            "gktc",
            "GBBS",
            "GAP",
            "Rapids",
            "Tricover",
            "÷ warm",
            "÷ first call");
    for (String name : heldOut ? GraphOptions.HELD_OUT : names) {
      table.add(compare(name));
    }
    table.addMeans();
  }

  private Object[] compare(String name) throws IOException {
    Path text = graphs.edgeList(name);
    Path metis = graphs.file(name, ".metis", PeerFiles::writeMetis);
    Path ligra = graphs.file(name, ".adj", PeerFiles::writeLigra);
    Path pairs = graphs.file(name, ".bin", PeerFiles::writePairs);
    Path linked = graphs.file(name, ".el", PeerFiles::writeEdgeList);
    Graph graph = graphs.graph(name);
    Counters counters = new Counters(threads);
    TimedCount warm = counters.tricoverLibrary(text, WARM_SECONDS);
    TimedCount first = TimedCount.bestOf(runs, () -> counters.tricoverLibrary(text, 0));
    warm.requireSameCount(first, "on " + name + ", Tricover's runs");
    List<Object> cells = new ArrayList<>(List.of(name, graph.edgeCount()));
    double fastest = Double.POSITIVE_INFINITY;
    for (TimedCount peer :
        time(
            List.of(
                rounds -> counters.gktc(gktcBinary, metis),
                rounds -> counters.gbbs(gbbsBinary, ligra, rounds),
                rounds -> counters.gap(gapBinary, linked, rounds),
                rounds -> counters.rapids(rapidsBinary, pairs)))) {
      warm.requireSameCount(peer, "on " + name + ", the counters");
      fastest = Math.min(fastest, peer.countSeconds());
      cells.add(peer.countSeconds());
    }
    cells.add(warm.countSeconds());
    cells.addAll(List.of(fastest / warm.countSeconds(), fastest / first.countSeconds()));
    return cells.toArray();
  }

  /** Runs each peer once, and again, with warm rounds, if it comes near the fastest. */
  private List<TimedCount> time(List<Peer> peers) throws IOException {
    List<TimedCount> counts = new ArrayList<>();
    for (Peer peer : peers) {
      counts.add(peer.run(1));
    }
    double fastest = counts.stream().mapToDouble(TimedCount::countSeconds).min().orElseThrow();
    for (int i = 0; i < peers.size(); i++) {
      Peer peer = peers.get(i);
      if (counts.get(i).countSeconds() < 2 * fastest) {
        counts.set(i, counts.get(i).least(TimedCount.bestOf(runs, () -> peer.run(5))));
      }
    }
    return counts;
  }
}
