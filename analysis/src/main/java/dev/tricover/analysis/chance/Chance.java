package dev.tricover.analysis.chance;

import dev.tricover.NullModel;
import dev.tricover.analysis.answer.Column;
import dev.tricover.analysis.answer.Column.CellType;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Table;
import dev.tricover.analysis.chance.ModelChoice.Moves;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.ReadParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code --null N}: measures a graph and so many random ones. */
public record Chance(int samples, ModelChoice choice) {
  public static final Parameter NULL =
      Parameter.value(
          "--null", "N", "Compare the figures with those of N random graphs, such as 999.");

  private static final int MOST_SAMPLES = 100_000_000;

  /** With fewer samples, no p-value can reach 0.01. */
  private static final int FEW_SAMPLES = 99;

  /** The figures that no model changes. */
  private static final Set<String> FIXED = Set.of("vertices", "arcs");

  /** The figures that only the model of arcs changes. */
  private static final Set<String> OF_DEGREES =
      Set.of("edges", "wedges", "maxDegree", "reciprocity");

  /** A question's figures, by key. Only numbers are compared. */
  @FunctionalInterface
  public interface Figures {
    Map<String, ?> of(LoadedGraph loaded);
  }

  /** Returns a question's own parameters, followed by those of a null model. */
  public static Parameter[] parametersAfter(Parameter... own) {
    return Stream.concat(
            Stream.of(own), Stream.of(NULL, ModelChoice.SEED, ModelChoice.SWAPS, ModelChoice.MODEL))
        .toArray(Parameter[]::new);
  }

  /** Checks the arguments, and returns null if they ask for no samples. */
  public static @Nullable Chance of(Arguments arguments, boolean directed) {
    if (!arguments.has(NULL)) {
      ModelChoice.requireNone(
          arguments, NULL, ModelChoice.SEED, ModelChoice.SWAPS, ModelChoice.MODEL);
      return null;
    }
    long samples = arguments.count(NULL, 2, 2);
    if (samples > MOST_SAMPLES) {
      throw arguments.misuse("%s must be at most %s.", NULL, MOST_SAMPLES);
    }
    return new Chance((int) samples, ModelChoice.of(arguments, directed));
  }

  /**
   * Returns the plan that compares a question's figures with chance, or its own if no samples are
   * asked for.
   *
   * @param figures null if the answer has no figures of the whole graph, as with a table by vertex
   */
  public static Plan wrap(Plan plan, Arguments arguments, Moves moves, @Nullable Figures figures) {
    boolean arcs = plan.needs() == Needs.DIRECTIONS;
    Chance chance =
        of(arguments, moves == Moves.NETWORK && (arcs || arguments.has(ReadParameters.DIRECTED)));
    if (chance == null) {
      return plan;
    } else if (figures == null) {
      throw arguments.misuse(
          "%s compares the figures of the whole graph, and not those of each vertex.", NULL);
    }
    return new Plan(
        Form.TABLE,
        arcs ? Needs.ARCS : Needs.EDGES,
        loaded -> table(chance.compare(loaded, moves, figures)));
  }

  /** Returns each figure that the model can change, beside its samples. */
  public List<NullDistribution> compare(LoadedGraph loaded, Moves moves, Figures figures) {
    Map<String, ?> observed = figures.of(loaded);
    List<String> keys =
        observed.keySet().stream()
            .filter(key -> observed.get(key) instanceof Number && canVary(key))
            .toList();
    NullModel model = choice.model(loaded, moves);
    if (samples < FEW_SAMPLES) {
      loaded.note(
          String.format(
              Locale.ROOT,
              "With %d samples, no p-value can be below %.3f. It takes 99 to reach 0.01, and 999 for 0.001.",
              samples,
              1.0 / (samples + 1)));
    }
    List<Number> own =
        keys.stream().map(key -> (Number) Objects.requireNonNull(observed.get(key))).toList();
    // Each row holds a sample's figures, followed by its turnover.
    List<double[]> drawn =
        model.measure(
            samples,
            (sample, execution) -> {
              Map<String, ?> measured = figures.of(LoadedGraph.ofSample(sample, execution));
              double[] row = new double[keys.size() + 1];
              for (int i = 0; i < keys.size(); i++) {
                row[i] =
                    NullDistribution.offset(
                        (Number) Objects.requireNonNull(measured.get(keys.get(i))), own.get(i));
              }
              row[keys.size()] = model.turnover(sample);
              return row;
            },
            loaded.context().execution());
    choice.noteTurnover(
        drawn.stream().mapToDouble(row -> row[keys.size()]).sum() / samples, moves, loaded);
    return IntStream.range(0, keys.size())
        .mapToObj(
            i ->
                new NullDistribution(
                    keys.get(i), own.get(i), samples, sample -> drawn.get(sample)[i]))
        .toList();
  }

  private boolean canVary(String key) {
    return !FIXED.contains(key) && (choice.arcs() || !OF_DEGREES.contains(key));
  }

  private static Table table(List<NullDistribution> all) {

    return Table.of(
            Stream.concat(
                Column.of(CellType.TEXT, "measure"),
                Column.of(CellType.DECIMAL, "observed", "mean", "sd", "z", "p_above", "p_below")),
            rows -> all.forEach(each -> each.write(rows)))
        .withFootnote(verdicts(all));
  }

  /** Returns a line for each verdict, with the figures that got it. */
  private static String verdicts(List<NullDistribution> all) {
    Map<String, List<String>> byVerdict = new TreeMap<>();
    for (NullDistribution each : all) {
      byVerdict.computeIfAbsent(each.verdict(), unused -> new ArrayList<>()).add(each.measure);
    }
    StringBuilder lines = new StringBuilder("\n");
    byVerdict.forEach(
        (verdict, measures) -> {
          lines.append(Character.toUpperCase(verdict.charAt(0))).append(verdict.substring(1));
          lines.append(": ").append(String.join(", ", measures)).append(".\n");
        });
    return lines
        + "Above and below mean a p_above or p_below of at most "
        + NullDistribution.LEVEL
        + ".\n";
  }
}
