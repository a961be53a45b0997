package dev.tricover.analysis;

import dev.tricover.Cover;
import dev.tricover.Graph;
import dev.tricover.analysis.answer.Answer;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Json;
import dev.tricover.analysis.answer.Table;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import java.util.List;
import java.util.Locale;

final class CoverQuestion extends Question {
  private static final Parameter METHOD =
      Parameter.value(
          "--method",
          "bfs|cut",
          "bfs: the paper's breadth-first levels. cut: two colours, with c at most 0.5. Default: bfs.");
  private static final Parameter ROOT =
      Parameter.value(
          "--root", "NAME", "Start the search at this vertex. Default: each component's first.");
  private static final Parameter EDGES =
      Parameter.flag("--edges", "Write the cover's edges, as a table.");

  CoverQuestion() {
    super(
        "cover",
        """
        Find edges that meet every triangle, and their share c of all edges.

        tricover cover rmat:12
        tricover cover edges.csv --root alice --json
        tricover cover edges.csv --method cut --edges -o cover.csv
        """,
        List.of(Form.SUMMARY, Form.TABLE),
        METHOD,
        ROOT,
        EDGES);
  }

  @Override
  public Plan plan(Arguments arguments) {
    boolean cut = arguments.choice(METHOD, CoverMethod.values()) == CoverMethod.CUT;
    if (arguments.text(ROOT) != null && cut) {
      throw arguments.misuse(
          "%s starts a search, and so goes with %s only.", ROOT, METHOD.is("bfs"));
    }
    boolean edges = arguments.has(EDGES);
    return new Plan(
        edges ? Form.TABLE : Form.SUMMARY,
        Needs.EDGES,
        loaded -> {
          Graph graph = loaded.graph();
          Cover cover =
              cut
                  ? Cover.cut(graph, loaded.execution())
                  : search(loaded, arguments.vertices(ROOT, loaded));
          return edges
              ? Table.ofEdges(
                  loaded.content().withEdgesWhere((u, v) -> cover.level(u) == cover.level(v)))
              : new Answer.Summary(figures(graph, cover), () -> prose(graph, cover));
        });
  }

  private static Cover search(LoadedGraph loaded, int[] root) {
    return root.length == 0
        ? Cover.breadthFirst(loaded.graph(), loaded.execution())
        : Cover.breadthFirst(loaded.graph(), root[0], loaded.execution());
  }

  private static Json figures(Graph graph, Cover cover) {
    Json summary =
        new Json()
            .put("method", cover.search().isPresent() ? "bfs" : "cut")
            .put("vertices", graph.vertexCount())
            .put("edges", graph.edgeCount())
            .put("coverEdges", cover.edgeCount())
            .put("ratio", cover.ratio());
    cover
        .search()
        .ifPresent(
            search ->
                summary
                    .put("treeEdges", search.treeEdges())
                    .put("strutEdges", search.strutEdges())
                    .put("components", search.components())
                    .put("depth", search.depth()));
    return summary;
  }

  private static String prose(Graph graph, Cover cover) {
    String common =
        String.format(Locale.ROOT, "%-18s%15.4f\n", "Covering ratio c", cover.ratio())
            + line("Edges", graph.edgeCount());
    if (cover.search().isEmpty()) {
      return common
          + line("  cover", cover.edgeCount())
          + line("  cut", graph.edgeCount() - cover.edgeCount());
    }
    Cover.Search search = cover.search().get();
    return common
        + line("  horizontal", cover.edgeCount())
        + line("  tree", search.treeEdges())
        + line("  strut", search.strutEdges())
        + line("Components", search.components())
        + line("Depth", search.depth());
  }

  private static String line(String label, long count) {
    return String.format(Locale.ROOT, "%-18s%,15d\n", label, count);
  }
}
