package dev.tricover.analysis.report;

import dev.tricover.Butterflies;
import dev.tricover.Graph;
import dev.tricover.Pairs;
import dev.tricover.analysis.chance.NullDistribution;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.page.Page;
import dev.tricover.analysis.page.Page.Figure;
import dev.tricover.io.internal.names.Sides;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The page about a two-mode graph, which has butterflies in place of triangles. */
final class TwoModeReport {
  private static final int SIMILAR_PAIRS = 10;

  private TwoModeReport() {}

  static Page page(LoadedGraph loaded, List<NullDistribution> byChance) {
    int[] left = loaded.side(false);
    int[] right = loaded.side(true);
    Butterflies butterflies = loaded.butterflies();
    long edges = loaded.graph().edgeCount();
    String lead =
        ("This two-mode graph has "
                + Phrases.vertices(left.length)
                + " on its left side and "
                + Phrases.count(right.length)
                + " on its right.")
            + " Each edge joins the two sides, so it has no triangles. Its shortest cycles are butterflies:"
            + " two vertices of one side that share two of the other.";
    Page page =
        new Page("Graph report", Phrases.name(loaded.title()), lead)
            .figures(
                List.of(
                    size("Left side", left.length, edges),
                    size("Right side", right.length, edges),
                    new Figure("Edges", Phrases.count(edges), "between the sides"),
                    new Figure(
                        "Butterflies", Phrases.count(butterflies.count()), "cycles of four edges"),
                    new Figure("Paths", Phrases.count(butterflies.paths()), "of three edges"),
                    new Figure(
                        "Closure",
                        Phrases.percent(butterflies.closure()),
                        "of those paths are in a butterfly")));
    addSimilarPairs(page, loaded, "left", left);
    addSimilarPairs(page, loaded, "right", right);
    page.heading("How edges are spread");
    addDegrees(page, loaded.graph(), "left", left);
    addDegrees(page, loaded.graph(), "right", right);
    ChanceCharts.addTo(page, byChance);
    return page;
  }

  private static Figure size(String side, int vertices, long edges) {
    return new Figure(
        side,
        Phrases.count(vertices),
        "vertices, with " + Phrases.decimal((double) edges / vertices) + " edges on average");
  }

  private static void addSimilarPairs(Page page, LoadedGraph loaded, String side, int[] vertices) {
    Sides sides = Objects.requireNonNull(loaded.sides());
    List<List<String>> rows = new ArrayList<>();
    Pairs.of(loaded.graph())
        .within(vertices)
        .top(SIMILAR_PAIRS)
        .forEach(
            (u, v, scores) ->
                rows.add(
                    List.of(
                        Phrases.name(sides.ownName(u)),
                        Phrases.name(sides.ownName(v)),
                        Phrases.count((long) scores.get(Pairs.Score.COMMON)),
                        Phrases.score(scores.get(Pairs.Score.JACCARD)))),
            loaded.execution());
    if (!rows.isEmpty()) {
      page.table(
          "The most similar pairs on the " + side,
          "They share the most neighbours. Jaccard is the share of all their neighbours that both have.",
          List.of("Vertex", "With", "Shared", "Jaccard"),
          rows);
    }
  }

  private static void addDegrees(Page page, Graph graph, String side, int[] vertices) {
    page.chart(
        "Degrees on the " + side,
        "How many vertices have at least so many edges.",
        Plots.tail("Degree", vertices.length, i -> graph.degree(vertices[i])));
  }
}
