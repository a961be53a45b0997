package dev.tricover.bench;

import dev.tricover.bench.graphs.GraphOptions;
import dev.tricover.bench.peers.Counters;
import dev.tricover.bench.peers.PeerFiles;
import dev.tricover.bench.peers.TimedCount;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times {@code tricover count} and gktc as whole processes, in turns. */
@Command(name = "ProcessComparison")
final class ProcessComparison extends Benchmark {
  @Parameters(paramLabel = "GRAPH", description = "Default: the eleven benchmark graphs.")
  private List<String> names = GraphOptions.ELEVEN;

  @Option(names = "--gktc", required = true, description = "The gktc binary.")
  private Path gktc = Path.of("");

  @Option(names = "--runs", description = "The median counts. Default: 7.")
  private int runs = 7;

  @Override
  void run() throws IOException {
    MarkdownTable table =
        new MarkdownTable(
            "seconds", "gktc on METIS", "Tricover on METIS", "÷", "Tricover on the list", "÷");
    Counters counters = new Counters(threads);
    for (String name : names) {
      Path metis = graphs.file(name, ".metis", PeerFiles::writeMetis);
      Path list = graphs.file(name, ".tsv", PeerFiles::writeShuffled);
      double[][] seconds = new double[3][runs];
      // A first round fills the caches.
      for (int run = -1; run < runs; run++) {
        List<TimedCount> counts =
            List.of(
                counters.gktc(gktc, metis),
                counters.tricoverCommand(metis),
                counters.tricoverCommand(list));
        for (int i = 0; i < seconds.length; i++) {
          counts.get(i).requireSameCount(counts.get(0), "on " + name + ", the processes");
          seconds[i][Math.max(0, run)] = counts.get(i).processSeconds();
        }
      }
      double theirs = Timed.median(seconds[0]);
      double onMetis = Timed.median(seconds[1]);
      double onList = Timed.median(seconds[2]);
      table.add(name, theirs, onMetis, theirs / onMetis, onList, theirs / onList);
    }
    table.addMeans();
  }
}
