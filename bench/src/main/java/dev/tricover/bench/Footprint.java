package dev.tricover.bench;

import dev.tricover.bench.peers.Finished;
import dev.tricover.bench.peers.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The time and peak resident memory of {@code ./tricover} on a text file, in memory and on disk.
 */
@Command(
    name = "bench/run Footprint",
    mixinStandardHelpOptions = true,
    description = "Needs GNU time.")
public final class Footprint implements Callable<Integer> {
  private static final int THREADS = Runtime.getRuntime().availableProcessors();

  /** The small heap has 2 bytes for each of the 16 · 2^scale draws. */
  private static final int SMALL_HEAP_BITS = 5;

  @Parameters(paramLabel = "SCALE", description = "Of kron:SCALE, from 21. Default: 22 and 24.")
  private List<Integer> scales = List.of(22, 24);

  @Option(
      names = "--commands",
      split = ",",
      description = "Of count, stats and vertices. Default: count.")
  private List<String> commands = List.of("count");

  @Option(names = "--runs", description = "The runs of each kind, in turns. The median counts.")
  private int runs = 3;

  public static void main(String[] args) {
    System.exit(new CommandLine(new Footprint()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    System.out.println(
        Markdown.header(
            "command",
            "in memory, s",
            "peak MiB",
            "bytes an edge",
            "small heap, MiB",
            "on disk, s",
            "÷ in memory",
            "peak MiB",
            "disk MiB"));
    for (int scale : scales) {
      Path file = Files.createTempFile("kron", ".txt");
      try {
        Finished.run(THREADS, Locations.launcher(), "generate", "kron:" + scale, "-o", file);
        double edges = Finished.metered("", "count", file, "--json").least("\"edges\":");
        for (String command : commands) {
          compare(command, scale, file, edges);
        }
      } finally {
        Files.delete(file);
      }
    }
    return 0;
  }

  private void compare(String command, int scale, Path file, double edges) throws IOException {
    long heap = 1L << (scale + SMALL_HEAP_BITS - 20);
    String option = command.equals("vertices") ? "--top=100" : "--threads=" + THREADS;
    List<Finished> ample = new ArrayList<>();
    List<Finished> small = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      ample.add(Finished.metered("", command, file, option));
      small.add(Finished.metered("-Xmx" + heap + "m", command, file, option));
      if (!result(ample.get(i)).equals(result(small.get(i)))) {
        throw new IOException("the results differ:\n" + ample.get(i) + "\n" + small.get(i));
      }
    }
    System.out.println(
        Markdown.row(
            command + " kron:" + scale,
            medianSeconds(ample),
            (long) peak(ample) >> 20,
            peak(ample) / edges,
            heap,
            medianSeconds(small),
            medianSeconds(small) / medianSeconds(ample),
            (long) peak(small) >> 20,
            small.get(0).output().replaceAll("(?s).*they take ([\\d,]+) MiB on disk.*", "$1")));
  }

  private static List<String> result(Finished run) {
    return run.output().lines().filter(line -> !line.startsWith("note: ")).toList();
  }

  private static double medianSeconds(List<Finished> runs) {
    return Averages.median(runs.stream().mapToDouble(Finished::seconds).toArray());
  }

  /** Returns the highest peak, in bytes. */
  private static double peak(List<Finished> runs) throws IOException {
    double peak = 0;
    for (Finished run : runs) {
      peak = Math.max(peak, run.peakBytes());
    }
    return peak;
  }
}
