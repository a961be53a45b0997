package dev.tricover.bench;

import dev.tricover.bench.peers.Finished;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The time and peak resident memory of {@code ./tricover count} on text files of growing size. */
@Command(
    name = "bench/run Footprint",
    mixinStandardHelpOptions = true,
    description = "Needs GNU time.")
public final class Footprint implements Callable<Integer> {
  @Parameters(paramLabel = "SCALE", description = "Of kron:SCALE. Default: 18 to 24.")
  private List<Integer> scales = List.of();

  public static void main(String[] args) {
    System.exit(new CommandLine(new Footprint()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    System.out.println(
        Markdown.header(
            "graph", "edges", "read, s", "count, s", "process, s", "peak MiB", "bytes an edge"));
    for (int scale : scales.isEmpty() ? List.of(18, 19, 20, 21, 22, 23, 24) : scales) {
      Path file = Files.createTempFile("kron", ".txt");
      try {
        measure("kron:" + scale, file);
      } finally {
        Files.delete(file);
      }
    }
    return 0;
  }

  private static void measure(String graph, Path file) throws IOException {
    int threads = Runtime.getRuntime().availableProcessors();
    Finished.run(threads, Finished.launcher(), "generate", graph, "-o", file);
    Finished run =
        Finished.run(
            threads,
            "/usr/bin/time",
            "-f",
            "KiB: %M",
            Finished.launcher(),
            "count",
            file,
            "--json");
    long edges = (long) run.least("\"edges\":");
    double bytes = 1024 * run.least("KiB:");
    System.out.println(
        Markdown.row(
            graph,
            edges,
            run.least("\"readSeconds\":"),
            run.least("\"countSeconds\":"),
            run.seconds(),
            (long) bytes >> 20,
            bytes / (double) edges));
  }
}
