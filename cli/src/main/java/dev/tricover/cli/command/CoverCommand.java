package dev.tricover.cli.command;

import dev.tricover.Cover;
import dev.tricover.Graph;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.SummaryOutlet;
import dev.tricover.cli.invocation.VertexLookup;
import dev.tricover.cli.table.Table;
import dev.tricover.cli.table.TableOptions;
import dev.tricover.front.internal.failure.UsageException;
import dev.tricover.front.internal.option.Choices;
import dev.tricover.front.internal.option.CoverMethod;
import dev.tricover.front.internal.option.JsonOption;
import dev.tricover.front.internal.output.Json;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.write.GraphContent;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tricover cover}. */
@Command(
    name = "cover",
    description = "Find edges that meet every triangle, and their share c of all edges.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover cover rmat:12",
      "  tricover cover edges.csv --root alice --json",
      "  tricover cover edges.csv --method cut --edges -o cover.csv"
    })
public final class CoverCommand extends GraphCommand {

  @Option(
      names = "--method",
      paramLabel = "bfs|cut",
      order = 1,
      description =
          "bfs: the paper's breadth-first levels. cut: two colours, with c at most 0.5."
              + " Default: bfs.")
  private String methodName = "bfs";

  @Option(
      names = "--root",
      paramLabel = "NAME",
      order = 2,
      description = "Start the search at this vertex. Default: each component's first.")
  private @Nullable String root;

  @Option(names = "--edges", order = 3, description = "Write the cover's edges, as a table.")
  private boolean edges;

  @Mixin private JsonOption json = new JsonOption();

  @Mixin private TableOptions tableOptions = new TableOptions();

  @Override
  protected void run() throws IOException {
    checkOptions();
    if (edges) {
      Table table = tableOptions.open(this);
      NamedGraph named = load();
      Cover cover = cover(named);
      table.write(
          GraphContent.of(named.network(), named::name)
              .withEdgesWhere((u, v) -> cover.level(u) == cover.level(v)));
    } else {
      SummaryOutlet outlet = summaryOutlet(json.given());
      NamedGraph named = load();
      Cover cover = cover(named);
      outlet.write(json(named.graph(), cover), summary(named.graph(), cover));
    }
  }

  private void checkOptions() {
    if (method() == CoverMethod.CUT && root != null) {
      throw new UsageException("--root starts a search, and so goes with --method bfs only.");
    } else if (edges && json.given()) {
      throw new UsageException(
          "--json is for the summary. With --edges, use --output-format jsonl.");
    } else if (!edges && tableOptions.hasFormat()) {
      throw new UsageException("--output-format is for --edges. For the summary, use --json.");
    }
  }

  private CoverMethod method() {
    return Choices.of("--method", methodName, CoverMethod.values());
  }

  private Cover cover(NamedGraph named) {
    Graph graph = named.graph();
    if (method() == CoverMethod.CUT) {
      return Cover.cut(graph, execution());
    } else if (root == null) {
      return Cover.breadthFirst(graph, execution());
    }
    return Cover.breadthFirst(graph, VertexLookup.in(named).find(root), execution());
  }

  private Json json(Graph graph, Cover cover) {
    Json summary =
        new Json()
            .put("method", method().name().toLowerCase(Locale.ROOT))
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

  private static String summary(Graph graph, Cover cover) {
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
