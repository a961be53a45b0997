package dev.tricover.cli.invocation;

import dev.tricover.front.internal.failure.CommandFailure;
import dev.tricover.front.internal.failure.Suggestions;
import dev.tricover.io.LargeGraph;
import dev.tricover.io.NamedGraph;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds the vertex that an option names, or fails with the names that are near it. */
public record VertexLookup(
    int vertexCount, IntFunction<String> names, Function<String, OptionalInt> vertices) {
  public static VertexLookup in(NamedGraph graph) {
    return new VertexLookup(graph.graph().vertexCount(), graph::name, graph::vertex);
  }

  public static VertexLookup in(LargeGraph graph) {
    return new VertexLookup(graph.vertexCount(), graph::name, graph::vertex);
  }

  public int find(String name) {
    return vertices.apply(name).orElseThrow(() -> unknown(name));
  }

  private CommandFailure unknown(String name) {
    String near = Suggestions.nearNames(name, IntStream.range(0, vertexCount).mapToObj(names));
    return new CommandFailure(
        ("the graph has no vertex '" + name + "'.")
            + (near.isEmpty() ? " 'tricover vertices' lists the names." : near));
  }
}
