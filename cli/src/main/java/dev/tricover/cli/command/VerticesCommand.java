package dev.tricover.cli.command;

import dev.tricover.Clustering;
import dev.tricover.Graph;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.table.Ranking;
import dev.tricover.cli.table.RankingOptions;
import dev.tricover.cli.table.Table;
import dev.tricover.cli.table.TableOptions;
import dev.tricover.io.NamedGraph;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tricover vertices}. */
@Command(
    name = "vertices",
    description = "Print each vertex's degree, triangles, clustering and centrality.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover vertices edges.csv -o vertices.csv",
      "  tricover vertices edges.csv --top 10 --by centrality"
    })
public final class VerticesCommand extends GraphCommand {
  private static final List<String> COLUMNS =
      List.of("vertex", "degree", "triangles", "clustering", "centrality");

  @Mixin private RankingOptions rankingOptions = new RankingOptions();
  @Mixin private TableOptions tableOptions = new TableOptions();

  @Override
  protected void run() throws IOException {
    Optional<String> by = rankingOptions.column(COLUMNS.subList(1, COLUMNS.size()));
    Table table = tableOptions.open(this);
    NamedGraph input = load();
    Graph graph = input.graph();
    Clustering clustering = Clustering.of(graph, execution());
    double[] centrality = clustering.centrality(execution());
    IntStream vertices =
        switch (by.orElse("")) {
          case "degree" -> ranked(graph, graph::degree);
          case "triangles" -> ranked(graph, v -> (double) clustering.triangles(v));
          case "clustering" -> ranked(graph, clustering::coefficient);
          case "centrality" -> ranked(graph, v -> centrality[v]);
          default -> IntStream.range(0, graph.vertexCount());
        };
    table.write(
        COLUMNS,
        input,
        rows ->
            vertices.forEachOrdered(
                v -> {
                  rows.vertex(v).number(graph.degree(v)).number(clustering.triangles(v));
                  rows.decimal(clustering.coefficient(v)).decimal(centrality[v]);
                }));
  }

  private IntStream ranked(Graph graph, IntToDoubleFunction score) {
    Ranking ranking = rankingOptions.ranking(graph.vertexCount());
    for (int v = 0; v < graph.vertexCount(); v++) {
      ranking.offer(v, score.applyAsDouble(v));
    }
    return Arrays.stream(ranking.best()).mapToInt(v -> (int) v);
  }
}
