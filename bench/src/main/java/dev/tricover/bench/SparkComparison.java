package dev.tricover.bench;

import dev.tricover.Cover;
import dev.tricover.Graph;
import dev.tricover.Triangles;
import dev.tricover.bench.spark.Trial;
import dev.tricover.bench.spark.Trial.Result;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.traffic.TrafficModel;
import dev.tricover.internal.traffic.Wedges;
import dev.tricover.io.GraphReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Sets Tricover beside GraphX and GraphFrames, or its own plans beside the traffic model. Every
 * counter gets the same JVM options, cores, partitions, warm-up and meter, and every count is
 * checked against the local engine.
 */
@Command(name = "SparkComparison")
final class SparkComparison extends Benchmark {
  private static final double MEGABYTE = 1e6;

  @Parameters(
      paramLabel = "GRAPH",
      description = "Edge lists, or benchmark graphs by name. Default: ${DEFAULT-VALUE}.")
  private List<String> names = List.of("cnr-2000", "twitter_combined", "kron18", "road");

  @Option(names = "--partitions", split = ",", description = "Default: ${DEFAULT-VALUE}.")
  private List<Integer> partitions = List.of(8);

  @Option(names = "--heap", description = "Of each counter's JVM. Default: ${DEFAULT-VALUE}.")
  private String heap = "8g";

  @Option(
      names = "--plans",
      split = ",",
      paramLabel = "COVER/EXCHANGE",
      description = "Compare these plans' totals, without the peers; as in bfs/all,cut/auto.")
  private List<String> plans = List.of();

  private final List<Path> files = new ArrayList<>();
  private final List<Graph> loaded = new ArrayList<>();

  @Override
  void run() throws IOException {
    for (String name : names) {
      Path file = Files.isRegularFile(Path.of(name)) ? Path.of(name) : graphs.edgeList(name);
      files.add(file);
      loaded.add(GraphReader.defaults().read(file).graph());
    }
    for (int p : partitions) {
      System.out.println("\n" + threads + " cores, p = " + p);
      if (plans.isEmpty()) {
        compareWithPeers(p);
      } else {
        comparePlans(p);
      }
    }
  }

  /** Each ratio is against the better peer on that graph. */
  private void compareWithPeers(int p) throws IOException {
    List<Result> ours = trial(Trial.TRICOVER, p);
    List<Result> graphX = trial(Trial.GRAPHX, p);
    List<Result> frames = trial(Trial.GRAPHFRAMES, p);
    MarkdownTable table =
        new MarkdownTable(
            "graph", "GraphX, s", "GraphFrames, s", "Tricover, s", "÷", "Tricover, MB", "÷");
    for (int i = 0; i < files.size(); i++) {
      Result our = ours.get(i);
      Result x = graphX.get(i);
      Result frame = frames.get(i);
      double time = Math.min(x.seconds(), frame.seconds()) / our.seconds();
      double bytes = Math.min(x.megabytes(), frame.megabytes()) / our.megabytes();
      table.add(
          label(i), x.seconds(), frame.seconds(), our.seconds(), time, our.megabytes(), bytes);
    }
    table.addMeans();
    System.out.println("\nA dash is a peer that was stopped after " + Trial.MOST_SECONDS + " s.");
  }

  private void comparePlans(int p) throws IOException {
    List<List<Result>> results = new ArrayList<>();
    for (String plan : plans) {
      results.add(trial(plan, p));
    }
    MarkdownTable table =
        new MarkdownTable("graph", "plan", "MB", "model, MB", "ordered wedges, MB");
    for (int i = 0; i < files.size(); i++) {
      TrafficModel model = model(loaded.get(i), p);
      double wedges = model.bytesOfWedges((double) orderedWedges(loaded.get(i)));
      for (int plan = 0; plan < plans.size(); plan++) {
        double megabytes = results.get(plan).get(i).megabytes();
        table.add(
            label(i), plans.get(plan), megabytes, model.modelBytes() / MEGABYTE, wedges / MEGABYTE);
      }
    }
  }

  private static TrafficModel model(Graph graph, int p) {
    Cover cover = Cover.breadthFirst(graph);
    int depth = cover.search().orElseThrow().depth();
    return new TrafficModel(graph.vertexCount(), graph.edgeCount(), cover.ratio(), 0, depth, p);
  }

  private static long orderedWedges(Graph graph) {
    try (Team alone = new Team(1, (stage, done, total) -> {})) {
      return Wedges.ordered(Graphs.rows(graph), alone);
    }
  }

  private List<Result> trial(String counter, int p) throws IOException {
    List<Result> results = Trial.run(counter, threads, p, heap, graphs.edgeList("kron14"), files);
    for (int i = 0; i < files.size(); i++) {
      long found = results.get(i).triangles();
      long expected = Triangles.count(loaded.get(i));
      if (results.get(i).finished() && found != expected) {
        throw new IOException(counter + " gave " + found + " on " + label(i) + ", not " + expected);
      }
    }
    return results;
  }

  private String label(int i) {
    return String.valueOf(files.get(i).getFileName()).replaceFirst("\\.txt$", "");
  }
}
