package dev.tricover.bench;

import dev.tricover.Graph;
import dev.tricover.bench.graphs.GraphOptions;
import dev.tricover.bench.peers.Counters;
import dev.tricover.bench.peers.PeerFiles;
import dev.tricover.bench.peers.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times Tricover beside gktc, GBBS and GAP, one at a time, and checks that all counts agree. */
@Command(name = "bench/run PeerComparison", mixinStandardHelpOptions = true)
public final class PeerComparison implements Callable<Integer> {
  @Parameters(paramLabel = "GRAPH", description = "Default: the eleven benchmark graphs.")
  private List<String> names = List.of();

  @Option(names = "--gktc", required = true, description = "The gktc binary.")
  private Path gktcBinary = Path.of("");

  @Option(names = "--gbbs", required = true, description = "GBBS's Triangle binary.")
  private Path gbbsBinary = Path.of("");

  @Option(names = "--gap", required = true, description = "GAP's tc binary.")
  private Path gapBinary = Path.of("");

  @Option(names = "--threads", description = "For every counter. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--runs", description = "Runs of each process; the least time counts.")
  private int runs = 3;

  @Mixin private GraphOptions graphs = new GraphOptions();

  private final List<Double> ratios = new ArrayList<>();
  private final List<String> processRows = new ArrayList<>();

  public static void main(String[] args) {
    System.exit(new CommandLine(new PeerComparison()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    System.out.println(
        Markdown.header(
            "count, seconds",
            "edges",
            "gktc",
            "GBBS",
            "GAP",
            "Tricover",
            "fastest peer ÷ Tricover",
            "first, cold"));
    for (String name : names.isEmpty() ? GraphOptions.ELEVEN : names) {
      compare(name);
    }
    System.out.println(
        "\nGeometric mean: " + Markdown.rounded(Markdown.geometricMean(ratios)) + "\n");
    System.out.println(
        Markdown.header(
            "whole process, seconds",
            "gktc",
            "GAP",
            "Tricover",
            "gktc ÷ Tricover",
            "GAP ÷ Tricover"));
    processRows.forEach(System.out::println);
    return 0;
  }

  private void compare(String name) throws IOException {
    Path text = graphs.edgeList(name);
    Path metis = text.resolveSibling(name + ".metis");
    Path ligra = text.resolveSibling(name + ".adj");
    Path linked = text.resolveSibling(name + ".el");
    Graph graph = graphs.graph(name);
    if (!Files.exists(linked)) {
      PeerFiles.writeMetis(graph, metis);
      PeerFiles.writeLigra(graph, ligra);
      Files.createLink(linked, text);
    }
    Counters counters = new Counters(threads);
    Timing gktc = Timing.bestOf(runs, () -> counters.gktc(gktcBinary, metis));
    Timing gbbs = counters.gbbs(gbbsBinary, ligra, runs);
    Timing gap = Timing.bestOf(runs, () -> counters.gap(gapBinary, linked, 1));
    // GAP's later trials are warm too; they only matter where it comes near the fastest.
    double nearest = Math.min(gktc.countSeconds(), gbbs.countSeconds());
    Timing gapWarm = gap.countSeconds() < 2 * nearest ? counters.gap(gapBinary, linked, 10) : gap;
    Timing warm = counters.tricoverWarm(text);
    Timing cold = Timing.bestOf(runs, () -> counters.tricoverCold(text));
    for (Timing other : List.of(gktc, gbbs, gap, gapWarm, cold)) {
      warm.requireSameCount(other, "on " + name + ", the counters");
    }
    double gapSeconds = Math.min(gap.countSeconds(), gapWarm.countSeconds());
    double ratio = Math.min(nearest, gapSeconds) / warm.countSeconds();
    ratios.add(ratio);
    System.out.println(
        Markdown.row(
            name,
            graph.edgeCount(),
            gktc.countSeconds(),
            gbbs.countSeconds(),
            gapSeconds,
            warm.countSeconds(),
            ratio,
            cold.countSeconds()));
    boolean allCores = threads == Runtime.getRuntime().availableProcessors();
    Timing whole = allCores ? Timing.bestOf(runs, () -> counters.tricoverPlain(text)) : cold;
    warm.requireSameCount(whole, "on " + name + ", Tricover's runs");
    processRows.add(
        Markdown.row(
            name,
            gktc.processSeconds(),
            gap.processSeconds(),
            whole.processSeconds(),
            gktc.processSeconds() / whole.processSeconds(),
            gap.processSeconds() / whole.processSeconds()));
  }
}
