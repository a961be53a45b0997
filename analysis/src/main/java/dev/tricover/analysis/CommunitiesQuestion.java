package dev.tricover.analysis;

import dev.tricover.Communities;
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
import dev.tricover.io.internal.write.EdgeColumn;
import dev.tricover.io.internal.write.GraphContent;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

final class CommunitiesQuestion extends Question {
  private static final int LEAST_K = 3;

  private static final Parameter K =
      Parameter.value(
          "-k", "K", "Split the K-truss, for K of 3 or more; max is the densest. It is required.");
  private static final Parameter VERTEX =
      Parameter.repeated(
          "--vertex", "NAME", "Print only the communities of this vertex. Repeat it for several.");
  private static final Parameter MEMBERS =
      Parameter.flag("--members", "Print each community's vertices. A vertex can be in several.");

  CommunitiesQuestion() {
    super(
        "communities",
        """
        Print the dense groups: the pieces of a k-truss whose edges are joined through triangles.
        For k = 3 they are those of clique percolation. With -o FILE.graphml or .gexf, write the \
        truss with each edge's community.

        tricover communities edges.csv -k 5
        tricover communities edges.csv -k max --members
        tricover communities edges.csv -k 4 --vertex Alice -o groups.gexf
        """,
        List.of(Form.GRAPH),
        K,
        VERTEX,
        MEMBERS);
  }

  @Override
  public Plan plan(Arguments arguments) {
    if (!arguments.has(K)) {
      throw arguments.misuse(
          "communities needs a truss to split, as in %s or %s.", K.is(LEAST_K), K.is("max"));
    }
    OptionalInt k = TrussQuestion.askedK(arguments, LEAST_K);
    return new Plan(
        Form.GRAPH,
        Needs.EDGES,
        loaded -> {
          int[] vertices = arguments.vertices(VERTEX, loaded);
          Communities all = communities(loaded, k);
          BitSet chosen = new BitSet();
          chosen.set(0, arguments.has(VERTEX) ? 0 : all.count());
          for (int u : vertices) {
            IntStream.of(loaded.graph().neighbors(u))
                .map(v -> all.community(u, v))
                .filter(c -> c >= 0)
                .forEach(chosen::set);
          }
          return (arguments.has(MEMBERS) ? members(loaded, all, chosen) : sizes(all, chosen))
              .withGraph(() -> truss(loaded, all, chosen));
        });
  }

  /**
   * A given k needs only part of the peeling. All trusses are peeled only if the largest k is
   * needed: for "max", or for the note on an empty truss.
   */
  private static Communities communities(LoadedGraph loaded, OptionalInt asked) {
    if (asked.isPresent() && loaded.known(Trusses.class, Trusses.class) == null) {
      Communities found = Communities.of(loaded.graph(), asked.getAsInt(), loaded.execution());
      if (found.count() > 0) {
        return found;
      }
    }
    Trusses trusses = loaded.trusses();
    int k = Math.max(LEAST_K, TrussQuestion.chosenK(asked, trusses.maxK(), loaded));
    return Communities.of(trusses, k, loaded.execution());
  }

  private static Table sizes(Communities all, BitSet chosen) {
    return Table.of(
        Stream.concat(
            Column.of(CellType.COUNT, "community", "vertices", "edges"),
            Column.of(CellType.DECIMAL, "density")),
        rows -> {
          for (int c : chosen.stream().toArray()) {
            int n = all.vertexCount(c);
            rows.number(c + 1L).number(n).number(all.edgeCount(c));
            rows.decimal(2.0 * (double) all.edgeCount(c) / (n * (n - 1.0)));
          }
        });
  }

  private static Table members(LoadedGraph loaded, Communities all, BitSet chosen) {
    return Table.of(
        Stream.of(new Column("community", CellType.COUNT), new Column("vertex", CellType.VERTEX)),
        rows -> {
          for (int c : chosen.stream().toArray()) {
            for (int v : all.vertices(c)) {
              rows.number(c + 1L).vertex(v);
            }
          }
        },
        loaded.vertexCount(),
        loaded::name);
  }

  private static GraphContent truss(LoadedGraph loaded, Communities all, BitSet chosen) {
    EdgeColumn community = new EdgeColumn("community", true, (u, v) -> all.community(u, v) + 1);
    return loaded
        .content()
        .withEdges(loaded.graph()::forEachEdge, List.of(community))
        .withEdgesWhere((u, v) -> all.community(u, v) >= 0 && chosen.get(all.community(u, v)))
        .withEndsOnly();
  }
}
