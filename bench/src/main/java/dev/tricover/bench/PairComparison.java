package dev.tricover.bench;

import dev.tricover.Butterflies;
import dev.tricover.Graph;
import dev.tricover.Pairs;
import dev.tricover.Pairs.Score;
import dev.tricover.bench.graphs.GraphOptions;
import dev.tricover.bench.peers.ProcessRun;
import dev.tricover.io.GraphReader;
import dev.tricover.io.NamedGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times pairs and butterflies beside their peers. Fails if any sums of scores disagree. */
@Command(name = "PairComparison")
final class PairComparison extends Benchmark {
  /** The OpenMP peer's scores are floats. */
  private static final double TOLERANCE = 1e-4;

  private static final int GIVEN = 1_000_000;

  /** NetworkX scores this many of the given pairs, and its time is scaled up. */
  private static final int SAMPLE = 100_000;

  private static final int PEER_RUNS = 3;

  @Option(
      names = "--openmp",
      required = true,
      description =
          "A driver of the OpenMP peer. Given an edge list, a score's name and N, it prints"
              + " 'seconds:', and as 'result:' the sum of the best N scores.")
  private Path openMp = Path.of("");

  @Option(names = "--parbutterfly", required = true, description = "Its BipartiteButterflies.")
  private Path parButterfly = Path.of("");

  @Option(names = "--graph", description = "A benchmark graph. Default: the five real ones.")
  private List<String> names = new ArrayList<>(GraphOptions.REAL);

  @Option(
      names = "--two-mode",
      description = "A file to read as two-mode, beside the generated one.")
  private List<Path> twoModeFiles = new ArrayList<>();

  @Override
  void run() throws IOException {
    MarkdownTable pairs =
        new MarkdownTable(
            "seconds",
            "best 10",
            "÷",
            "`common`",
            "÷",
            "`jaccard`",
            "÷",
            "`adamic_adar`",
            "÷",
            "given",
            "÷");
    for (String name : names) {
      pairs.add(comparePairs(name, graphs.graph(name), graphs.edgeList(name)));
    }
    pairs.addMeans();

    MarkdownTable butterflies = new MarkdownTable("butterflies, seconds", "Tricover", "÷");
    Path generated = graphs.edgeList("two-mode");
    for (Path file : Stream.concat(twoModeFiles.stream(), Stream.of(generated)).toList()) {
      butterflies.add(compareButterflies(file, generated.resolveSibling("sides.txt")));
    }
    butterflies.addMeans();
  }

  private Object[] comparePairs(String name, Graph graph, Path file) throws IOException {
    List<Object> cells = new ArrayList<>(List.of(name));
    Timed<Double> best = timeSum(Pairs.of(graph).withEdges(true).perVertex(10), Score.COMMON);
    double theirs =
        pythonPeer("best_pairs", file).agreeing("result:", best.result(), 0).least("seconds:");
    cells.addAll(List.of(best.seconds(), theirs / best.seconds()));

    for (Score by : List.of(Score.COMMON, Score.JACCARD, Score.ADAMIC_ADAR)) {
      Timed<Double> top = timeSum(Pairs.of(graph).top(1000), by);
      String score = by.name().toLowerCase(Locale.ROOT);
      theirs =
          nativePeer("seconds:", "result:", top.result(), TOLERANCE, openMp, file, score, 1000);
      cells.addAll(List.of(top.seconds(), theirs / top.seconds()));
    }

    SplittableRandom random = new SplittableRandom(1);
    int[] u = random.ints(GIVEN, 0, graph.vertexCount()).toArray();
    int[] v = random.ints(GIVEN, 0, graph.vertexCount()).toArray();
    Timed<double[][]> given =
        Timed.of(() -> Pairs.score(graph, u, v, List.of(Score.JACCARD), execution()));
    Path sample = file.resolveSibling("given.txt");
    Files.write(sample, IntStream.range(0, SAMPLE).mapToObj(i -> u[i] + " " + v[i]).toList());
    double sum = Arrays.stream(given.result()[0], 0, SAMPLE).sum();
    theirs =
        pythonPeer("given_pairs", file, sample)
            .agreeing("result:", sum, ROUNDING)
            .least("seconds:");
    cells.addAll(List.of(given.seconds(), theirs * GIVEN / SAMPLE / given.seconds()));
    return cells.toArray();
  }

  private Object[] compareButterflies(Path file, Path sides) throws IOException {
    NamedGraph named = GraphReader.defaults().withTwoMode(true).read(file);
    writeSides(named, sides);
    Timed<Butterflies> ours = Timed.of(() -> Butterflies.of(named.graph(), execution()));
    double theirs = Double.POSITIVE_INFINITY;
    for (String order : List.of("SIDE", "DEG")) {
      List<Object> command = new ArrayList<>(List.of(parButterfly, "-countType", "BATCHS"));
      command.addAll(List.of("-per", "TOTAL", "-r", 0, "-rankType", order, sides));
      double count = ours.result().count().doubleValue();
      theirs = Math.min(theirs, nativePeer("Par :", "butterflies:", count, 0, command.toArray()));
    }
    return new Object[] {file.getFileName(), ours.seconds(), theirs / ours.seconds()};
  }

  /** Returns a peer's least time, having checked its result. Each follows a label in its output. */
  private double nativePeer(
      String clock, String result, double ours, double tolerance, Object... command)
      throws IOException {
    double least = Double.POSITIVE_INFINITY;
    for (int runs = 0;
        runs == 0 || (runs < PEER_RUNS && runs * least < Timed.REPEAT_SECONDS);
        runs++) {
      least =
          Math.min(
              least,
              ProcessRun.of(threads, command).agreeing(result, ours, tolerance).least(clock));
    }
    return least;
  }

  private Timed<Double> timeSum(Pairs pairs, Score by) {
    return Timed.of(
        () -> {
          double[] sum = {0};
          pairs.by(by).forEach((u, v, scores) -> (sum[0] += scores.get(by)) > 0, execution());
          return sum[0];
        });
  }

  /** Writes Ligra's form for two sides: their sizes, and then each one's offsets and neighbours. */
  private static void writeSides(NamedGraph named, Path file) throws IOException {
    Graph graph = named.graph();
    List<List<Integer>> sides = List.of(new ArrayList<>(), new ArrayList<>());
    int[] places = new int[graph.vertexCount()];
    for (int v = 0; v < places.length; v++) {
      List<Integer> side = sides.get(named.name(v).startsWith("left:") ? 0 : 1);
      places[v] = side.size();
      side.add(v);
    }
    StringBuilder text = new StringBuilder("AdjacencyHypergraph\n");
    sides.forEach(side -> text.append(side.size() + "\n" + graph.edgeCount() + "\n"));
    for (List<Integer> side : sides) {
      for (int i = 0, offset = 0; i < side.size(); offset += graph.degree(side.get(i++))) {
        text.append(offset).append('\n');
      }
      side.forEach(
          u -> Arrays.stream(graph.neighbors(u)).forEach(v -> text.append(places[v] + "\n")));
    }
    Files.writeString(file, text);
  }
}
