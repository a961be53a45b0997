package dev.tricover.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.tricover.Generators;
import dev.tricover.bench.peers.Finished;
import dev.tricover.bench.peers.Locations;
import dev.tricover.bench.peers.PeerFiles;
import dev.tricover.internal.generate.Mix;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.zip.GZIPOutputStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times the reading of one graph in several forms, in turns with another build of Tricover. */
@Command(
    name = "bench/run ReadingComparison",
    mixinStandardHelpOptions = true,
    description = "Needs 2 GB in the temporary folder.")
public final class ReadingComparison implements Callable<Integer> {
  /**
   * A way to write the graph: a header, each vertex's name, and the text between and after a row's
   * two names.
   */
  private record Form(
      String title,
      String file,
      String header,
      IntFunction<String> name,
      String separator,
      String end) {}

  private static final List<Form> FORMS =
      List.of(
          new Form("numbers", "plain.txt", "", Integer::toString, " ", "\n"),
          new Form("numbers, gzip", "plain.txt.gz", "", Integer::toString, " ", "\n"),
          new Form(
              "numbers and a weight",
              "weighted.csv",
              "from,to,weight\n",
              Integer::toString,
              ",",
              ",0.25\n"),
          new Form(
              "names of 5 to 11 bytes",
              "short.csv",
              "from,to\n",
              vertex -> "user" + vertex,
              ",",
              "\n"),
          new Form(
              "names of 21 bytes",
              "long.csv",
              "from,to\n",
              vertex -> "User-" + HexFormat.of().toHexDigits(Mix.of(vertex)),
              ",",
              "\n"));

  @Option(
      names = "--baseline",
      paramLabel = "LAUNCHER",
      description = "The other build's bin/tricover or ./tricover. Default: this one.")
  private Path baseline = Locations.launcher();

  @Option(
      names = "--json",
      paramLabel = "EDGES",
      description = "Instead, compare so many edges as JSON and as CSV, in time and peak memory.")
  private int jsonEdges;

  @Option(names = "--scale", description = "Of the graph kron:SCALE. Default: 20.")
  private int scale = 20;

  @Option(names = "--runs", description = "Default: 9.")
  private int runs = 9;

  public static void main(String[] args) {
    System.exit(new CommandLine(new ReadingComparison()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    if (jsonEdges > 0) {
      JsonReading.compare(jsonEdges, runs);
      return 0;
    }
    Path folder = Files.createTempDirectory("reading");
    try {
      long[] edges = PeerFiles.shuffledEdges(Generators.kronecker(scale), false);
      for (Form form : FORMS) {
        write(form, edges, folder.resolve(form.file()));
      }
      report(measure(folder, edges.length));
    } finally {
      for (Form form : FORMS) {
        Files.deleteIfExists(folder.resolve(form.file()));
      }
      Files.delete(folder);
    }
    return 0;
  }

  /** Returns the seconds of each form, build and run. A first round builds and warms the caches. */
  private double[][][] measure(Path folder, long edges) throws IOException {
    int threads = Runtime.getRuntime().availableProcessors();
    List<Path> launchers = List.of(baseline, Locations.launcher());
    double[][][] seconds = new double[FORMS.size()][launchers.size()][runs];
    for (int run = -1; run < runs; run++) {
      for (int form = 0; form < FORMS.size(); form++) {
        for (int turn = 0; turn < launchers.size(); turn++) {
          int build = Math.floorMod(turn + run, launchers.size());
          Finished count =
              Finished.run(
                  threads,
                  launchers.get(build),
                  "count",
                  folder.resolve(FORMS.get(form).file()),
                  "--json");
          if ((long) count.least("\"edges\":") != edges) {
            throw new IOException("wrong number of edges: " + count.output());
          }
          seconds[form][build][Math.max(0, run)] = count.least("\"readSeconds\":");
        }
      }
    }
    return seconds;
  }

  private static void report(double[][][] seconds) {
    System.out.println(
        Markdown.header(
            "read, seconds",
            "baseline",
            "Tricover",
            "Tricover ÷ baseline",
            "Tricover ÷ its numbers"));
    for (int form = 0; form < FORMS.size(); form++) {
      double before = Averages.median(seconds[form][0]);
      double now = Averages.median(seconds[form][1]);
      System.out.println(
          Markdown.row(
              FORMS.get(form).title(),
              before,
              now,
              now / before,
              now / Averages.median(seconds[0][1])));
    }
  }

  private static void write(Form form, long[] edges, Path file) throws IOException {
    try (OutputStream stored = Files.newOutputStream(file);
        Writer out =
            new BufferedWriter(
                new OutputStreamWriter(
                    form.file().endsWith(".gz") ? new GZIPOutputStream(stored) : stored,
                    US_ASCII))) {
      out.write(form.header());
      for (long edge : edges) {
        out.append(form.name().apply((int) (edge >>> 32))).append(form.separator());
        out.append(form.name().apply((int) edge)).append(form.end());
      }
    }
  }
}
