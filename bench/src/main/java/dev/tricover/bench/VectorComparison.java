package dev.tricover.bench;

import dev.tricover.bench.graphs.GraphOptions;
import dev.tricover.bench.peers.Counters;
import dev.tricover.bench.peers.TimedCount;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Times the warm count in JVMs with and without the Vector API, in turns. */
@Command(name = "bench/run VectorComparison", mixinStandardHelpOptions = true)
public final class VectorComparison implements Callable<Integer> {
  private static final String VECTOR_API = "--add-modules=jdk.incubator.vector";
  private static final int WARM_SECONDS = 4;
  private static final int TURNS = 3;

  @Parameters(paramLabel = "GRAPH", description = "Default: ${DEFAULT-VALUE}.")
  private List<String> names = List.of("BlogCatalog", "kron18", "kron20");

  @Mixin private GraphOptions graphs = new GraphOptions();

  public static void main(String[] args) {
    System.exit(new CommandLine(new VectorComparison()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    System.out.println(Markdown.header("count, seconds", "scalar", "vector", "scalar ÷ vector"));
    Counters counters = new Counters(Runtime.getRuntime().availableProcessors());
    for (String name : names) {
      Path file = graphs.edgeList(name);
      TimedCount scalar = counters.tricoverLibrary(file, WARM_SECONDS);
      TimedCount vector = counters.tricoverLibrary(file, WARM_SECONDS, VECTOR_API);
      for (int turn = 1; turn < TURNS; turn++) {
        scalar = scalar.least(counters.tricoverLibrary(file, WARM_SECONDS));
        vector = vector.least(counters.tricoverLibrary(file, WARM_SECONDS, VECTOR_API));
      }
      scalar.requireSameCount(vector, "on " + name + ", the two kernels");
      double ratio = scalar.countSeconds() / vector.countSeconds();
      System.out.println(Markdown.row(name, scalar.countSeconds(), vector.countSeconds(), ratio));
    }
    return 0;
  }
}
