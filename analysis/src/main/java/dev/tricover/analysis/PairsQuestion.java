package dev.tricover.analysis;

import dev.tricover.EdgeVisitor;
import dev.tricover.Pairs;
import dev.tricover.Pairs.Score;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Table;
import dev.tricover.analysis.failure.Choices;
import dev.tricover.analysis.failure.CommandFailure;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.input.VertexLookup;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.ColumnChoice;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.names.Sides;
import dev.tricover.io.internal.write.EdgeColumn;
import dev.tricover.io.internal.write.GraphContent;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

final class PairsQuestion extends Question {
  private static final Parameter BY =
      Parameter.choice(
          "--by",
          "SCORE",
          Score.values(),
          "Rank by this score, and show it: common, jaccard, cosine, overlap, adamic_adar or resource_allocation. Default: common.");
  private static final Parameter TOP =
      Parameter.value("--top", "N", "Print the best N pairs of the graph.");
  private static final Parameter PER_VERTEX =
      Parameter.value("--per-vertex", "K", "Print each vertex's best K pairs, with it as source.");
  private static final Parameter VERTEX =
      Parameter.repeated(
          "--vertex",
          "NAME",
          "Print only the pairs of this vertex, best first, with it as source. Repeat it for several.");
  private static final Parameter MIN_COMMON =
      Parameter.value(
          "--min-common", "C", "Print only the pairs with C or more common neighbours.");
  private static final Parameter COLUMNS =
      ColumnChoice.columns("Default: common, jaccard, adamic_adar.");
  private static final Parameter WITH_EDGES =
      Parameter.flag("--with-edges", "Print the pairs that an edge joins too.");
  private static final Parameter SIDE =
      Parameter.value(
          "--side",
          "left|right",
          "In a two-mode graph, the side whose pairs are printed, under their own names. Default: left.");

  /** From so many rows, or from so many wedges to walk, a run takes a minute or more. */
  private static final long MANY_PAIRS = 100_000_000;

  static final long MANY_WEDGES = 10_000_000_000L;

  /** A ranked pair takes about 50 bytes, and the ranking may have a third of the heap. */
  private static final int HEAP_BYTES_PER_PAIR = 150;

  private enum Side {
    LEFT,
    RIGHT
  }

  PairsQuestion() {
    super(
        "pairs",
        """
        Score the pairs that have a common neighbour and no edge: the triangles that may close next.
        On a two-mode graph they are one side's projection, and -o FILE.graphml or .gexf writes \
        it as a graph.

        tricover pairs friends.csv --by adamic_adar --per-vertex 10
        tricover pairs friends.csv --pairs candidates.csv -o scored.csv
        tricover pairs ratings.csv --two-mode --side right --min-common 5 -o films.graphml
        """,
        List.of(Form.GRAPH, Form.TABLE),
        BY,
        TOP,
        PER_VERTEX,
        VERTEX,
        GivenPairs.PAIRS,
        MIN_COMMON,
        COLUMNS,
        WITH_EDGES,
        SIDE);
  }

  @Override
  public Plan plan(Arguments arguments) {
    ColumnChoice<Score> choice =
        ColumnChoice.of(
            arguments,
            List.of(Score.values()),
            List.of(Score.COMMON, Score.JACCARD, Score.ADAMIC_ADAR),
            Score.COMMON);
    List<Score> shown =
        Stream.concat(
                choice.shown().stream(), Stream.ofNullable(arguments.has(BY) ? choice.by() : null))
            .distinct()
            .toList();
    boolean right = arguments.choice(SIDE, Side.values()) == Side.RIGHT;
    if (arguments.has(GivenPairs.PAIRS)) {
      for (Parameter other : List.of(TOP, PER_VERTEX, VERTEX, MIN_COMMON)) {
        if (arguments.has(other)) {
          throw arguments.misuse(
              "%s scores exactly its pairs, in their order, so it takes no %s.",
              GivenPairs.PAIRS, other);
        }
      }
      PairsFile file = arguments.numbers() == null ? new PairsFile(arguments) : null;
      return new Plan(
          Form.TABLE,
          Needs.EDGES,
          loaded -> {
            VertexLookup lookup = lookup(loaded, right, arguments);
            GivenPairs given =
                file == null
                    ? GivenPairs.ofVertices(arguments.lookedUp(GivenPairs.PAIRS), lookup, loaded)
                    : file.pairs(lookup, loaded);
            given.warnOfUnknownNames(lookup.whole(), arguments, loaded);
            return given.scored(shown, loaded);
          });
    }
    int perVertex = clamped(arguments.count(PER_VERTEX, 0, Long.MAX_VALUE));
    int minCommon = Math.max(1, clamped(arguments.count(MIN_COMMON, 0, 1)));
    Score by = Objects.requireNonNullElse(choice.by(), Score.COMMON);
    return new Plan(
        Form.GRAPH,
        Needs.EDGES,
        loaded -> {
          VertexLookup lookup = lookup(loaded, right, arguments);
          loaded.noteUndeclaredSides("these are the pairs of both sides");
          Pairs pairs =
              Pairs.of(loaded.graph()).minCommon(minCommon).withEdges(arguments.has(WITH_EDGES));
          pairs = loaded.sides() == null ? pairs : pairs.within(loaded.side(right));
          pairs = arguments.has(VERTEX) ? pairs.from(arguments.vertices(VERTEX, lookup)) : pairs;
          boolean bySource =
              arguments.has(PER_VERTEX) || (arguments.has(VERTEX) && !arguments.has(TOP));
          if (!bySource && !arguments.has(TOP) && arguments.has(BY)) {
            requireRoomToSort(pairs, loaded, arguments);
          }
          boolean ranked = bySource || choice.by() != null;
          if (ranked && !shown.contains(by)) {
            loaded.note(arguments.spell("The pairs are ranked by common; %s picks a score.", BY));
          }
          pairs = ranked ? pairs.by(by) : pairs;
          pairs = bySource ? pairs.perVertex(perVertex) : pairs;
          pairs = arguments.has(TOP) ? pairs.top(clamped(choice.top())) : pairs;
          noteSize(pairs.wedges(), by, loaded, arguments);
          return table(pairs, shown, bySource || arguments.has(VERTEX), lookup, loaded);
        });
  }

  private static VertexLookup lookup(LoadedGraph loaded, boolean right, Arguments arguments) {
    Sides sides = loaded.sides();
    if (sides == null && arguments.has(SIDE)) {
      throw arguments.misuse(
          "%s is for a graph of two kinds of vertex. Read it with %s.",
          SIDE, arguments.wording().spell(Option.TWO_MODE.is(true)));
    }
    return sides == null ? VertexLookup.in(loaded) : VertexLookup.onSide(loaded, sides, right);
  }

  /** Refuses to sort more pairs than fit the heap. It counts them first, which takes no memory. */
  private static void requireRoomToSort(Pairs pairs, LoadedGraph loaded, Arguments arguments) {
    long[] room = {Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_PAIR};
    if (pairs.wedges() > room[0]) {
      pairs.forEach((u, v, scores) -> --room[0] > 0, loaded.execution());
    }
    if (room[0] <= 0) {
      throw new CommandFailure(
          arguments.spell(
              "there are too many pairs to sort in memory. Give %s or %s, or leave out %s to stream them all.",
              TOP, PER_VERTEX, BY));
    }
  }

  private static void noteSize(long wedges, Score by, LoadedGraph loaded, Arguments arguments) {
    long n = loaded.vertexCount();
    long most = Math.min(wedges, arguments.has(VERTEX) ? n * n : n * (n - 1) / 2);
    if (!arguments.has(TOP) && !arguments.has(PER_VERTEX) && most >= MANY_PAIRS) {
      loaded.note(
          arguments.spell(
              "There may be up to %,d pairs. %s, %s or a higher %s gives fewer.",
              most, TOP, PER_VERTEX, MIN_COMMON));
    } else if (wedges >= MANY_WEDGES
        && (by != Score.COMMON || arguments.has(PER_VERTEX) || !arguments.has(TOP))) {
      loaded.note(
          arguments.spell(
              "This may have to walk %,d wedges. %s or a higher %s leaves fewer.",
              wedges, VERTEX, MIN_COMMON));
    }
  }

  /** Where a pair can come from both of its ends, the graph file has arcs. */
  private static Table table(
      Pairs pairs, List<Score> shown, boolean directed, VertexLookup lookup, LoadedGraph loaded) {
    // A writer asks for an edge's figures while that edge is being visited.
    Pairs.Scores[] visited = new Pairs.Scores[1];
    Consumer<EdgeVisitor> edges =
        visitor ->
            pairs.forEach(
                (u, v, scores) -> {
                  visited[0] = scores;
                  visitor.visit(u, v);
                  return true;
                },
                loaded.execution());
    List<EdgeColumn> columns =
        shown.stream()
            .map(
                score ->
                    new EdgeColumn(
                        Choices.nameOf(score),
                        score == Score.COMMON,
                        (u, v) -> visited[0].get(score)))
            .toList();
    BitSet kept = lookup.all().get().collect(BitSet::new, BitSet::set, BitSet::or);
    return Table.ofEdges(
        new GraphContent(
            loaded.vertexCount(), lookup.names(), directed, kept::get, List.of(), edges, columns));
  }

  private static int clamped(long count) {
    return (int) Math.min(count, Integer.MAX_VALUE);
  }
}
