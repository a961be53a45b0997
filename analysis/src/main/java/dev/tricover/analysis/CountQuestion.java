package dev.tricover.analysis;

import dev.tricover.Algorithm;
import dev.tricover.Algorithms;
import dev.tricover.Clustering;
import dev.tricover.TriangleCount;
import dev.tricover.analysis.answer.Answer;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Json;
import dev.tricover.analysis.failure.Suggestions;
import dev.tricover.analysis.failure.UsageException;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import dev.tricover.analysis.question.ReadParameters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code count}. The command line adds the count on Spark. */
public final class CountQuestion extends Question {
  /** The name of the algorithm that runs on Spark. */
  public static final String DISTRIBUTED = "cetc-dm";

  public static final Parameter ALGORITHM =
      new Parameter(
          List.of("-a", "--algorithm"),
          "NAME",
          "One of those that 'tricover algorithms' lists. Default: auto.",
          false,
          List.of());

  private static final String AUTO = "auto";

  public CountQuestion() {
    super(
        "count",
        """
        Count the triangles.

        tricover count edges.csv
        tricover count rmat:17 --algorithm cetc-sm --json
        tricover count edges.parquet --algorithm cetc-dm --partitions 16
        zcat edges.txt.gz | tricover count - --temp /scratch
        """,
        List.of(Form.NUMBER),
        ALGORITHM,
        ReadParameters.TEMP);
  }

  @Override
  public Plan plan(Arguments arguments) {
    String chosen = arguments.text(ALGORITHM);
    Algorithm algorithm =
        chosen == null || chosen.equalsIgnoreCase(AUTO) ? null : algorithm(chosen);
    return new Plan(
        Form.NUMBER,
        algorithm == null ? Needs.COUNTS : Needs.EDGES,
        loaded -> count(loaded, algorithm));
  }

  private static Answer count(LoadedGraph loaded, @Nullable Algorithm algorithm) {
    loaded.noteTwoModes();
    long start = System.nanoTime();
    Clustering known = loaded.known(Clustering.class, Clustering.class);
    TriangleCount count = null;
    long triangles;
    if (algorithm != null) {
      triangles = algorithm.count(loaded.graph(), loaded.execution());
    } else if (known != null) {
      triangles = known.triangleCount();
    } else {
      count = loaded.simple().count();
      triangles = count.triangleCount();
    }
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    Json figures =
        new Json()
            .put("vertices", loaded.vertexCount())
            .put("edges", loaded.simple().edgeCount())
            .put("triangles", triangles)
            .put("algorithm", algorithm == null ? AUTO : algorithm.name());
    if (loaded.context().inGroup()) {
      // Timings and plans are left out, so that the table of groups is the same in every run.
      return new Answer.Summary(figures, () -> "");
    }
    figures
        .put("threads", loaded.context().execution().threads())
        .put("readSeconds", loaded.readSeconds())
        .put("countSeconds", seconds);
    if (count != null) {
      figures.put("plan", count.plan());
    }
    return new Answer.Summary(loaded.withDiskBytes(figures), () -> triangles + "\n");
  }

  private static Algorithm algorithm(String name) {
    if (name.equalsIgnoreCase(DISTRIBUTED)) {
      throw new UsageException(DISTRIBUTED + " runs on Spark: use tricover.spark, or the command.");
    }
    return Algorithms.named(name).orElseThrow(() -> unknown(name));
  }

  private static UsageException unknown(String name) {
    List<String> names = new ArrayList<>(List.of(DISTRIBUTED));
    Algorithms.all().forEach(known -> names.add(known.name()));
    return new UsageException(
        "unknown algorithm '"
            + name
            + "'."
            + Suggestions.didYouMean(name, names)
            + " 'tricover algorithms' lists them.");
  }
}
