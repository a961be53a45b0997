package dev.tricover.cli.command;

import dev.tricover.EdgeTriangles;
import dev.tricover.Graph;
import dev.tricover.Trusses;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.table.Edges;
import dev.tricover.cli.table.Ranking;
import dev.tricover.cli.table.RankingOptions;
import dev.tricover.cli.table.Table;
import dev.tricover.cli.table.TableOptions;
import dev.tricover.io.NamedGraph;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tricover edges}. */
@Command(
    name = "edges",
    description = "Print each edge's triangles and trussness.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover edges edges.csv -o scored.tsv",
      "  tricover edges edges.csv --top 10 --by trussness"
    })
public final class EdgesCommand extends GraphCommand {
  private static final List<String> COLUMNS = List.of("source", "target", "triangles", "trussness");

  @Mixin private RankingOptions rankingOptions = new RankingOptions();
  @Mixin private TableOptions tableOptions = new TableOptions();

  private interface Score {
    long of(int u, int v);
  }

  @Override
  protected void run() throws IOException {
    Optional<String> by = rankingOptions.column(COLUMNS.subList(2, COLUMNS.size()));
    Table table = tableOptions.open(this);
    NamedGraph input = load();
    Graph graph = input.graph();
    EdgeTriangles triangles = EdgeTriangles.of(graph, execution());
    Trusses trusses = triangles.trusses(execution());
    table.write(
        COLUMNS,
        input,
        rows -> {
          Edges.Visitor printer =
              (u, v) ->
                  rows.vertex(u)
                      .vertex(v)
                      .number(triangles.count(u, v))
                      .number(trusses.trussness(u, v));
          switch (by.orElse("")) {
            case "triangles" -> forEachRanked(graph, triangles::count, printer);
            case "trussness" -> forEachRanked(graph, trusses::trussness, printer);
            default -> Edges.forEach(graph, printer);
          }
        });
  }

  private void forEachRanked(Graph graph, Score score, Edges.Visitor visitor) {
    Ranking ranking = rankingOptions.ranking(graph.edgeCount());
    Edges.forEach(graph, (u, v) -> ranking.offer((long) u << 32 | v, (double) score.of(u, v)));
    for (long edge : ranking.best()) {
      visitor.visit((int) (edge >>> 32), (int) edge);
    }
  }
}
