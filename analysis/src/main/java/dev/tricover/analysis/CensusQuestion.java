package dev.tricover.analysis;

import dev.tricover.Triad;
import dev.tricover.TriadCensus;
import dev.tricover.analysis.answer.Column;
import dev.tricover.analysis.answer.Column.CellType;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Table;
import dev.tricover.analysis.chance.Chance;
import dev.tricover.analysis.chance.ModelChoice.Moves;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import dev.tricover.analysis.question.ReadParameters;
import dev.tricover.io.internal.write.VertexColumn;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

final class CensusQuestion extends Question {
  private static final Parameter BY_VERTEX =
      Parameter.flag(
          "--by-vertex",
          "Print for each vertex the triads that hold it, of the 13 connected types.");

  CensusQuestion() {
    super(
        "census",
        """
        Count the 16 types of triad in a directed graph.
        A type's digits count the mutual, one-way and missing edges among three vertices. An arc \
        runs from source to target, or from row to column.

        tricover census follows.csv
        tricover census follows.csv --by-vertex -o triads.csv
        tricover census follows.csv --null 999
        """,
        List.of(Form.TABLE),
        Chance.parametersAfter(BY_VERTEX, ReadParameters.DIRECTED_ANYWAY));
  }

  @Override
  public Plan plan(Arguments arguments) {
    boolean byVertex = arguments.has(BY_VERTEX);
    Plan plan =
        new Plan(
            Form.TABLE,
            Needs.DIRECTIONS,
            byVertex ? CensusQuestion::byVertex : CensusQuestion::whole);
    return Chance.wrap(plan, arguments, Moves.NETWORK, byVertex ? null : CensusQuestion::figures);
  }

  static Map<String, BigInteger> figures(LoadedGraph loaded) {
    TriadCensus census = loaded.census();
    Map<String, BigInteger> counts = new LinkedHashMap<>();
    Stream.of(Triad.values()).forEach(type -> counts.put(type.code(), census.count(type)));
    return counts;
  }

  private static Table whole(LoadedGraph loaded) {
    Map<String, BigInteger> counts = figures(loaded);
    return Table.of(
        Stream.of(new Column("type", CellType.TEXT), new Column("count", CellType.BIG_COUNT)),
        rows -> counts.forEach((type, count) -> rows.text(type).number(count)));
  }

  private static Table byVertex(LoadedGraph loaded) {
    TriadCensus.ByVertex census = TriadCensus.byVertex(loaded.network(), loaded.execution());
    return Table.ofVertices(
        IntStream.range(0, loaded.vertexCount()),
        loaded::name,
        Stream.of(Triad.values())
            .filter(Triad::isConnected)
            .map(type -> VertexColumn.ofCounts(type.code(), v -> census.count(v, type)))
            .toList());
  }
}
