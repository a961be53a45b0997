package dev.tricover.cli.comparison;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.Algorithm;
import dev.tricover.Algorithms;
import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.front.internal.child.ChildJvm;
import dev.tricover.front.internal.child.GraphStream;
import dev.tricover.internal.catalogue.Catalogue;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;

/**
 * The JVM of one row. It reads the graph from standard input, runs one algorithm, and reports in
 * lines on standard output. It ends by itself if its parent goes away.
 */
final class RowMain {
  /** Sets a report apart from whatever the algorithm or the JVM prints. */
  static final String MARK = "@tricover ";

  static final String READY = "ready";
  static final String TIMING = "timing ";
  static final String DONE = "done";
  static final String FAULT = "fault ";

  /** A report wakes the parent, so short runs are reported in batches. */
  private static final long REPORT_NANOS = 50_000_000;

  /** A first run this many times as long as the warm-up has warmed the JIT, so none follows. */
  private static final int SELF_WARMING = 4;

  private static final PrintStream PARENT =
      new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);

  private static volatile boolean measured;

  private final Algorithm algorithm;
  private final Graph graph;
  private final Execution execution;
  private final long expected;
  private long triangles;
  private long searchNanos;
  private long searchStart;

  private RowMain(Algorithm algorithm, Graph graph, int threads, long expected) {
    this.algorithm = algorithm;
    this.graph = graph;
    this.execution = Execution.defaults().withThreads(threads).withProgress(this::clockSearch);
    this.expected = expected;
    this.triangles = expected;
  }

  static List<String> arguments(TimedGraph graph, Contestant contestant, TimingSettings settings) {
    return List.of(
        contestant.algorithm(),
        Integer.toString(contestant.threads()),
        Long.toString(graph.triangles()),
        Integer.toString(settings.runs()),
        Long.toString((long) (settings.warmUpSeconds() * 1e9)));
  }

  public static void main(String[] args) {
    try {
      InputStream fromParent = System.in;
      System.setIn(InputStream.nullInputStream());
      Graph graph = GraphStream.read(fromParent);
      ChildJvm.whenClosed(fromParent, RowMain::haltUnlessMeasured);
      Algorithm algorithm = Algorithms.named(args[0]).orElseThrow();
      new RowMain(algorithm, graph, Integer.parseInt(args[1]), Long.parseLong(args[2]))
          .measure(Integer.parseInt(args[3]), Long.parseLong(args[4]));
      measured = true;
      report(DONE);
    } catch (Throwable thrown) {
      if (Boolean.getBoolean(RowProcess.DEBUG_PROPERTY)) {
        thrown.printStackTrace(PARENT);
      }
      report(FAULT + describe(thrown));
    }
    // Ends any threads that the algorithm has left, and lets a profiler write its file.
    System.exit(0);
  }

  private void measure(int runs, long warmUpNanos) {
    report(READY);
    long first = run();
    Timing timing = Timing.ofFirstRun(triangles, first);
    report(TIMING + timing.format());
    for (long warmed = 0; warmed < warmUpNanos && first / SELF_WARMING < warmUpNanos; ) {
      warmed += Math.max(1, run());
    }
    for (long reported = 0; timing.runs() < runs; ) {
      long nanos = run();
      timing = timing.withRun(nanos, searchNanos).withTriangles(triangles);
      if (timing.runs() == runs || timing.total() - reported > REPORT_NANOS) {
        report(TIMING + timing.format());
        reported = timing.total();
      }
    }
  }

  /** Counts once, and returns the time that it took. */
  private long run() {
    searchNanos = 0;
    long start = System.nanoTime();
    long count = algorithm.count(graph, execution);
    long nanos = System.nanoTime() - start;
    triangles = triangles == expected ? count : triangles;
    return nanos;
  }

  private void clockSearch(String stage, long done, long total) {
    if (total == 1 && stage.equals(Catalogue.SEARCH_STAGE)) {
      long now = System.nanoTime();
      searchNanos += done == 0 || searchStart == 0 ? 0 : now - searchStart;
      searchStart = done == 0 ? now : 0;
    }
  }

  private static void haltUnlessMeasured() {
    if (!measured) {
      Runtime.getRuntime().halt(1);
    }
  }

  private static String describe(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory with " + mebibytes + " MiB; give Java more with JAVA_OPTS=-Xmx";
    }
    return thrown.toString().replaceAll("\\R", " ");
  }

  private static void report(String message) {
    PARENT.print(MARK + message + "\n");
  }
}
