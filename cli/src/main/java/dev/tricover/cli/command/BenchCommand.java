package dev.tricover.cli.command;

import dev.tricover.Execution;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.failure.UsageException;
import dev.tricover.analysis.input.Inputs;
import dev.tricover.cli.comparison.AlgorithmNames;
import dev.tricover.cli.comparison.Comparison;
import dev.tricover.cli.comparison.TimingSettings;
import dev.tricover.cli.invocation.Subcommand;
import dev.tricover.cli.table.TableOptions;
import dev.tricover.front.internal.option.ReaderOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tricover bench}. */
@Command(
    name = "bench",
    description = "Compare algorithms: time them, and check their counts against each other.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover bench rmat:12 edges.csv --algorithms em,fh,cetc-seq,auto",
      "  tricover bench rmat:14 --algorithms parallel --threads 1,2,4 -o times.csv",
      "  tricover bench rmat:8 rmat:10 rmat:12 --algorithms all --html comparison.html",
      "  TRICOVER_CLASSPATH=mine.jar tricover bench rmat:12 --algorithms em,mine"
    })
public final class BenchCommand extends Subcommand {
  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description =
          "Each is a graph of its own: a file, a folder, - for standard input, rmat:SCALE or"
              + " kron:SCALE.")
  private List<String> inputs = List.of();

  @Option(
      names = {"-a", "--algorithms"},
      paramLabel = "NAME",
      split = ",",
      order = 1,
      description = "Names, or the groups sequential, parallel and all. Default: all but triples.")
  private List<String> algorithms = List.of("sequential", "parallel", "auto");

  @Option(
      names = "--threads",
      paramLabel = "N",
      split = ",",
      order = 2,
      description = "The thread counts of the parallel algorithms. Default: all cores.")
  private List<Integer> threads = List.of(Runtime.getRuntime().availableProcessors());

  @Option(names = "--runs", paramLabel = "N", order = 3, description = "Timed runs. Default: 10.")
  private int runs = 10;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      order = 4,
      description = "Untimed counting between the first run and the timed ones. Default: 0.5.")
  private double warmUp = 0.5;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 5,
      description = "Stop a row, all its runs together, after this long; 0 never. Default: 60.")
  private double timeLimit = 60;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 6,
      description = "Also write the rows to FILE, as CSV; - prints them instead of the table.")
  private @Nullable Path output;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      order = 7,
      description = "Also write one self-contained page of charts.")
  private @Nullable Path html;

  @Mixin private TableOptions tableOptions = new TableOptions();
  @Mixin private ReaderOptions readerOptions = new ReaderOptions();

  @Override
  protected void run() throws IOException {
    if (runs < 1) {
      throw new UsageException("--runs must be at least 1, not " + runs + ".");
    } else if (threads.isEmpty()) {
      throw new UsageException("--threads needs a number, or several, as in 1,2,4.");
    }
    TimingSettings settings =
        new TimingSettings(runs, seconds("--warm-up", warmUp), seconds("--time-limit", timeLimit));
    List<Integer> threadCounts =
        threads.stream().map(asked -> execution(asked).threads()).distinct().toList();
    Comparison comparison =
        new Comparison(this, AlgorithmNames.of(algorithms), threadCounts, settings, outputs());
    inputs.forEach(Inputs::check);
    Execution execution = execution(Collections.max(threads));
    comparison.run(
        inputs.stream().distinct().toList(),
        input -> source(List.of(input), readerOptions.options(), execution.threads()).graph(),
        execution);
  }

  private Comparison.Outputs outputs() throws IOException {
    boolean writesTable = output != null || tableOptions.hasFormat();
    Path tableFile = output == null ? Path.of("-") : output;
    if (writesTable && html != null && absolute(tableFile).equals(absolute(html))) {
      throw new UsageException("the rows and the page cannot both go to " + html + ".");
    }
    boolean printsOther =
        (writesTable && isStandardOutput(tableFile)) || (html != null && isStandardOutput(html));
    return new Comparison.Outputs(
        printsOther ? null : outlets().open(null, inputs, List.of()),
        writesTable ? tableOptions.open(this, tableFile, inputs, Form.TABLE) : null,
        html == null ? null : outlets().forPage(html, inputs));
  }

  private static double seconds(String option, double value) {
    if (!Double.isFinite(value) || value < 0) {
      throw new UsageException(option + " takes 0 or more seconds, not " + value + ".");
    }
    return value;
  }

  private static boolean isStandardOutput(Path file) {
    return file.toString().equals("-");
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
