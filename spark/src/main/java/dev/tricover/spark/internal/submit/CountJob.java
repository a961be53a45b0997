package dev.tricover.spark.internal.submit;

import dev.tricover.Execution;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.edge.LedgerNotes;
import dev.tricover.io.internal.message.Finding;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.names.NameReview;
import dev.tricover.spark.internal.cetc.CetcDm;
import dev.tricover.spark.internal.cetc.KeyedGraph;
import dev.tricover.spark.internal.cetc.Outcome;
import dev.tricover.spark.internal.cetc.Rounds;
import dev.tricover.spark.internal.files.GraphFiles;
import dev.tricover.spark.internal.input.Keys;
import dev.tricover.spark.internal.input.ShippedGraph;
import dev.tricover.spark.internal.input.Survey;
import dev.tricover.spark.internal.submit.TrafficMeter.Traffic;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** One count, from the input to the figures of {@code count --json}. Its clock starts when made. */
public final class CountJob {
  private final JavaSparkContext context;
  private final Arguments arguments;
  private final Consumer<Finding> listener;
  private int told;
  private final long start = System.nanoTime();

  public CountJob(JavaSparkContext context, Arguments arguments, Consumer<Finding> listener) {
    this.context = context;
    this.arguments = arguments;
    this.listener = listener;
  }

  /** Counts the arguments' inputs. An exception's message is a sentence for the user. */
  public Map<String, BigDecimal> countFiles() throws IOException {
    GraphFiles files =
        new GraphFiles(arguments.inputs, arguments.readOptions, context.hadoopConfiguration());
    if (!files.suitExecutors()) {
      ShippedGraph graph =
          new ShippedGraph(files.readHere(Execution.defaults().withThreads(arguments.threads)));
      return count(graph, files.notes());
    }
    try (TrafficMeter meter = new TrafficMeter(context.sc());
        Rounds rounds = new Rounds(context)) {
      Survey survey = files.survey(arguments.partitions, rounds);
      Keys keys = new Keys(survey, rounds);
      keys.review(files.name(), NameReview.Trust.ofTable(arguments.readOptions), files.notes());
      files.requireNoWarning();
      return count(survey, keys.graph(), rounds, meter, 0, files.ledger(), files.notes());
    }
  }

  Map<String, BigDecimal> count(ShippedGraph graph, Notes notes) {
    notes.note(
        "Executors cannot read this kind of input, so it was read here and shipped to them.");
    try (TrafficMeter meter = new TrafficMeter(context.sc());
        Rounds rounds = new Rounds(context)) {
      Survey survey = new Survey(graph.parts(context), arguments.partitions, rounds);
      return count(
          survey, new Keys(survey, rounds).graph(), rounds, meter, graph.bytes(), null, notes);
    }
  }

  /** Passes on the findings that are new. */
  private void tell(Notes notes) {
    List<Finding> all = notes.list();
    all.subList(told, all.size()).forEach(listener);
    told = all.size();
  }

  /** Counts a graph, given the {@code ledger} of its rows if the executors read them. */
  private Map<String, BigDecimal> count(
      Survey survey,
      KeyedGraph graph,
      Rounds rounds,
      TrafficMeter meter,
      long shippedBytes,
      @Nullable Ledger ledger,
      Notes notes) {
    tell(notes);
    long read = System.nanoTime();
    Outcome tally = new CetcDm(graph, arguments.plan(survey.workers()), rounds).count();
    long counted = System.nanoTime();
    if (ledger != null) {
      survey.rows().enter(tally.edges(), ledger);
      LedgerNotes.ofInput(ledger, tally.edges(), false, notes);
    }
    if (tally.cutShort()) {
      notes.note(Outcome.CUT_SHORT);
    }
    tell(notes);
    Traffic traffic = meter.read();
    Map<String, BigDecimal> figures = new LinkedHashMap<>();
    figures.put("vertices", BigDecimal.valueOf(tally.vertices()));
    figures.put("edges", BigDecimal.valueOf(tally.edges()));
    figures.put("triangles", BigDecimal.valueOf(tally.triangles()));
    figures.put("threads", BigDecimal.valueOf(context.defaultParallelism()));
    figures.put("readSeconds", BigDecimal.valueOf(read - start, 9));
    figures.put("countSeconds", BigDecimal.valueOf(counted - read, 9));
    figures.put("partitions", BigDecimal.valueOf(survey.workers()));
    figures.put("rounds", BigDecimal.valueOf(rounds.count()));
    figures.put("coverEdges", BigDecimal.valueOf(tally.coverEdges()));
    figures.put("shuffleBytes", BigDecimal.valueOf(traffic.total() + shippedBytes));
    figures.put("broadcastBytes", BigDecimal.valueOf(traffic.broadcast()));
    figures.put("collectedBytes", BigDecimal.valueOf(traffic.collected()));
    figures.put("shippedBytes", BigDecimal.valueOf(shippedBytes));
    return figures;
  }
}
