package dev.tricover.analysis.chance;

import dev.tricover.Network;
import dev.tricover.NullModel;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.io.internal.names.Sides;
import java.util.Locale;

/**
 * The user's options for the null model. A sample's <i>turnover</i> is the share of the edges, or
 * of the signs, that it has moved.
 */
public record ModelChoice(boolean arcs, long seed, int swaps) {
  public static final Parameter SEED =
      Parameter.value("--seed", "N", "The seed of the samples. Default: 1.");
  public static final Parameter SWAPS =
      Parameter.value(
          "--swaps",
          "N",
          "Mix each sample as much as N attempted swaps for each edge do. Default: 10.");
  public static final Parameter MODEL =
      Parameter.value(
          "--null-model",
          "degrees|arcs",
          "With directions, degrees keeps each vertex's one-way arcs in and out, and its mutual edges; arcs keeps only in- and out-degrees. Default: degrees.");

  /** With a smaller share of the edges moved, a sample is mostly the observed graph. */
  private static final double LEAST_TURNOVER = 0.1;

  /** What a question's samples change. */
  public enum Moves {
    /** The edges of the simple undirected graph. */
    EDGES,
    /** The edges, with any directions and weights. */
    NETWORK,
    SIGNS
  }

  private enum Model {
    DEGREES,
    ARCS
  }

  /** Checks the arguments, for a question whose graph has directions or has none. */
  public static ModelChoice of(Arguments arguments, boolean directed) {
    boolean arcs = arguments.choice(MODEL, Model.values()) == Model.ARCS;
    if (arcs && !directed) {
      throw arguments.misuse(
          "%s rewires arcs, so it needs a question that has directions, such as census.",
          MODEL.is("arcs"));
    }
    return new ModelChoice(
        arcs,
        arguments.seed(SEED, 1),
        (int) Math.min(arguments.count(SWAPS, 1, 10), Integer.MAX_VALUE));
  }

  /** Refuses any of {@code parameters}, which mean nothing without the absent {@code required}. */
  public static void requireNone(Arguments arguments, Parameter required, Parameter... parameters) {
    for (Parameter parameter : parameters) {
      if (arguments.has(parameter)) {
        throw arguments.misuse("%s goes with %s only.", parameter, required);
      }
    }
  }

  /** Returns the model of a graph, and names it in a note. */
  public NullModel model(LoadedGraph loaded, Moves moves) {
    if (moves == Moves.SIGNS) {
      loaded.note(
          "The null model keeps the edges and the number of negative ones; only signs move.");
      return NullModel.ofSigns(loaded.network()).withSeed(seed);
    }
    Network network = moves == Moves.EDGES ? Network.of(loaded.graph()) : loaded.network();
    loaded.noteUndeclaredSides("the null model does not keep its sides");
    Sides sides = loaded.sides();
    loaded.note(
        "The null model keeps "
            + (sides == null ? "" : "the two sides, and ")
            + (arcs
                ? "each vertex's in- and out-degree"
                : network.isDirected()
                    ? "each vertex's one-way arcs in and out, and its mutual edges"
                    : "each vertex's degree")
            + (network.isWeighted() ? "; the weights are dealt at random." : "."));
    NullModel model =
        (arcs ? NullModel.ofArcs(network) : NullModel.ofDegrees(network))
            .withSeed(seed)
            .withSwaps(swaps);
    return sides == null ? model : model.withSides(sides::isRight);
  }

  /** Says so if the samples, whose mean turnover this is, hardly differ from the observed graph. */
  public void noteTurnover(double turnover, Moves moves, LoadedGraph loaded) {
    if (turnover >= LEAST_TURNOVER) {
      return;
    }
    String what = moves == Moves.SIGNS ? "signs" : "edges";
    boolean whole = moves == Moves.NETWORK;
    String cause =
        whole && loaded.isDirected() && !arcs
            ? "either few graphs have these degrees, or this model cannot reach them. The model of arcs reaches all of its own."
            : turnover == 0
                ? "the model seems to allow no others."
                : "the model leaves little to chance.";
    loaded.note(
        (turnover == 0
                ? "No sample moves any of the " + what
                : String.format(
                    Locale.ROOT,
                    "Few moves succeed, and a sample moves only %.2g%% of the %s",
                    100 * turnover,
                    what))
            + ": "
            + cause
            + (whole && loaded.network().isWeighted() ? " The weights still move." : ""));
  }
}
