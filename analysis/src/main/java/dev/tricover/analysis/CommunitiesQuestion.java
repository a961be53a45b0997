package dev.tricover.analysis;

import dev.tricover.Communities;
import dev.tricover.Trusses;
import dev.tricover.analysis.answer.Column;
import dev.tricover.analysis.answer.Column.CellType;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Table;
import dev.tricover.analysis.input.Subject;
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
    OptionalInt k = TrussQuestion.level(arguments, LEAST_K);
    return new Plan(
        Form.GRAPH,
        Needs.EDGES,
        subject -> {
          int[] vertices = arguments.vertices(VERTEX, subject);
          Communities all = communities(subject, k);
          BitSet chosen = new BitSet();
          chosen.set(0, arguments.has(VERTEX) ? 0 : all.count());
          for (int u : vertices) {
            IntStream.of(subject.graph().neighbors(u))
                .map(v -> all.community(u, v))
                .filter(c -> c >= 0)
                .forEach(chosen::set);
          }
          return (arguments.has(MEMBERS) ? members(subject, all, chosen) : sizes(all, chosen))
              .withGraph(() -> truss(subject, all, chosen));
        });
  }

  /** One k needs only part of the peeling, so all of it is done only to learn the largest k. */
  private static Communities communities(Subject subject, OptionalInt asked) {
    if (asked.isPresent() && subject.known(Trusses.class, Trusses.class) == null) {
      Communities found = Communities.of(subject.graph(), asked.getAsInt(), subject.execution());
      if (found.count() > 0) {
        return found;
      }
    }
    Trusses trusses = subject.trusses();
    int k = Math.max(LEAST_K, TrussQuestion.noted(asked, trusses.maxK(), subject));
    return Communities.of(trusses, k, subject.execution());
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

  private static Table members(Subject subject, Communities all, BitSet chosen) {
    return Table.of(
        Stream.of(new Column("community", CellType.COUNT), new Column("vertex", CellType.VERTEX)),
        rows -> {
          for (int c : chosen.stream().toArray()) {
            for (int v : all.vertices(c)) {
              rows.number(c + 1L).vertex(v);
            }
          }
        },
        subject.vertexCount(),
        subject::name);
  }

  private static GraphContent truss(Subject subject, Communities all, BitSet chosen) {
    EdgeColumn community = new EdgeColumn("community", true, (u, v) -> all.community(u, v) + 1);
    return subject
        .content()
        .withEdges(subject.graph()::forEachEdge, List.of(community))
        .withEdgesWhere((u, v) -> all.community(u, v) >= 0 && chosen.get(all.community(u, v)))
        .withEndsOnly();
  }
}
