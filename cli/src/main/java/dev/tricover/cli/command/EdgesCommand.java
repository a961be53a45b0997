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
import dev.tricover.cli.table.TableWriter;
import dev.tricover.io.NamedGraph;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tricover edges}. */
@Command(
    name = "edges",
    description = "Print each edge's triangles and trussness.",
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
    Table table = tableOptions.open(this);
    NamedGraph input = load();
    Graph graph = input.graph();
    List<String> needed = Stream.concat(shown.stream(), by.stream()).toList();
    EdgeColumns columns = new EdgeColumns(graph, needed, execution());
    Column[] cells = shown.stream().map(columns::get).toArray(Column[]::new);
    table.write(
        Stream.concat(Stream.of("source", "target"), shown.stream()).toList(),
        input,
        rows -> {
          EdgeVisitor printer = (u, v) -> writeRow(u, v, cells, rows);
          if (by.isPresent()) {
            forEachRanked(graph, columns.get(by.get()), printer);
          } else {
            graph.forEachEdge(printer);
          }
        });
  }

  private static void writeRow(int u, int v, Column[] cells, TableWriter rows) {
    rows.vertex(u).vertex(v);
    for (Column cell : cells) {
      rows.number(cell.of(u, v));
    }
  }

  private void forEachRanked(Graph graph, Column score, EdgeVisitor visitor) {
    Ranking ranking = rankingOptions.ranking(graph.edgeCount());
    graph.forEachEdge((u, v) -> ranking.offer((long) u << 32 | v, (double) score.of(u, v)));
    for (long edge : ranking.best()) {
      visitor.visit((int) (edge >>> 32), (int) edge);
    }
  }
}
