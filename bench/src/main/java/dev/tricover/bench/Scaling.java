package dev.tricover.bench;

import dev.tricover.Execution;
import dev.tricover.bench.graphs.GraphOptions;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.engine.Engine;
import dev.tricover.internal.engine.choice.Plan;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * Times {@code auto} on one thread and on all, in turns, clocks its sequential share, and counts
 * its reads.
 */
@Command(name = "bench/run Scaling", mixinStandardHelpOptions = true)
public final class Scaling implements Callable<Integer> {
  private static final int ROUNDS = 12;
  private static final int MANY_CORES = 64;

  @Parameters(paramLabel = "GRAPH", description = "Default: kron20 and uniform.")
  private List<String> names = List.of("kron20", "uniform");

  @Mixin private GraphOptions graphs = new GraphOptions();

  private record Clock(double seconds, double sequentialSeconds) {
    Clock least(Clock other) {
      return other.seconds < seconds ? other : this;
    }
  }

  public static void main(String[] args) {
    System.exit(new CommandLine(new Scaling()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    List<String> readRows = new ArrayList<>();
    int cores = Runtime.getRuntime().availableProcessors();
    System.out.println(
        Markdown.header(
            "graph",
            "1 thread, s",
            cores + " threads, s",
            "speed-up",
            "sequential, %",
            "Amdahl's bound at " + MANY_CORES));
    for (String name : names) {
      Rows rows = Graphs.rows(graphs.graph(name));
      readRows.add(reads(name, rows));
      Clock one = count(rows, 1);
      Clock all = count(rows, cores);
      for (int round = 1; round < ROUNDS; round++) {
        one = one.least(count(rows, 1));
        all = all.least(count(rows, cores));
      }
      double share = all.sequentialSeconds() / one.seconds();
      System.out.println(
          Markdown.row(
              name,
              one.seconds(),
              all.seconds(),
              one.seconds() / all.seconds(),
              100 * share,
              1 / (share + (1 - share) / MANY_CORES)));
    }
    System.out.println(
        "\n" + Markdown.header("graph", "plan", "rows scanned", "their entries", "matrix lines"));
    readRows.forEach(System.out::println);
    return 0;
  }

  private static String reads(String name, Rows rows) {
    try (Team team = Teams.open(Execution.defaults())) {
      Plan plan = Engine.count(rows, team).plan();
      if (plan != Plan.BY_ID && plan != Plan.BY_DEGREE && plan != Plan.HUB_BITS) {
        return Markdown.row(name, plan.label(), "-", "-", "-");
      }
      Reads reads = plan == Plan.BY_ID ? Reads.byId(rows) : Reads.byDegree(rows, team);
      return Markdown.row(name, plan.label(), reads.rows(), reads.entries(), reads.matrixLines());
    }
  }

  private static Clock count(Rows rows, int threads) {
    long start = System.nanoTime();
    long shared;
    try (Team team = Teams.open(Execution.defaults().withThreads(threads))) {
      Engine.count(rows, team);
      shared = team.sharedNanos();
    }
    long nanos = System.nanoTime() - start;
    return new Clock(nanos / 1e9, (nanos - shared) / 1e9);
  }
}
