package dev.tricover.bench;

import dev.tricover.Generators;
import dev.tricover.Graph;
import dev.tricover.TriangleEstimate;
import dev.tricover.Triangles;
import dev.tricover.bench.peers.Finished;
import dev.tricover.bench.peers.Locations;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The default estimate beside the count, each as the first call in a new JVM, as a command is. */
@Command(name = "bench/run EstimateComparison", mixinStandardHelpOptions = true)
public final class EstimateComparison implements Callable<Integer> {
  @Parameters(paramLabel = "SCALE", description = "Of kron:SCALE. Default: 18, 20 and 22.")
  private List<Integer> scales = List.of(18, 20, 22);

  @Option(names = "--child", hidden = true)
  private boolean child;

  public static void main(String[] args) {
    System.exit(new CommandLine(new EstimateComparison()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    if (child) {
      measure(Generators.kronecker(scales.get(0)));
      return 0;
    }
    System.out.println(
        Markdown.header("graph", "count, s", "estimate, s", "÷ count", "samples", "off by, %"));
    for (int scale : scales) {
      Finished run =
          Finished.run(
              1,
              Locations.java(),
              "-XX:MaxRAMPercentage=60",
              "-cp",
              System.getProperty("java.class.path"),
              getClass().getName(),
              "--child",
              scale);
      System.out.print("| kron:" + scale + " " + run.output());
    }
    return 0;
  }

  /** The two share next to no code, so neither warms the JVM for the other. */
  private static void measure(Graph graph) {
    long start = System.nanoTime();
    TriangleEstimate estimate = TriangleEstimate.of(graph);
    long estimated = System.nanoTime();
    long count = Triangles.count(graph);
    double countSeconds = (System.nanoTime() - estimated) / 1e9;
    double seconds = (estimated - start) / 1e9;
    System.out.println(
        Markdown.row(
            countSeconds,
            seconds,
            seconds / countSeconds,
            estimate.samples(),
            100.0 * (double) Math.abs(estimate.estimate() - count) / (double) count));
  }
}
