package dev.tricover.bench.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How each counter is started, and where it prints its answer and its time. */
public final class Counters {
  private final int threads;

  public Counters(int threads) {
    this.threads = threads;
  }

  /** gktc counts once in a process; its time covers ordering and counting. */
  public TimedCount gktc(Path binary, Path file) throws IOException {
    ProcessRun run = ProcessRun.of(threads, binary, "-nthreads=" + threads, "-iftype=metis", file);
    return timedCount(run, "#triangles:", "total (/x i/o):");
  }

  public TimedCount gbbs(Path binary, Path ligra, int rounds) throws IOException {
    ProcessRun run = ProcessRun.of(threads, binary, "-s", "-rounds", rounds, ligra);
    return timedCount(run, "### Num triangles =", "### Running Time:");
  }

  /** GAP wants a name that ends in ".el". */
  public TimedCount gap(Path binary, Path edgeList, int trials) throws IOException {
    ProcessRun run = ProcessRun.of(threads, binary, "-s", "-a", "-n", trials, "-f", edgeList);
    long triangles = Long.parseLong(run.output().replaceFirst("(?s).*?(\\d+) triangles.*", "$1"));
    return new TimedCount(triangles, run.least("Trial Time:"), run.seconds());
  }

  /** Rapids' time begins once it has oriented the graph, which favours it. */
  public TimedCount rapids(Path binary, Path pairs) throws IOException {
    ProcessRun run = ProcessRun.of(threads, binary, "-f", pairs);
    // Rapids leaves a copy of the edges in the current folder.
    Files.deleteIfExists(Path.of("tmp_el.bin"));
    double seconds = clockAt(run, "Triangle Cnt") - clockAt(run, "Total Conversion Time");
    return new TimedCount((long) run.least("Triangle Cnt:"), seconds, run.seconds());
  }

  /**
   * Runs {@link LibraryCalls} in a new JVM, and takes its quickest count. With 0 seconds, that is
   * the first.
   */
  public TimedCount tricoverLibrary(Path file, int seconds) throws IOException {
    String classPath = System.getProperty("java.class.path");
    String main = LibraryCalls.class.getName();
    ProcessRun run =
        ProcessRun.of(threads, Locations.java(), "-cp", classPath, main, file, threads, seconds);
    return timedCount(run, "triangles:", "seconds:");
  }

  /** Runs {@code ./tricover count}. */
  public TimedCount tricoverCommand(Path file) throws IOException {
    ProcessRun run =
        ProcessRun.of(threads, Locations.launcher(), "count", file, "--json", "--threads", threads);
    return timedCount(run, "\"triangles\":", "\"countSeconds\":");
  }

  /**
   * Returns the seconds of AccTD's truss decomposition of a folder, without reading, with the
   * vertices in the order "org" or "deg". It must find these numbers of edges of each trussness.
   */
  public double accTd(Path binary, Path folder, String order, List<Long> edges) throws IOException {
    ProcessRun run = ProcessRun.of(threads, binary, folder, order);
    String found =
        Files.readString(folder.resolve("ktruss-" + binary.getFileName() + ".histogram"));
    if (!ProcessRun.wholeNumbers(found).boxed().toList().equals(edges)) {
      throw new IOException("Tricover's trusses have " + edges + " edges, and AccTD's " + found);
    }
    return run.least("Total Reordering Time:")
        + run.least("Init Eid Time:")
        + run.least("Init EdgeSupport Time:")
        + run.least("Parallel K-Truss:");
  }

  /** Returns the time at which Rapids logged the line with these words. */
  private static double clockAt(ProcessRun run, String words) throws IOException {
    Matcher line = Pattern.compile("\\(et: ([0-9.]+) s\\).*" + words).matcher(run.output());
    if (!line.find()) {
      throw new IOException("no '" + words + "' in:\n" + run.output());
    }
    return Double.parseDouble(line.group(1));
  }

  private static TimedCount timedCount(ProcessRun run, String triangles, String seconds)
      throws IOException {
    return new TimedCount((long) run.least(triangles), run.least(seconds), run.seconds());
  }
}
