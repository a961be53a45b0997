package dev.tricover.analysis;

import dev.tricover.Network;
import dev.tricover.TriangleListing;
import dev.tricover.TriangleVisitor;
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
import dev.tricover.analysis.question.ReadParameters;
import dev.tricover.internal.census.TriadTypes;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.write.TableWriter;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

final class ListQuestion extends Question {
  private static final Parameter VERTEX =
      Parameter.value("--vertex", "NAME", "List only the triangles at this vertex.");
  private static final Parameter LIMIT = Parameter.value("--limit", "N", "Stop after N triangles.");
  private static final TypeChoice TRIADS =
      new TypeChoice(TriadTypes.triangleNames(), ListQuestion::hasCycle);
  private static final Parameter TYPE =
      TRIADS.parameter(
          "List only the triads of this type, such as 030T. With 'cycle', those in which arcs run"
              + " from a to b to c to a. Implies --directed.");

  /** Writes a triangle if it is wanted, and returns whether it was. */
  private interface Row {
    boolean write(int u, int v, int w);
  }

  ListQuestion() {
    super(
        "list",
        """
        List each triangle once, as a table a,b,c.
        With --directed, the column type names its triad, as in census.

        tricover list edges.csv -o triangles.csv
        tricover list edges.csv --vertex Alice --limit 20
        tricover list payments.csv --directed --type cycle
        """,
        List.of(Form.TABLE),
        VERTEX,
        LIMIT,
        ReadParameters.DIRECTED,
        TYPE);
  }

  @Override
  public Plan plan(Arguments arguments) {
    long limit = arguments.count(LIMIT, 0, Long.MAX_VALUE);
    boolean atVertex = arguments.text(VERTEX) != null;
    IntPredicate wanted = TRIADS.wanted(arguments);
    boolean cycles = TypeChoice.CYCLE.equalsIgnoreCase(arguments.text(TYPE));
    // In Python, directions belong to the graph, and do not by themselves change the columns.
    boolean typed =
        arguments.has(TYPE)
            || (arguments.has(ReadParameters.DIRECTED) && arguments.wording() != Wording.PYTHON);
    return new Plan(
        Form.TABLE,
        typed ? Needs.DIRECTIONS : Needs.EDGES,
        loaded -> {
          int vertex = atVertex ? arguments.vertices(VERTEX, loaded)[0] : -1;
          return Table.of(
              Stream.concat(
                  Column.of(CellType.VERTEX, "a", "b", "c"),
                  typed ? Column.of(CellType.TEXT, "type") : Stream.empty()),
              rows ->
                  list(
                      loaded,
                      vertex,
                      limit,
                      typed ? typed(loaded.network(), wanted, cycles, rows) : plain(rows)),
              loaded.vertexCount(),
              loaded::name);
        });
  }

  private static boolean hasCycle(int type) {
    return Cycles.in(triad -> triad.code().equals(TRIADS.types().get(type)) ? 1 : 0) > 0;
  }

  private static Row plain(TableWriter rows) {
    return (u, v, w) -> {
      rows.vertex(u).vertex(v).vertex(w);
      return true;
    };
  }

  /** With {@code cycles}, the corners come in the direction of a cycle. */
  private static Row typed(Network network, IntPredicate wanted, boolean cycles, TableWriter rows) {
    BitSet kept = new BitSet();
    IntStream.range(0, TRIADS.types().size()).filter(wanted).forEach(kept::set);
    return (u, v, w) -> {
      int type = TriadTypes.ofTriangle(u, v, w, network::hasArc);
      if (kept.get(type)) {
        boolean turned =
            cycles && !(network.hasArc(u, v) && network.hasArc(v, w) && network.hasArc(w, u));
        rows.vertex(u).vertex(turned ? w : v).vertex(turned ? v : w).text(TRIADS.types().get(type));
      }
      return kept.get(type);
    };
  }

  /** Lists the triangles at a vertex, or all of them if it is negative. */
  private static void list(LoadedGraph loaded, int vertex, long limit, Row row) {
    long[] left = {limit};
    TriangleVisitor visitor = (u, v, w) -> !row.write(u, v, w) || --left[0] > 0;
    if (limit > 0 && vertex >= 0) {
      TriangleListing.forEachAt(loaded.graph(), vertex, visitor);
    } else if (limit > 0) {
      TriangleListing.forEach(loaded.graph(), visitor, loaded.execution());
    }
  }
}
