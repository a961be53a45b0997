package dev.tricover.cli.command;

import dev.tricover.Graph;
import dev.tricover.cli.invocation.ArcRequest;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.network.ClusteringOptions;
import dev.tricover.cli.network.Measured;
import dev.tricover.cli.table.ColumnOptions;
import dev.tricover.cli.table.Ranking;
import dev.tricover.cli.table.RankingOptions;
import dev.tricover.cli.table.Table;
import dev.tricover.cli.table.TableOptions;
import dev.tricover.cli.table.TableWriter;
import dev.tricover.cli.table.VertexColumns;
import dev.tricover.cli.table.VertexColumns.Column;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tricover vertices}. */
@Command(
    name = "vertices",
    description = "Print each vertex's degree, triangles, clustering and centrality.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover vertices edges.csv -o vertices.csv",
      "  tricover vertices edges.csv --columns degree,triangles",
      "  tricover vertices edges.csv --top 10 --by centrality",
      "  tricover vertices ties.csv --weight hours --clustering barrat"
    })
public final class VerticesCommand extends GraphCommand {
  @Mixin private ColumnOptions columnOptions = new ColumnOptions();
  @Mixin private RankingOptions rankingOptions = new RankingOptions();
  @Mixin private ClusteringOptions clusteringOptions = new ClusteringOptions();
  @Mixin private TableOptions tableOptions = new TableOptions();

  @Override
  protected void run() throws IOException {
    ArcRequest request = clusteringOptions.request();
    List<String> known = VertexColumns.names(request.directed(), request.weighted());
    List<String> shown = columnOptions.chosen(known);
    Optional<String> by = rankingOptions.column(known);
    Table table = tableOptions.open(this);
    Measured measured = clusteringOptions.load(this);
    Graph graph = measured.graph();
    List<String> needed = Stream.concat(shown.stream(), by.stream()).toList();
    VertexColumns columns = new VertexColumns(measured, needed, execution());
    IntStream vertices =
        by.isPresent()
            ? ranked(graph, columns.get(by.get()))
            : IntStream.range(0, graph.vertexCount());
    Column[] cells = shown.stream().map(columns::get).toArray(Column[]::new);
    table.write(
        Stream.concat(Stream.of("vertex"), shown.stream()).toList(),
        measured.input(),
        rows -> vertices.forEachOrdered(v -> writeRow(v, cells, rows)));
  }

  private static void writeRow(int vertex, Column[] cells, TableWriter rows) {
    rows.vertex(vertex);
    for (Column cell : cells) {
      cell.write(vertex, rows);
    }
  }

  private IntStream ranked(Graph graph, Column by) {
    Ranking ranking = rankingOptions.ranking(graph.vertexCount());
    for (int v = 0; v < graph.vertexCount(); v++) {
      ranking.offer(v, by.score(v));
    }
    return Arrays.stream(ranking.best()).mapToInt(v -> (int) v);
  }
}
