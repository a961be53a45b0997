package dev.tricover.analysis;

import dev.tricover.Trusses;
import dev.tricover.analysis.answer.Column;
import dev.tricover.analysis.answer.Column.CellType;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Table;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import dev.tricover.io.internal.write.GraphContent;
import java.util.List;
import java.util.OptionalInt;

final class TrussQuestion extends Question {
  private static final Parameter K =
      Parameter.value(
          "-k",
          "K",
          "Print the edges of the K-truss, for K of 2 or more; max is the densest. With -o FILE.graphml or .gexf, write it as a graph.");

  TrussQuestion() {
    super(
        "truss",
        """
        Print the size of every k-truss, or the edges of one.
        The k-truss is the largest subgraph whose every edge lies in at least k-2 of its triangles.

        tricover truss edges.csv
        tricover truss edges.csv -k 5 -o core.csv
        tricover truss edges.csv -k max -o core.graphml
        """,
        List.of(Form.TABLE, Form.GRAPH),
        K);
  }

  @Override
  public Plan plan(Arguments arguments) {
    if (!arguments.has(K)) {
      return new Plan(Form.TABLE, Needs.EDGES, loaded -> sizes(loaded.trusses()));
    }
    OptionalInt k = askedK(arguments, 2);
    return new Plan(Form.GRAPH, Needs.EDGES, loaded -> edges(loaded, k));
  }

  /** Returns the k that the user gave, or none for the largest. */
  static OptionalInt askedK(Arguments arguments, int least) {
    String typed = String.valueOf(arguments.text(K));
    if (typed.equalsIgnoreCase("max")) {
      return OptionalInt.empty();
    } else if (!typed.matches("[-+]?\\d+")) {
      throw arguments.misuse("%s takes a whole number or max, not '%s'.", K, typed);
    }
    return OptionalInt.of((int) Math.min(arguments.count(K, least, least), Integer.MAX_VALUE));
  }

  /** Returns the k to use, with a note if it is the largest or above that. */
  static int chosenK(OptionalInt asked, int maxK, LoadedGraph loaded) {
    int k = asked.orElse(maxK);
    if (asked.isEmpty()) {
      loaded.note("the densest truss has k = " + k + ".");
    } else if (k > maxK) {
      loaded.note("the " + k + "-truss is empty: the largest k is " + maxK + ".");
    }
    return k;
  }

  private static Table sizes(Trusses trusses) {
    return Table.of(
        Column.of(CellType.COUNT, "k", "vertices", "edges"),
        rows -> {
          for (int k = 2; trusses.edgeCount(k) > 0; k++) {
            rows.number(k).number(trusses.vertexCount(k)).number(trusses.edgeCount(k));
          }
        });
  }

  private static Table edges(LoadedGraph loaded, OptionalInt asked) {
    Trusses trusses = loaded.trusses();
    int k = chosenK(asked, trusses.maxK(), loaded);
    GraphContent truss = loaded.content().withEdgesWhere((u, v) -> trusses.trussness(u, v) >= k);
    return Table.ofEdges(truss).withGraph(truss::withEndsOnly);
  }
}
