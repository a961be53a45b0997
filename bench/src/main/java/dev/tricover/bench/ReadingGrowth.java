package dev.tricover.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.tricover.bench.peers.Finished;
import dev.tricover.bench.peers.Locations;
import dev.tricover.internal.generate.Mix;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Shows that the time and the memory of reading are linear, whatever the ids are. */
@Command(
    name = "bench/run ReadingGrowth",
    mixinStandardHelpOptions = true,
    description = "Needs GNU time, and 2 GB in the temporary folder.")
public final class ReadingGrowth implements Callable<Integer> {
  private static final int EDGES_PER_VERTEX = 10;

  /** Pairs of characters with one {@code hashCode}, so that all strings of them share one too. */
  private static final List<String> COLLIDING = List.of("A~", "B_", "C@");

  /** Three to this power is more than the vertices of 40 million edges. */
  private static final int COLLIDING_PAIRS = 14;

  private record Kind(String title, LongFunction<String> name) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("dense", Long::toString),
          new Kind("sparse 64-bit", vertex -> Long.toString(Mix.of(vertex))),
          new Kind("same low 40 bits", vertex -> Long.toString(vertex << 40)),
          new Kind("same `Long.hashCode`", vertex -> Long.toString(vertex << 32 | vertex)),
          new Kind("text", vertex -> "user-" + Long.toHexString(Mix.of(vertex))),
          new Kind("same `String.hashCode`", ReadingGrowth::collidingName));

  @Parameters(paramLabel = "EDGES", description = "Up to 40 million. Default: 2, 6 and 20 million.")
  private List<Integer> sizes = List.of();

  public static void main(String[] args) {
    System.exit(new CommandLine(new ReadingGrowth()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    // The launcher may build first, which must not count as a run.
    Finished.run(1, Locations.launcher(), "--version");
    System.out.println(
        Markdown.header("ids", "edges", "read, s", "ns an edge", "peak MiB", "bytes an edge"));
    Path file = Files.createTempFile("growth", ".txt");
    try {
      for (Kind kind : KINDS) {
        for (int edges : sizes.isEmpty() ? List.of(2_000_000, 6_000_000, 20_000_000) : sizes) {
          write(kind, edges, file);
          measure(kind, edges, file);
        }
      }
    } finally {
      Files.delete(file);
    }
    return 0;
  }

  /** Joins each vertex in turn to a random one, so that every vertex occurs. */
  private static void write(Kind kind, int edges, Path file) throws IOException {
    List<String> names =
        LongStream.range(0, edges / EDGES_PER_VERTEX).mapToObj(kind.name()).toList();
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file, US_ASCII)) {
      for (int edge = 0; edge < edges; edge++) {
        out.append(names.get(edge % names.size())).append(' ');
        out.append(names.get(random.nextInt(names.size()))).append('\n');
      }
    }
  }

  private static void measure(Kind kind, int edges, Path file) throws IOException {
    Finished run = Finished.metered("", "count", file, "--json");
    if ((long) run.least("\"vertices\":") != edges / EDGES_PER_VERTEX) {
      throw new IOException("wrong number of vertices for " + kind.title() + ": " + run.output());
    }
    double seconds = run.least("\"readSeconds\":");
    double bytes = run.peakBytes();
    System.out.println(
        Markdown.row(
            kind.title(),
            edges,
            seconds,
            1e9 * seconds / edges,
            (long) bytes >> 20,
            bytes / edges));
  }

  private static String collidingName(long vertex) {
    StringBuilder name = new StringBuilder();
    for (long rest = vertex; name.length() < 2 * COLLIDING_PAIRS; rest /= COLLIDING.size()) {
      name.append(COLLIDING.get((int) (rest % COLLIDING.size())));
    }
    return name.toString();
  }
}
