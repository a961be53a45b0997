package dev.tricover.spark.internal.submit;

import dev.tricover.Execution;
import dev.tricover.front.internal.child.Request;
import dev.tricover.front.internal.child.Route;
import dev.tricover.io.internal.edge.LedgerNotes;
import dev.tricover.io.internal.message.Finding;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.names.NameReview;
import dev.tricover.spark.internal.cetc.CetcDm;
import dev.tricover.spark.internal.cetc.CountTotals;
import dev.tricover.spark.internal.cetc.Scheme;
import dev.tricover.spark.internal.files.GraphFiles;
import dev.tricover.spark.internal.grid.Grid;
import dev.tricover.spark.internal.input.CachedInput;
import dev.tricover.spark.internal.input.ShippedGraph;
import dev.tricover.spark.internal.input.VertexKeys;
import dev.tricover.spark.internal.input.VertexRows;
import dev.tricover.spark.internal.round.Rounds;
import dev.tricover.spark.internal.submit.TrafficMeter.Traffic;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * One count, from the input to the figures of {@code count --json}. Reading is timed from its
 * construction.
 */
public final class CountJob {
  /** Takes the results for each vertex. */
  public interface VertexOutput {
    void write(VertexRows rows) throws IOException;
  }

  private final JavaSparkContext context;
  private final Request request;
  private final Consumer<Finding> listener;
  private final Map<String, BigDecimal> figures = new LinkedHashMap<>();
  private int told;
  private final long start = System.nanoTime();

  public CountJob(JavaSparkContext context, Request request, Consumer<Finding> listener) {
    this.context = context;
    this.request = request;
    this.listener = listener;
  }

  /** Counts the request's inputs. An exception's message is a sentence for the user. */
  public Map<String, BigDecimal> countFiles() throws IOException {
    String folder = request.vertices();
    if (folder == null) {
      return countFiles(null);
    }
    try (VertexFiles files = new VertexFiles(context, folder)) {
      return countFiles(files::write);
    }
  }

  /** As {@link #countFiles()}, and counts at each vertex if there is an {@code output}. */
  public Map<String, BigDecimal> countFiles(@Nullable VertexOutput output) throws IOException {
    GraphFiles files =
        new GraphFiles(request.inputs(), request.reading(), context.hadoopConfiguration());
    if (!files.suitExecutors()) {
      if (output != null) {
        throw new IOException(Request.VERTICES_NEED_TABLES);
      }
      ShippedGraph graph =
          new ShippedGraph(files.readHere(Execution.defaults().withThreads(request.threads())));
      return count(graph, files.notes());
    }
    try (TrafficMeter meter = new TrafficMeter(context.sc());
        Rounds rounds = new Rounds(context)) {
      CachedInput survey = files.survey(request.workers(), rounds);
      VertexKeys keys = new VertexKeys(survey, rounds);
      keys.review(files.name(), NameReview.Trust.ofTable(request.reading()), files.notes());
      files.requireNoWarning();
      long edges = count(survey, keys, rounds, output, files.notes());
      survey.rows().enter(edges, files.ledger());
      LedgerNotes.ofInput(files.ledger(), edges, false, files.notes());
      tell(files.notes());
      return withTraffic(meter.read(), 0);
    }
  }

  Map<String, BigDecimal> count(ShippedGraph graph, Notes notes) throws IOException {
    notes.note(
        "Executors cannot read this kind of input, so it was read here and shipped to them.");
    try (TrafficMeter meter = new TrafficMeter(context.sc());
        Rounds rounds = new Rounds(context)) {
      CachedInput survey = new CachedInput(graph.parts(context), request.workers(), rounds);
      count(survey, new VertexKeys(survey, rounds), rounds, null, notes);
      tell(notes);
      return withTraffic(meter.read(), graph.bytes());
    }
  }

  /** Counts, enters the figures, and returns the number of edges. */
  private long count(
      CachedInput survey,
      VertexKeys keys,
      Rounds rounds,
      @Nullable VertexOutput output,
      Notes notes)
      throws IOException {
    tell(notes);
    long read = System.nanoTime();
    Scheme scheme = new Scheme(survey.workers(), request.searched(), request.route());

    CetcDm counter = new CetcDm(keys.graph(), scheme, rounds);
    put("vertices", counter.vertices());
    put("edges", counter.edges());
    CountTotals totals = null;
    if (output == null) {
      totals = counter.count();
      put("triangles", totals.triangles());
    } else {
      VertexRows rows = keys.countAtVertices(counter);
      output.write(rows);
      put("triangles", rows.triangles());
    }
    put("threads", context.defaultParallelism());
    figures.put("readSeconds", BigDecimal.valueOf(read - start, 9));
    figures.put("countSeconds", BigDecimal.valueOf(System.nanoTime() - read, 9));
    put("partitions", survey.workers());
    if (counter.route() == Route.GRID) {
      put("groups", Grid.of(survey.workers()).groups());
    }
    put("rounds", rounds.count());
    if (totals != null) {
      put("coverEdges", totals.coverEdges());
    }
    counter.notes().forEach(notes::note);
    return counter.edges();
  }

  private Map<String, BigDecimal> withTraffic(Traffic traffic, long shippedBytes) {
    put("shuffleBytes", traffic.total() + shippedBytes);
    put("broadcastBytes", traffic.broadcast());
    put("collectedBytes", traffic.collected());
    put("shippedBytes", shippedBytes);
    return figures;
  }

  private void put(String key, long value) {
    figures.put(key, BigDecimal.valueOf(value));
  }

  /** Passes on the findings that are new. */
  private void tell(Notes notes) {
    List<Finding> all = notes.list();
    all.subList(told, all.size()).forEach(listener);
    told = all.size();
  }
}
