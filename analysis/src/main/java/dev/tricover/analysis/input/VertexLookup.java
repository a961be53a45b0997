package dev.tricover.analysis.input;

import dev.tricover.analysis.failure.CommandFailure;
import dev.tricover.analysis.failure.Suggestions;
import dev.tricover.io.internal.names.Sides;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The names by which a question knows vertices.
 *
 * @param vertices gives the vertex of a name, or -1
 * @param all the vertices that have these names
 * @param whole what messages call them together
 * @param advice what to say of a name that none of them is near
 */
public record VertexLookup(
    IntFunction<String> names,
    ToIntFunction<String> vertices,
    Supplier<IntStream> all,
    String whole,
    String advice,
    LoadedGraph loaded) {
  /** A group has none of the vertices that a question is about, and so gives no answer. */
  public static final class Absent extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  public static VertexLookup in(LoadedGraph loaded) {
    return new VertexLookup(
        loaded::name,
        name -> loaded.simple().vertex(name).orElse(-1),
        () -> IntStream.range(0, loaded.vertexCount()),
        "the graph",
        " 'tricover vertices' lists the names.",
        loaded);
  }

  /** Knows one side of a two-mode graph, by its own names. */
  public static VertexLookup onSide(LoadedGraph loaded, Sides sides, boolean right) {
    return new VertexLookup(
        sides::ownName,
        name -> sides.vertex(right, name),
        () -> IntStream.of(loaded.side(right)),
        right ? "the right side" : "the left side",
        " Names have no prefix here, and --side chooses the side.",
        loaded);
  }

  /** Returns the vertices of some names. A group may lack some, and a whole graph none. */
  public int[] require(List<String> wanted) {
    int[] found = wanted.stream().mapToInt(this::require).filter(v -> v >= 0).toArray();
    if (found.length == 0 && !wanted.isEmpty()) {
      throw new Absent();
    }
    return found;
  }

  private int require(String name) {
    int vertex = vertices.applyAsInt(name);
    if (vertex >= 0) {
      return vertex;
    } else if (loaded.context().inGroup()) {
      loaded.note("There is no vertex '" + name + "', and so no row for it.");
      return -1;
    }
    String near = Suggestions.nearNames(name, all.get().mapToObj(names));
    throw new CommandFailure(
        (whole + " has no vertex '" + name + "'.") + (near.isEmpty() ? advice : near));
  }
}
