package dev.tricover.cli.command;

import dev.tricover.EdgeVisitor;
import dev.tricover.Graph;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.table.ColumnOptions;
import dev.tricover.cli.table.EdgeColumns;
import dev.tricover.cli.table.EdgeColumns.Column;
import dev.tricover.cli.table.Ranking;
import dev.tricover.cli.table.RankingOptions;
import dev.tricover.cli.table.Table;
import dev.tricover.cli.table.TableOptions;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.write.GraphContent;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tricover edges}. */
@Command(
    name = "edges",
    description = {
      "Print each edge's triangles and trussness.",
      "With -o FILE.graphml or .gexf, write the graph with these as attributes."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover edges edges.csv -o scored.tsv",
      "  tricover edges edges.csv --columns triangles",
      "  tricover edges edges.csv --top 10 --by trussness"
    })
public final class EdgesCommand extends GraphCommand {
  @Mixin private ColumnOptions columnOptions = new ColumnOptions();
  @Mixin private RankingOptions rankingOptions = new RankingOptions();
  @Mixin private TableOptions tableOptions = new TableOptions();

  @Override
  protected void run() throws IOException {
    List<String> shown = columnOptions.chosen(EdgeColumns.NAMES);
    Optional<String> by = rankingOptions.column(EdgeColumns.NAMES);
    Table table = tableOptions.openTableOrGraph(this);
    NamedGraph input = load();
    Graph graph = input.graph();
    List<String> needed = Stream.concat(shown.stream(), by.stream()).toList();
    EdgeColumns columns = new EdgeColumns(graph, needed, execution());
    Consumer<EdgeVisitor> rows =
        by.isPresent() ? ranked(graph, columns.get(by.get())) : graph::forEachEdge;
    GraphContent content =
        GraphContent.of(input.network(), input::name).withEdges(rows, columns.select(shown));
    table.write(rankingOptions.cuts(graph.edgeCount()) ? content.withEndsOnly() : content);
  }

  private Consumer<EdgeVisitor> ranked(Graph graph, Column score) {
    Ranking ranking = rankingOptions.ranking(graph.edgeCount());
    graph.forEachEdge((u, v) -> ranking.offer((long) u << 32 | v, (double) score.of(u, v)));
    long[] best = ranking.best();
    return visitor -> {
      for (long edge : best) {
        visitor.visit((int) (edge >>> 32), (int) edge);
      }
    };
  }
}
