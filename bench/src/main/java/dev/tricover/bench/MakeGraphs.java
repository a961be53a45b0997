package dev.tricover.bench;

import dev.tricover.bench.graphs.GraphOptions;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes benchmark graphs as plain edge lists, and prints their paths. */
@Command(name = "MakeGraphs")
final class MakeGraphs extends Benchmark {
  @Parameters(paramLabel = "GRAPH", description = "Such as road or kron22. Default: the eleven.")
  private List<String> names = List.of();

  @Override
  void run() throws IOException {
    for (String name : names.isEmpty() ? GraphOptions.ELEVEN : names) {
      System.out.println(graphs.edgeList(name));
    }
  }
}
