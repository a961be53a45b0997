package dev.tricover.bench;

import dev.tricover.Clustering;
import dev.tricover.Execution;
import dev.tricover.Network;
import dev.tricover.NullModel;
import dev.tricover.Triad;
import dev.tricover.TriadCensus;
import dev.tricover.bench.graphs.GraphOptions;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Times samples with their clustering beside NetworKit, or checks that the default swaps suffice.
 */
@Command(name = "NullModelComparison")
final class NullModelComparison extends Benchmark {
  private static final int SAMPLES = 20;

  /** The samples at ten times the default swaps. */
  private static final int LONG_SAMPLES = 4;

  /** Chance gives a higher Student's t about once in 10,000 comparisons of these sample sizes. */
  private static final double LARGEST_T = 4.7;

  @Parameters(paramLabel = "GRAPH", description = "Default: the five real ones.")
  private List<String> names = GraphOptions.REAL;

  @Option(names = "--mixing", description = "Compare the means at 10 and at 100 swaps instead.")
  private boolean mixing;

  @Override
  void run() throws IOException {
    if (mixing) {
      checkMixing();
      return;
    }
    MarkdownTable table = new MarkdownTable("20 samples, seconds", "NetworKit", "Tricover", "÷");
    for (String name : names) {
      NullModel model = NullModel.ofDegrees(Network.of(graphs.graph(name)));
      long start = System.nanoTime();
      draw(model, SAMPLES);
      double ours = Timed.secondsSince(start);
      double theirs = SAMPLES * pythonPeer("null_model", graphs.edgeList(name)).least("seconds:");
      table.add(name, theirs, ours, theirs / ours);
    }
    table.addMeans();
  }

  private void checkMixing() throws IOException {
    MarkdownTable table = new MarkdownTable("largest t", "undirected", "mutual", "arcs");
    for (String name : names) {
      Network directed = graphs.directed(name);
      table.add(
          name,
          largestT(NullModel.ofDegrees(Network.of(directed.graph()))),
          largestT(NullModel.ofDegrees(directed)),
          largestT(NullModel.ofArcs(directed)));
    }
  }

  /** Returns the largest Student's t between a figure's means at 10 and at 100 swaps. */
  private double largestT(NullModel model) {
    List<double[]> usual = draw(model, SAMPLES);
    List<double[]> longer = draw(model.withSwaps(100).withSeed(2), LONG_SAMPLES);
    double largest = 0;
    for (int i = 0; i < usual.get(0).length; i++) {
      double variance = (squares(usual, i) + squares(longer, i)) / (SAMPLES + LONG_SAMPLES - 2);
      double error = Math.sqrt(variance / SAMPLES + variance / LONG_SAMPLES);
      double difference = Math.abs(mean(usual, i) - mean(longer, i));
      largest = Math.max(largest, difference == 0 ? 0 : difference / error);
    }
    if (largest > LARGEST_T) {
      throw new IllegalStateException("more swaps move a mean, with t = " + largest);
    }
    return largest;
  }

  private List<double[]> draw(NullModel model, int samples) {
    return model.measure(samples, NullModelComparison::figures, execution());
  }

  /** Returns transitivity and mean clustering, or with directions the 13 connected triads. */
  private static double[] figures(Network sample, Execution execution) {
    if (!sample.isDirected()) {
      Clustering clustering = Clustering.of(sample.graph(), execution);
      return new double[] {clustering.transitivity(), clustering.mean()};
    }
    TriadCensus census = TriadCensus.of(sample, execution);
    Stream<Triad> connected = Stream.of(Triad.values()).filter(Triad::isConnected);
    return connected.mapToDouble(type -> census.count(type).doubleValue()).toArray();
  }

  private static double mean(List<double[]> samples, int figure) {
    return samples.stream().mapToDouble(sample -> sample[figure]).average().orElseThrow();
  }

  private static double squares(List<double[]> samples, int figure) {
    double mean = mean(samples, figure);
    return samples.stream().mapToDouble(sample -> Math.pow(sample[figure] - mean, 2)).sum();
  }
}
