package dev.tricover.analysis.question;

import dev.tricover.ClusteringDefinition;
import dev.tricover.analysis.failure.Choices;
import dev.tricover.analysis.failure.Suggestions;
import dev.tricover.analysis.input.LoadedGraph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The definition of clustering that the user chose, or else the default for the graph's directions
 * and weights.
 *
 * @param definition null for the plain coefficient
 */
public record ClusteringChoice(@Nullable ClusteringDefinition definition, Arguments arguments) {
  public static final Parameter CLUSTERING =
      Parameter.choice(
          "--clustering",
          "NAME",
          ClusteringDefinition.values(),
          "The definition of clustering. With --directed: fagiolo, or ldbc if there are no weights."
              + " With weights alone: onnela, barrat or zhang. Default: the first of them.");

  /** Checks the choice against the other arguments. */
  public static ClusteringChoice of(Arguments arguments) {
    boolean directed = arguments.has(ReadParameters.DIRECTED);
    boolean weighted = ReadParameters.isWeighted(arguments);
    List<ClusteringDefinition> fitting = ClusteringDefinition.fitting(directed, weighted);
    ClusteringDefinition chosen = arguments.choice(CLUSTERING, ClusteringDefinition.values());
    if (chosen == null) {
      return new ClusteringChoice(fitting.isEmpty() ? null : fitting.get(0), arguments);
    }
    Parameter.Setting setting = CLUSTERING.is(Choices.nameOf(chosen));
    if (fitting.isEmpty()) {
      throw arguments.misuse(
          "%s needs directions or weights. With %s, choose from %s; with %s, from %s.",
          setting,
          ReadParameters.DIRECTED,
          namesOf(true, false),
          ReadParameters.WEIGHT,
          namesOf(false, true));
    } else if (!fitting.contains(chosen)) {
      throw arguments.misuse(
          "%s does not fit %s graph %s weights. Choose from %s.",
          setting,
          directed ? "a directed" : "an undirected",
          weighted ? "with" : "without",
          namesOf(directed, weighted));
    }
    return new ClusteringChoice(chosen, arguments);
  }

  /** Refuses a graph with negative weights, if the user chose a definition that takes none. */
  public void check(LoadedGraph loaded) {
    if (definition != null && arguments.has(CLUSTERING) && !definition.allowsNegativeWeights()) {
      ReadParameters.requireUnsigned(
          loaded,
          CLUSTERING.is(Choices.nameOf(definition)),
          arguments.spell(", or %s", CLUSTERING.is("onnela")),
          arguments);
    }
  }

  /** Checks the graph, and returns the definition to use on it. */
  public @Nullable ClusteringDefinition on(LoadedGraph loaded) {
    check(loaded);
    return definition;
  }

  private static String namesOf(boolean directed, boolean weighted) {
    return String.join(
        ", ", Suggestions.lowerCase(ClusteringDefinition.fitting(directed, weighted).toArray()));
  }
}
