package dev.tricover.internal.catalogue;

import static dev.tricover.internal.catalogue.Step.BINARY_SEARCHES;
import static dev.tricover.internal.catalogue.Step.EDGE_QUERIES;
import static dev.tricover.internal.catalogue.Step.FORESTS;
import static dev.tricover.internal.catalogue.Step.INTERSECTIONS_BY_SMALLEST_PAIR;
import static dev.tricover.internal.catalogue.Step.INTERSECTIONS_BY_THIRDS;
import static dev.tricover.internal.catalogue.Step.MARKINGS;
import static dev.tricover.internal.catalogue.Step.MERGED_ENTRIES;
import static dev.tricover.internal.catalogue.Step.MERGES;
import static dev.tricover.internal.catalogue.Step.PARALLEL_SEARCHES;
import static dev.tricover.internal.catalogue.Step.PARTITIONS;
import static dev.tricover.internal.catalogue.Step.PROBED_ROWS;
import static dev.tricover.internal.catalogue.Step.RELABELLINGS;
import static dev.tricover.internal.catalogue.Step.SEQUENTIAL_SEARCHES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.testing.RawGraph;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** All algorithms give the same count, so only their work shows that each is the one it claims. */
class CatalogueTest {
  private static final int VERTICES = 41;

  /** The paper's covering ratio at which cetc-seq-fe and cetc-seq-sr change course. */
  private static final double THRESHOLD = 0.7;

  /** A clique, a windmill, a ladder of triangles and one without a pattern; each relabelled. */
  private static final List<RawGraph> GRAPHS =
      Stream.of(
              graph((u, v) -> true),
              graph((u, v) -> u == 0 || (u % 2 == 1 && v == u + 1)),
              graph((u, v) -> v - u <= 2),
              graph((u, v) -> (u * v + u + v) % 7 < 2 || v == u + 1))
          .flatMap(raw -> Stream.of(raw, raw.scrambled(1), raw.scrambled(2)))
          .toList();

  static Stream<String> names() {
    return Catalogue.entries().stream().map(CatalogueEntry::name);
  }

  @ParameterizedTest
  @MethodSource("names")
  void eachTakesTheStepsOfItsDefinitionAndNoOthers(String name) throws Exception {
    StepCounter counter = new StepCounter();
    for (int i = 0; i < GRAPHS.size(); i++) {
      RawGraph raw = GRAPHS.get(i);
      assertThat(counter.stepsOf(name, raw))
          .as("%s on graph %d", name, i)
          .isEqualTo(expected(name, new MatrixGraph(raw.matrix())));
    }
  }

  @Test
  void noTwoTakeTheSameStepsButForTheParallelTwins() throws Exception {
    StepCounter counter = new StepCounter();
    List<List<Map<Step, Long>>> all = new ArrayList<>();
    for (String name : names().filter(each -> !each.endsWith("p")).toList()) {
      List<Map<Step, Long>> steps = new ArrayList<>();
      for (RawGraph raw : GRAPHS) {
        steps.add(counter.stepsOf(name, raw));
      }
      all.add(steps);
    }
    assertThat(all).hasSize(24).doesNotHaveDuplicates();
  }

  private static Map<Step, Long> expected(String name, MatrixGraph g) {
    long m = g.edgeCount();
    long horizontal = g.horizontal().edgeCount();
    long bothRows = g.sumOverEdges((u, v) -> g.degree(u) + g.degree(v));
    long shorterRows = g.sumOverEdges((u, v) -> Math.min(g.degree(u), g.degree(v)));
    return switch (name.replaceFirst("p$", "")) {
      case "w" -> Map.of(BINARY_SEARCHES, bothRows - 2 * m); // The sum of d(d - 1).
      case "wd" -> Map.of(BINARY_SEARCHES, g.sumOverEdges(g::neighboursAbove));
      case "em" -> Map.of(MERGES, 2 * m, MERGED_ENTRIES, 2 * bothRows);
      case "emd" -> Map.of(MERGES, m, MERGED_ENTRIES, bothRows);
      case "eb" -> Map.of(BINARY_SEARCHES, 2 * shorterRows);
      case "ebd" -> Map.of(BINARY_SEARCHES, shorterRows);
      case "et" -> Map.of(PARTITIONS, 2 * m);
      case "etd" -> Map.of(PARTITIONS, m);
      case "eh" -> Map.of(MARKINGS, 2 * m, PROBED_ROWS, 2 * m);
      case "ehd" -> Map.of(MARKINGS, m, PROBED_ROWS, m);
      case "f" ->
          Map.of(
              MERGES,
              m,
              MERGED_ENTRIES,
              g.sumOverEdges((u, v) -> g.neighboursBelow(u, u) + g.neighboursBelow(v, u)));
      case "fh" -> Map.of(PROBED_ROWS, m);
      case "fhd" -> afterRelabelling("fh", g);
      case "ts" -> Map.of(PROBED_ROWS, 2 * m);
      case "la" ->
          Map.of(
              MERGES,
              m,
              MERGED_ENTRIES,
              g.sumOverEdges((u, v) -> g.neighboursBelow(u, u) + g.degree(v)));
      case "ir" -> Map.of(FORESTS, forests(g));
      case "cetc-seq" ->
          Map.of(SEQUENTIAL_SEARCHES, 1L, INTERSECTIONS_BY_SMALLEST_PAIR, horizontal);
      case "cetc-seq-d" -> afterRelabelling("cetc-seq", g);
      case "cetc-seq-fe" ->
          horizontal < THRESHOLD * m
              ? expected("cetc-seq", g)
              : andOnce(SEQUENTIAL_SEARCHES, expected("f", g));
      // Each horizontal edge is probed for apexes on its own level, and for those on others.
      case "cetc-seq-s" -> Map.of(SEQUENTIAL_SEARCHES, 1L, PROBED_ROWS, 2 * horizontal);
      case "cetc-seq-sd" -> afterRelabelling("cetc-seq-s", g);
      case "cetc-seq-sr" -> recursiveSplit(g);
      case "cetc-sm" -> Map.of(PARALLEL_SEARCHES, 1L, INTERSECTIONS_BY_THIRDS, horizontal);
      case "triples" -> Map.of(EDGE_QUERIES, queriesOfTriples(g));
      default -> throw new AssertionError("the steps of " + name + " are not stated");
    };
  }

  private static Map<Step, Long> afterRelabelling(String name, MatrixGraph g) {
    return andOnce(RELABELLINGS, expected(name, g.byFallingDegree()));
  }

  private static Map<Step, Long> andOnce(Step step, Map<Step, Long> steps) {
    Map<Step, Long> all = new EnumMap<>(steps);
    all.merge(step, 1L, Long::sum);
    return all;
  }

  private static Map<Step, Long> recursiveSplit(MatrixGraph g) {
    long horizontal = g.horizontal().edgeCount();
    if (horizontal <= THRESHOLD * g.edgeCount()) {
      return expected("cetc-seq-s", g);
    }
    Map<Step, Long> steps = andOnce(SEQUENTIAL_SEARCHES, recursiveSplit(g.horizontal()));
    steps.merge(PROBED_ROWS, horizontal, Long::sum);
    return steps;
  }

  private static long forests(MatrixGraph g) {
    return g.edgeCount() == 0 ? 0 : 1 + forests(g.withoutForest());
  }

  /** Each pair u, v; if they are joined, v with each later w; if those are too, u with w. */
  private static long queriesOfTriples(MatrixGraph g) {
    int n = g.vertexCount();
    return n * (n - 1L) / 2 + g.sumOverEdges((u, v) -> n - 1 - v + g.neighboursAbove(v, v));
  }

  private static RawGraph graph(BiPredicate<Integer, Integer> isEdge) {
    List<RawGraph.Edge> edges = new ArrayList<>();
    for (int u = 0; u < VERTICES; u++) {
      for (int v = u + 1; v < VERTICES; v++) {
        if (isEdge.test(u, v)) {
          edges.add(new RawGraph.Edge(u, v));
        }
      }
    }
    return new RawGraph(VERTICES, edges);
  }
}
