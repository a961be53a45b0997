package dev.tricover.bench;

import dev.tricover.TemporalTriangles;
import dev.tricover.bench.peers.Locations;
import dev.tricover.bench.peers.ProcessRun;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times temporal triangles beside Raphtory and FAST, which count stars too. */
@Command(name = "TemporalComparison")
final class TemporalComparison extends Benchmark {
  private static final long DAY = 86_400;
  private static final int RUNS = 5;

  @Parameters(paramLabel = "FILE", description = "Rows of source, target and seconds, as numbers.")
  private Path file = Path.of("");

  @Option(names = "--fast", required = true, description = "FAST's binary.")
  private Path fast = Path.of("");

  @Override
  void run() throws IOException {
    long[] cells = ProcessRun.wholeNumbers(Files.readString(file)).toArray();
    int[] sources = IntStream.range(0, cells.length / 3).map(i -> (int) cells[3 * i]).toArray();
    int[] targets = IntStream.range(0, sources.length).map(i -> (int) cells[3 * i + 1]).toArray();
    long[] times = IntStream.range(0, sources.length).mapToLong(i -> cells[3 * i + 2]).toArray();

    MarkdownTable table =
        new MarkdownTable("span, s", "warm, s", "Raphtory ÷", "process, s", "FAST ÷");
    for (long span : new long[] {DAY / 24, DAY, 30 * DAY}) {
      var warm =
          Timed.of(
              () ->
                  TemporalTriangles.of(sources, targets, times, execution())
                      .counts(span, execution()));
      List<BigInteger> counts = List.copyOf(warm.result().values());
      ProcessRun raphtory = pythonPeer("temporal", file, span);
      if (!raphtory.output().contains(counts.toString())) {
        throw new IOException("Tricover has " + counts + ", and Raphtory:\n" + raphtory.output());
      }
      double ours = Double.POSITIVE_INFINITY;
      double theirs = Double.POSITIVE_INFINITY;
      for (int i = 0; i < RUNS; i++) {
        ProcessRun own =
            ProcessRun.of(
                threads,
                Locations.launcher(),
                "temporal",
                file,
                "--time=3",
                "--within",
                span,
                "-q");
        ours = Math.min(ours, own.seconds());
        theirs = Math.min(theirs, timeFast(span, ProcessRun.wholeNumbers(own.output()).sum()));
      }
      table.add(
          span, warm.seconds(), raphtory.least("seconds:") / warm.seconds(), ours, theirs / ours);
    }
    table.addMeans();
  }

  /**
   * FAST orders equal times in its own way, and reads the last line twice, so only its total can be
   * compared, to one part in 10,000.
   */
  private double timeFast(long span, long total) throws IOException {
    List<Object> command = new ArrayList<>(List.of(fast, "-input", file, "-output", "/dev/stdout"));
    command.addAll(List.of("-f", 1, "-t", threads, "-w", span));
    ProcessRun run = ProcessRun.of(threads, command.toArray());
    // The triangles are the last two columns of the first four rows of its 6 × 6 matrix.
    long[] cells = ProcessRun.wholeNumbers(run.output().split("loaded file", -1)[1]).toArray();
    long found = IntStream.range(0, 24).filter(at -> at % 6 > 3).mapToLong(at -> cells[at]).sum();
    if (Math.abs(found - total) > total / 10_000) {
      throw new IOException("Tricover has " + total + " triples, and FAST " + found);
    }
    return run.seconds();
  }
}
