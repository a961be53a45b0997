package dev.tricover.analysis;

import dev.tricover.Pairs;
import dev.tricover.Pairs.Score;
import dev.tricover.analysis.answer.Column;
import dev.tricover.analysis.answer.Column.CellType;
import dev.tricover.analysis.answer.Table;
import dev.tricover.analysis.failure.Choices;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.input.VertexLookup;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.analysis.question.ReadParameters;
import dev.tricover.io.internal.message.Messages;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The pairs that the user wants scored, in their order, with repeats and unknown names.
 *
 * @param sources each pair's first end, as an index into the names
 * @param vertices gives the graph's vertex for such an index, or -1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record GivenPairs(
    int[] sources,
    int[] targets,
    IntFunction<String> names,
    int nameCount,
    IntUnaryOperator vertices) {
  static final Parameter PAIRS =
      Parameter.value(
          "--pairs",
          "FILE",
          "Score exactly the pairs of this table, in their order, joined or not.");

  /** Returns the pairs that Python has looked up: all sources, followed by all targets. */
  static GivenPairs ofVertices(int[] ends, VertexLookup lookup, LoadedGraph loaded) {
    int count = ends.length / 2;
    return new GivenPairs(
        Arrays.copyOf(ends, count),
        Arrays.copyOfRange(ends, count, ends.length),
        lookup.names(),
        loaded.vertexCount(),
        v -> v);
  }

  Table scored(List<Score> shown, LoadedGraph loaded) {
    double[][] scores =
        Pairs.score(
            loaded.graph(),
            IntStream.of(sources).map(vertices).toArray(),
            IntStream.of(targets).map(vertices).toArray(),
            shown,
            loaded.execution());
    int common = shown.indexOf(Score.COMMON);
    return Table.of(
        Stream.concat(
            Column.of(CellType.VERTEX, "source", "target"),
            shown.stream()
                .map(score -> Column.figure(Choices.nameOf(score), score == Score.COMMON))),
        rows -> {
          for (int i = 0; i < sources.length; i++) {
            rows.vertex(sources[i]).vertex(targets[i]);
            for (int score = 0; score < scores.length; score++) {
              rows.figure(scores[score][i], score == common);
            }
          }
        },
        nameCount,
        names);
  }

  void warnOfUnknownNames(String whole, Arguments arguments, LoadedGraph loaded) {
    int[] unknown =
        IntStream.range(0, sources.length)
            .filter(i -> vertices.applyAsInt(sources[i]) < 0 || vertices.applyAsInt(targets[i]) < 0)
            .toArray();
    if (unknown.length == 0) {
      return;
    }
    int first = unknown[0];
    int end = vertices.applyAsInt(sources[first]) < 0 ? sources[first] : targets[first];
    ReadParameters.warn(
        (Messages.count(unknown.length, "pair has", "pairs have")
                + " a name that is not in "
                + whole
                + ", and so no common neighbours. The first is ")
            + (end < 0 ? "in row " + first + " (from 0)" : Messages.quote(names.apply(end)))
            + ".",
        arguments,
        loaded);
  }
}
