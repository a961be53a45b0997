package dev.tricover.analysis;

import dev.tricover.Balance;
import dev.tricover.Merge;
import dev.tricover.analysis.answer.Answer;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Json;
import dev.tricover.analysis.answer.ShareFormat;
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
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.write.VertexColumn;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

final class BalanceQuestion extends Question {
  private static final Parameter BY_VERTEX =
      Parameter.flag(
          "--by-vertex", "Print a table of each vertex's balanced and unbalanced triangles.");

  BalanceQuestion() {
    super(
        "balance",
        """
        Count the triangles of a signed graph by their negative edges.
        A triangle is balanced if it has none or two. It needs --weight, and leaves out edges of weight 0.

        tricover balance ratings.csv --weight rating --merge sum
        tricover balance alliances.csv --weight sign --by-vertex -o balance.csv
        tricover balance ratings.csv --weight rating --merge sum --null 999
        """,
        List.of(Form.SUMMARY, Form.TABLE),
        Chance.parametersAfter(BY_VERTEX, ReadParameters.WEIGHT, ReadParameters.MERGE));
  }

  @Override
  public Plan plan(Arguments arguments) {
    if (arguments.choice(ReadParameters.MERGE, Merge.values()) == Merge.COUNT) {
      throw arguments.misuse(
          "balance needs signs, and %s leaves no signs. Give %s, and %s if pairs repeat.",
          ReadParameters.MERGE.is("count"),
          ReadParameters.WEIGHT.is("COLUMN"),
          ReadParameters.MERGE.is("sum"));
    } else if (!arguments.has(ReadParameters.WEIGHT)) {
      throw arguments.misuse(
          "balance needs the column of signs, as in %s.", ReadParameters.WEIGHT.is("rating"));
    }
    boolean byVertex = arguments.has(BY_VERTEX);
    Plan plan =
        byVertex
            ? new Plan(Form.TABLE, Needs.EDGES, BalanceQuestion::byVertex)
            : new Plan(Form.SUMMARY, Needs.EDGES, BalanceQuestion::whole);
    return Chance.wrap(plan, arguments, Moves.SIGNS, byVertex ? null : BalanceQuestion::figures);
  }

  static Map<String, Number> figures(LoadedGraph loaded) {
    Balance balance = loaded.balance();
    noteZeros(balance, loaded);
    Map<String, Number> figures =
        new LinkedHashMap<>(Map.of("balancedShare", balance.balancedShare()));
    IntStream.range(0, 4)
        .forEach(edges -> figures.put("negative" + edges, balance.withNegativeEdges(edges)));
    return figures;
  }

  private static Answer.Summary whole(LoadedGraph loaded) {
    Balance balance = loaded.balance();
    noteZeros(balance, loaded);
    return new Answer.Summary(
        new Json()
            .put("triangles", balance.triangleCount())
            .put(
                "byNegativeEdges",
                IntStream.range(0, 4).mapToObj(balance::withNegativeEdges).toList())
            .put("balancedShare", balance.balancedShare()),
        () -> prose(balance));
  }

  private static Table byVertex(LoadedGraph loaded) {
    Balance.ByVertex balance = Balance.byVertex(loaded.network(), loaded.execution());
    noteZeros(balance.whole(), loaded);
    return Table.ofVertices(
        IntStream.range(0, loaded.vertexCount()),
        loaded::name,
        List.of(
            VertexColumn.ofCounts("balanced", balance::balanced),
            VertexColumn.ofCounts("unbalanced", balance::unbalanced)));
  }

  private static void noteZeros(Balance balance, LoadedGraph loaded) {
    if (balance.zeroEdgeCount() > 0) {
      loaded.note("Left out " + Messages.count(balance.zeroEdgeCount(), "edge") + " of weight 0.");
    }
  }

  private static String prose(Balance balance) {
    return String.format(
        Locale.ROOT,
        """
        Triangles       %,d
          + + +         %,d  (balanced)
          + + -         %,d
          + - -         %,d  (balanced)
          - - -         %,d
        Balanced share  %s
        """,
        balance.triangleCount(),
        balance.withNegativeEdges(0),
        balance.withNegativeEdges(1),
        balance.withNegativeEdges(2),
        balance.withNegativeEdges(3),
        ShareFormat.text(balance.balancedShare()));
  }
}
