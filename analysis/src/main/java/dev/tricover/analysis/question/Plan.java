package dev.tricover.analysis.question;

import dev.tricover.analysis.answer.Answer;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.input.LoadedGraph;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A question with checked arguments: what it needs of the graph, and how it is answered.
 *
 * @param seed the seed of a generated graph, if the user gave one
 * @param time the column of times, if the work needs {@link LoadedGraph#rows}
 */
public record Plan(
    Form form,
    Needs needs,
    OptionalLong seed,
    @Nullable String time,
    Function<LoadedGraph, Answer> work) {
  /**
   * What a question needs of the graph, beside the directions and weights that the user asks for.
   */
  public enum Needs {
    /** Only degrees and counts at vertices, which a graph on disk can give. */
    COUNTS,
    EDGES,
    /** Directions, where the edges of a generated graph count as mutual. */
    DIRECTIONS,
    /** Directions, where each edge of a generated graph is stored as two separate arcs. */
    ARCS
  }

  public Plan(Form form, Needs needs, Function<LoadedGraph, Answer> work) {
    this(form, needs, OptionalLong.empty(), null, work);
  }

  /** Returns a plan that needs every row, in its direction and with the time in this column. */
  public static Plan timed(Form form, String time, Function<LoadedGraph, Answer> work) {
    return new Plan(form, Needs.DIRECTIONS, OptionalLong.empty(), time, work);
  }
}
