package dev.tricover.bench.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** How each counter is started, and where it prints its answer and its time. */
public final class Counters {
  private final int threads;

  public Counters(int threads) {
    this.threads = threads;
  }

  /** gktc counts once in a process; its time covers ordering and counting. */
  public Timing gktc(Path binary, Path metis) throws IOException {
    Finished run = Finished.run(threads, binary, "-nthreads=" + threads, metis);
    return timing(run, "#triangles:", "total (/x i/o):");
  }

  public Timing gbbs(Path binary, Path ligra, int rounds) throws IOException {
    Finished run = Finished.run(threads, binary, "-s", "-rounds", rounds, ligra);
    return timing(run, "### Num triangles =", "### Running Time:");
  }

  /** GAP wants a name that ends in ".el". */
  public Timing gap(Path binary, Path edgeList, int trials) throws IOException {
    Finished run = Finished.run(threads, binary, "-s", "-a", "-n", trials, "-f", edgeList);
    long triangles = Long.parseLong(run.output().replaceFirst("(?s).*?(\\d+) triangles.*", "$1"));
    return new Timing(triangles, run.least("Trial Time:"), run.seconds());
  }

  /** Runs {@code ./tricover count}: a new JVM, and its first count. */
  public Timing tricoverCold(Path file) throws IOException {
    Finished run =
        Finished.run(threads, Finished.launcher(), "count", file, "--json", "--threads", threads);
    return timing(run, "\"triangles\":", "\"countSeconds\":");
  }

  /** Runs {@code ./tricover count FILE} and nothing else, so it uses every core. */
  public Timing tricoverPlain(Path file) throws IOException {
    Finished run = Finished.run(threads, Finished.launcher(), "count", file);
    String answer = run.output().lines().reduce("", (earlier, last) -> last);
    return new Timing(Long.parseLong(answer), Double.NaN, run.seconds());
  }

  /** Runs {@code ./tricover bench}, and takes the least of its warm counts. */
  public Timing tricoverWarm(Path file) throws IOException {
    Path csv = Files.createTempFile("tricover", ".csv");
    try {
      Finished run =
          Finished.run(
              threads,
              Finished.launcher(),
              "bench",
              file,
              "--algorithms",
              "auto",
              "--warm-up",
              2,
              "--threads",
              threads,
              "-o",
              csv);
      List<String> lines = Files.readAllLines(csv);
      return new Timing(
          Long.parseLong(cell(lines, "triangles")),
          Double.parseDouble(cell(lines, "min_seconds")),
          run.seconds());
    } finally {
      Files.delete(csv);
    }
  }

  private static String cell(List<String> lines, String column) {
    return lines.get(1).split(",", -1)[List.of(lines.get(0).split(",", -1)).indexOf(column)];
  }

  private static Timing timing(Finished run, String triangles, String seconds) throws IOException {
    return new Timing((long) run.least(triangles), run.least(seconds), run.seconds());
  }
}
