package dev.tricover.spark.internal.input;

import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.names.NameReview;
import dev.tricover.spark.internal.cetc.CetcDm;
import dev.tricover.spark.internal.cetc.FragmentedGraph;
import dev.tricover.spark.internal.cetc.KeySample;
import dev.tricover.spark.internal.fragment.Fragment;
import dev.tricover.spark.internal.round.Rounds;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * Gives every vertex of an input its key. Plain numbers are their own keys. If any name is anything
 * else, two more rounds number all names, away from the driver.
 */
public final class VertexKeys {
  private final NameExamples examples;
  private final Rounds rounds;
  private final FragmentedGraph graph;
  private final @Nullable JavaRDD<NameTable> nameTables;

  public VertexKeys(CachedInput survey, Rounds rounds) {
    this.rounds = rounds;
    examples = survey.examples();
    if (survey.hasNames()) {
      JavaRDD<EdgeBatch> batches = survey.batchesApart(rounds);
      boolean wholeNumbers = examples.allWholeNumbers();
      nameTables = rounds.keep(nameTables(batches, survey.workers(), wholeNumbers, rounds));
      graph = rekey(batches, nameTables, wholeNumbers, rounds);
    } else {
      nameTables = null;
      graph = new FragmentedGraph(survey.batches().map(EdgeBatch::numbered), survey.samples());
    }
  }

  public FragmentedGraph graph() {
    return graph;
  }

  /** Warns of the names as the local reader does, or throws its refusal of {@code input}. */
  public void review(String input, NameReview.Trust trust, Notes notes) throws Refusal {
    examples.review(
        input,
        new NameReview(input, trust, notes),
        nameTables != null && !examples.allWholeNumbers()
            ? rounds.collect(nameTables, NameTable::statistics)
            : List.of());
  }

  /** Counts at each vertex, and sends each result to the partition that has the vertex's name. */
  public VertexRows countAtVertices(CetcDm counter) {
    return new VertexRows(counter.countAtVertices(nameTables != null), nameTables);
  }

  private static JavaRDD<NameTable> nameTables(
      JavaRDD<EdgeBatch> batches, int workers, boolean wholeNumbers, Rounds rounds) {
    return rounds
        .send(
            batches,
            workers,
            batch ->
                new NameRequests(batch, workers, wholeNumbers).ask(TaskContext.getPartitionId()))
        .mapPartitionsWithIndex(
            (number, inbox) -> List.of(new NameTable(number, workers, inbox)).iterator(), false);
  }

  private static FragmentedGraph rekey(
      JavaRDD<EdgeBatch> batches, JavaRDD<NameTable> tables, boolean wholeNumbers, Rounds rounds) {
    int count = batches.getNumPartitions();
    int workers = tables.getNumPartitions();
    JavaRDD<List<Fragment>> keyed =
        rounds.keep(
            Rounds.receive(
                batches,
                rounds.send(tables, count, NameTable::replies),
                (batch, replies) -> new NameRequests(batch, workers, wholeNumbers).rekey(replies)));
    List<List<KeySample>> samples =
        rounds.collect(
            keyed, both -> both.stream().map(each -> KeySample.of(each, count, workers)).toList());
    return new FragmentedGraph(
        keyed.flatMap(List::iterator), samples.stream().flatMap(List::stream).toList());
  }
}
