package dev.tricover.cli.comparison;

import dev.tricover.Algorithm;
import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.analysis.failure.CommandFailure;
import dev.tricover.analysis.output.Outlet;
import dev.tricover.analysis.output.TableFile;
import dev.tricover.cli.invocation.Subcommand;
import dev.tricover.io.internal.write.ClosedPipeException;
import dev.tricover.io.internal.write.Destination;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@code tricover bench}: every contestant on every graph, one row at a time.
 *
 * <p>However it ends, by Ctrl-C or a bad input too, the running row is killed and the finished rows
 * are saved.
 */
public final class Comparison {
  /** Loads the graph that one INPUT names. */
  @FunctionalInterface
  public interface InputLoader {
    Graph load(String input) throws IOException;
  }

  /**
   * Where the results go; null leaves one out.
   *
   * @param text the table for a person, which is written piece by piece
   */
  public record Outputs(
      @Nullable Outlet text, @Nullable TableFile table, @Nullable Destination page) {}

  private final Subcommand command;
  private final List<Contestant> contestants;
  private final TimingSettings settings;
  private final Outputs outputs;
  private final Results results = new Results();
  private final TextReport text;

  // The shutdown hook shares these two, and the results, under this object's lock.
  private @Nullable RowProcess running;
  private boolean finished;

  public Comparison(
      Subcommand command,
      List<Algorithm> algorithms,
      List<Integer> threadCounts,
      TimingSettings settings,
      Outputs outputs) {
    this.command = command;
    this.contestants = Contestant.of(algorithms, threadCounts);
    this.settings = settings;
    this.outputs = outputs;
    this.text =
        new TextReport(
            results,
            contestants,
            outputs.text() == null ? Outlet.ANY_WIDTH : outputs.text().width());
  }

  /** Runs the comparison, and fails afterwards if a row failed or its count differs. */
  public void run(List<String> inputs, InputLoader loader, Execution execution) throws IOException {
    Thread hook = new Thread(this::finishOnShutdown);
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      for (String input : inputs) {
        Graph graph = load(loader, input);
        compareOn(TimedGraph.of(input, graph, execution), graph);
      }
    } catch (InterruptedException e) {
      if (!isFinished()) {
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted");
      }
      return;
    } finally {
      try {
        finish();
      } finally {
        remove(hook);
      }
    }
    requireNoErrors();
  }

  private Graph load(InputLoader loader, String input) throws IOException {
    try {
      return loader.load(input);
    } catch (IOException | CommandFailure e) {
      if (!results.graphs().isEmpty()) {
        command.note("the results hold only the graphs before " + input + ".");
      }
      throw e;
    }
  }

  private void compareOn(TimedGraph subject, Graph graph) throws IOException, InterruptedException {
    // Rows report no progress, so the reference count's bar would otherwise stay on the screen.
    command.console().progress().clear();
    String preamble = results.graphs().isEmpty() ? TextReport.preamble(settings) : "";
    print(preamble + text.heading(subject));
    for (Contestant contestant : contestants) {
      Row row;
      try (RowProcess process = start(subject, contestant)) {
        row = process.measure(graph);
        if (process.wasSignalled()) {
          awaitHook();
        }
      }
      record(row);
    }
  }

  private synchronized RowProcess start(TimedGraph subject, Contestant contestant)
      throws IOException, InterruptedException {
    requireUnfinished();
    running =
        new RowProcess(
            subject,
            contestant,
            settings,
            command.debug(),
            line -> command.note(contestant.algorithm() + ": " + line.replace('\t', ' ')));
    return running;
  }

  /**
   * Waits briefly for the shutdown hook. Ctrl-C reaches both JVMs, and is no failure of the row.
   */
  private synchronized void awaitHook() throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);
    for (long left; !finished && (left = deadline - System.nanoTime()) > 0; ) {
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
  }

  private synchronized void record(Row row) throws IOException, InterruptedException {
    requireUnfinished();
    results.add(row);
    print(text.line(row));
  }

  private synchronized boolean isFinished() {
    return finished;
  }

  private void requireUnfinished() throws InterruptedException {
    if (finished) {
      throw new InterruptedException();
    }
  }

  private void finishOnShutdown() {
    try {
      finish();
      command.note("interrupted; any finished rows are kept.");
    } catch (ClosedPipeException e) {
      // The same Ctrl-C has ended the reader of the table, and the files are saved by now.
    } catch (IOException e) {
      command.console().error(String.valueOf(e.getMessage()));
    }
  }

  private synchronized void finish() throws IOException {
    if (finished) {
      return;
    }
    finished = true;
    notifyAll();
    if (running != null) {
      running.close();
    }
    if (results.graphs().isEmpty()) {
      return;
    }
    if (outputs.table() != null) {
      ResultTable.write(results, outputs.table());
    }
    if (outputs.page() != null) {
      outputs.page().write(ComparisonPage.html(results, settings));
    }
    print(text.summary());
  }

  private void requireNoErrors() {
    List<String> errors =
        results.rows().stream()
            .filter(row -> row.status().isError())
            .map(Comparison::describeError)
            .toList();
    if (!errors.isEmpty()) {
      errors.subList(0, errors.size() - 1).forEach(command.console()::error);
      throw new CommandFailure(errors.get(errors.size() - 1));
    }
  }

  private static String describeError(Row row) {
    String what = row.status() == Row.Status.MISMATCH ? "mismatch in " : "failure in ";
    return what + row.contestant().label() + " on " + row.graph().name() + ": " + row.fault() + ".";
  }

  private void print(String lines) throws IOException {
    try {
      if (outputs.text() != null) {
        outputs.text().destination().write(lines);
      }
    } catch (ClosedPipeException e) {
      // Nobody reads the table any more, but a file that was asked for should still be whole.
      if (outputs.table() == null && outputs.page() == null) {
        throw e;
      }
    }
  }

  private static void remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook runs, and finds the comparison finished.
    }
  }
}
