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
import dev.tricover.analysis.input.Subject;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import dev.tricover.analysis.question.Reads;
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
        Reads.TEMP);
  }

  @Override
  public Plan plan(Arguments arguments) {
    String chosen = arguments.text(ALGORITHM);
    Algorithm algorithm =
        chosen == null || chosen.equalsIgnoreCase(AUTO) ? null : algorithm(chosen);
    return new Plan(
        Form.NUMBER,
        algorithm == null ? Needs.COUNTS : Needs.EDGES,
        subject -> count(subject, algorithm));
  }

  private static Answer count(Subject subject, @Nullable Algorithm algorithm) {
    subject.noteTwoModes();
    long start = System.nanoTime();
    Clustering known = subject.known(Clustering.class, Clustering.class);
    TriangleCount count = null;
    long triangles;
    if (algorithm != null) {
      triangles = algorithm.count(subject.graph(), subject.execution());
    } else if (known != null) {
      triangles = known.triangleCount();
    } else {
      count = subject.simple().count();
      triangles = count.triangleCount();
    }
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    Json figures =
        new Json()
            .put("vertices", subject.vertexCount())
            .put("edges", subject.simple().edgeCount())
            .put("triangles", triangles)
            .put("algorithm", algorithm == null ? AUTO : algorithm.name());
    if (subject.around().inGroup()) {
      // How each ran would make the table differ from run to run.
      return new Answer.Summary(figures, () -> "");
    }
    figures
        .put("threads", subject.around().execution().threads())
        .put("readSeconds", subject.readSeconds())
        .put("countSeconds", seconds);
    if (count != null) {
      figures.put("plan", count.plan());
    }
    return new Answer.Summary(subject.withDiskBytes(figures), () -> triangles + "\n");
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
