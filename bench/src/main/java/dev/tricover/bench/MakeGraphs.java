package dev.tricover.bench;

import dev.tricover.bench.graphs.GraphOptions;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes benchmark graphs as plain edge lists, and prints their paths. */
@Command(name = "bench/run MakeGraphs", mixinStandardHelpOptions = true)
public final class MakeGraphs implements Callable<Integer> {
  @Parameters(paramLabel = "GRAPH", description = "Such as road or kron22. Default: the eleven.")
  private List<String> names = List.of();

  @Mixin private GraphOptions graphs = new GraphOptions();

  public static void main(String[] args) {
    System.exit(new CommandLine(new MakeGraphs()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    for (String name : names.isEmpty() ? GraphOptions.ELEVEN : names) {
      System.out.println(graphs.edgeList(name));
    }
    return 0;
  }
}
