package dev.tricover.bench;

import dev.tricover.bench.peers.Locations;
import dev.tricover.bench.peers.ProcessRun;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The time and peak resident memory of whole commands, each beside a plain count. Needs GNU time.
 */
@Command(name = "CommandCosts")
final class CommandCosts extends Benchmark {
  private static final int ROWS = 2_000_000;
  private static final int GROUPS = 10_000;

  @Option(names = "--runs", description = "Of each command, in turns. The median counts.")
  private int runs = 3;

  /** A command, with the options for its JVM. */
  private record Case(String title, String javaOptions, List<Object> arguments) {
    Case(String title, String javaOptions, Object... arguments) {
      this(title, javaOptions, List.of(arguments));
    }
  }

  @Override
  void run() throws IOException {
    MarkdownTable table = new MarkdownTable("command", "seconds", "÷ count", "peak MiB");
    Path large = graphs.edgeList("kron22");
    compare(
        table,
        new Case("`count` of kron22", "", "count", large),
        new Case("the same with a heap of 128 MiB", "-Xmx128m", "count", large),
        new Case("`estimate`", "", "estimate", large));
    Path calls = writeCalls(large.resolveSibling("calls.csv"));
    compare(
        table,
        new Case("`count` of the table", "", "count", calls),
        new Case("`stats`", "", "stats", calls),
        new Case("`stats --group-by`", "", "stats", calls, "--group-by=group"),
        new Case("`temporal`", "", "temporal", calls, "--time=time", "--within=" + ROWS / 10));
    compare(
        table,
        new Case(
            "`count` of ten edges",
            "",
            "count",
            Locations.checkout().resolve("examples/friends.csv")));
  }

  private void compare(MarkdownTable table, Case... cases) throws IOException {
    double[][] seconds = new double[cases.length][runs];
    double[] peaks = new double[cases.length];
    for (int run = 0; run < runs; run++) {
      for (int i = 0; i < cases.length; i++) {
        ProcessRun done =
            ProcessRun.metered(cases[i].javaOptions(), cases[i].arguments().toArray());
        seconds[i][run] = done.seconds();
        peaks[i] = Math.max(peaks[i], done.peakBytes());
      }
    }
    for (int i = 0; i < cases.length; i++) {
      double median = Timed.median(seconds[i]);
      table.add(cases[i].title(), median, median / Timed.median(seconds[0]), (long) peaks[i] >> 20);
    }
  }

  /** Writes shuffled rows with text names. Each group has 40 vertices, 30 shared with the next. */
  private static Path writeCalls(Path file) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("source,target,group,time\n");
      for (int row = 0; row < ROWS; row++) {
        int group = random.nextInt(GROUPS);
        int u = 10 * group + random.nextInt(40);
        int v = 10 * group + random.nextInt(40);
        out.write("user" + u + ",user" + v + ",team" + group + "," + random.nextInt(ROWS) + "\n");
      }
    }
    return file;
  }
}
