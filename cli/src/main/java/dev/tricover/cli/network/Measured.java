package dev.tricover.cli.network;

import dev.tricover.Clustering;
import dev.tricover.ClusteringDefinition;
import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.NetworkClustering;
import dev.tricover.io.NamedGraph;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A loaded graph, and how its clustering is measured.
 *
 * @param definition null for the plain coefficient
 */
public record Measured(
    NamedGraph input, Network network, @Nullable ClusteringDefinition definition) {
  /** The coefficients by the chosen definition, and their two means. */
  public record Coefficients(IntToDoubleFunction at, double mean, double meanOfDegreeTwoOrMore) {}

  /** Returns a definition's name on the command line. */
  public static String nameOf(ClusteringDefinition definition) {
    return definition.name().toLowerCase(Locale.ROOT);
  }

  public static String namesOf(List<ClusteringDefinition> definitions) {
    return String.join(", ", definitions.stream().map(Measured::nameOf).toList());
  }

  public Graph graph() {
    return input.graph();
  }

  /** Computes the coefficients; {@code plain} is asked only if there is no definition. */
  public Coefficients coefficients(Supplier<Clustering> plain, Execution execution) {
    if (definition == null) {
      Clustering all = plain.get();
      return new Coefficients(all::coefficient, all.mean(), all.meanOfDegreeTwoOrMore());
    }
    NetworkClustering all = NetworkClustering.of(network, definition, execution);
    return new Coefficients(all::coefficient, all.mean(), all.meanOfDegreeTwoOrMore());
  }
}
