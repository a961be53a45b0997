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
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times {@code auto} beside each of its plans, forced, in turns within one warm JVM. */
@Command(name = "PlanComparison")
final class PlanComparison extends Benchmark {
  private static final Plan[] PLANS = Plan.values();
  private static final int LEAST_ROUNDS = 5;

  /** A plan is stopped when it has taken this many times as long as auto, and a little more. */
  private static final int HOPELESS = 4;

  private static final double GRACE_SECONDS = 0.1;

  @Parameters(paramLabel = "GRAPH", description = "Default: all benchmark graphs.")
  private List<String> names = List.of();

  @Option(names = "--seconds", description = "Time spent on each graph, at least.")
  private double seconds = 4;

  @Override
  void run() throws IOException {
    List<String> columns = new ArrayList<>(List.of("milliseconds", "auto", "its plan"));
    Arrays.stream(PLANS).forEach(plan -> columns.add(plan.label()));
    columns.add("auto ÷ best");
    MarkdownTable table = new MarkdownTable(columns.toArray(String[]::new));
    List<String> all =
        Stream.of(GraphOptions.ELEVEN, GraphOptions.CALIBRATION, GraphOptions.HELD_OUT)
            .flatMap(List::stream)
            .toList();
    for (String name : names.isEmpty() ? all : names) {
      table.add(compare(name, Graphs.rows(graphs.graph(name))));
    }
  }

  private Object[] compare(String name, Rows rows) {
    double auto = Double.POSITIVE_INFINITY;
    double[] forced = new double[PLANS.length];
    Arrays.fill(forced, Double.POSITIVE_INFINITY);
    String picked = "";
    long begun = System.nanoTime();
    for (int round = 0; round < LEAST_ROUNDS || Timed.secondsSince(begun) < seconds; round++) {
      long start = System.nanoTime();
      Engine.Result result;
      try (Team team = Teams.open(execution())) {
        result = Engine.count(rows, team);
      }
      auto = Math.min(auto, Timed.secondsSince(start));
      picked = result.plan().label();
      for (int i = 0; i < PLANS.length; i++) {
        if (round < 2 || forced[i] < HOPELESS * auto + GRACE_SECONDS / round) {
          double limit = HOPELESS * auto + GRACE_SECONDS;
          forced[i] = Math.min(forced[i], time(rows, PLANS[i], result.triangles(), limit));
        }
      }
    }
    List<Object> cells = new ArrayList<>(List.of(name, 1000 * auto, picked));
    Arrays.stream(forced).forEach(time -> cells.add(1000 * time));
    cells.add(auto / Arrays.stream(forced).min().orElseThrow());
    return cells.toArray();
  }

  /** Returns the seconds of one forced count, or infinity if it passed the limit. */
  private double time(Rows rows, Plan plan, long expected, double limit) {
    long start = System.nanoTime();
    Execution limited =
        execution()
            .withProgress(
                (stage, done, total) -> {
                  if (Timed.secondsSince(start) > limit) {
                    throw new CancellationException();
                  }
                });
    try (Team team = Teams.open(limited)) {
      if (Engine.count(rows, plan, team) != expected) {
        throw new IllegalStateException(plan.label() + " disagrees with auto");
      }
    } catch (CancellationException e) {
      return Double.POSITIVE_INFINITY;
    }
    return Timed.secondsSince(start);
  }
}
