package dev.tricover.bench;

import dev.tricover.Execution;
import dev.tricover.bench.graphs.GraphOptions;
import dev.tricover.bench.peers.Locations;
import dev.tricover.bench.peers.ProcessRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that all benchmarks take, and the entry point that {@code bench/run} calls. */
@Command(mixinStandardHelpOptions = true)
public abstract class Benchmark implements Callable<Integer> {
  /** Sums of fractions differ between programs by their rounding. */
  static final double ROUNDING = 1e-9;

  @Mixin GraphOptions graphs = new GraphOptions();

  @Option(names = "--threads", description = "For Tricover and its peers. Default: all cores.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--python", description = "A Python that has the peers from PyPI.")
  private Path python = Path.of("python3");

  Benchmark() {}

  public static void main(String[] args) {
    CommandLine all = new CommandLine(CommandLine.Model.CommandSpec.create().name("bench/run"));
    List.of(
            new ProcessComparison(),
            new PeerComparison(),
            new MeasureComparison(),
            new PairComparison(),
            new NullModelComparison(),
            new TemporalComparison(),
            new SparkComparison(),
            new CommandCosts(),
            new PlanComparison(),
            new ProductGraph(),
            new MakeGraphs())
        .forEach(all::addSubcommand);
    System.exit(all.execute(args));
  }

  /** Prints the results, and throws if two programs disagree. */
  abstract void run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    run();
    return 0;
  }

  final Execution execution() {
    return Execution.defaults().withThreads(threads);
  }

  /** Runs a job of {@code python/bench/peers.py}. */
  final ProcessRun pythonPeer(Object... arguments) throws IOException {
    Stream<Path> script = Stream.of(python, Locations.checkout().resolve("python/bench/peers.py"));
    return ProcessRun.of(threads, Stream.concat(script, Stream.of(arguments)).toArray());
  }
}
