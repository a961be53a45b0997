package dev.tricover.cli.command;

import dev.tricover.cli.invocation.ArcRequest;
import dev.tricover.cli.invocation.DiskOptions;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.VertexLookup;
import dev.tricover.cli.network.ClusteringOptions;
import dev.tricover.cli.network.Measured;
import dev.tricover.cli.table.ColumnOptions;
import dev.tricover.cli.table.RankingOptions;
import dev.tricover.cli.table.Table;
import dev.tricover.cli.table.TableOptions;
import dev.tricover.cli.table.VertexColumns;
import dev.tricover.cli.table.VertexOptions;
import dev.tricover.io.LargeGraph;
import dev.tricover.io.internal.write.GraphContent;
import dev.tricover.io.internal.write.VertexColumn;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tricover vertices}. */
@Command(
    name = "vertices",
    description = {
      "Print each vertex's degree, triangles, clustering and centrality.",
      "With -o FILE.graphml or .gexf, write the graph with these as attributes.",
      "On Spark, use 'count --algorithm cetc-dm --vertices FOLDER'."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover vertices edges.csv -o vertices.csv",
      "  tricover vertices edges.csv --columns degree,triangles",
      "  tricover vertices edges.csv --top 10 --by centrality",
      "  tricover vertices edges.csv --min-degree 5 -o network.gexf",
      "  tricover vertices ties.csv --weight hours --clustering barrat"
    })
public final class VerticesCommand extends GraphCommand {
  @Mixin private ColumnOptions columnOptions = new ColumnOptions();
  @Mixin private RankingOptions rankingOptions = new RankingOptions();
  @Mixin private VertexOptions vertexOptions = new VertexOptions();
  @Mixin private ClusteringOptions clusteringOptions = new ClusteringOptions();
  @Mixin private TableOptions tableOptions = new TableOptions();
  @Mixin private DiskOptions diskOptions = new DiskOptions();

  @Override
  protected void run() throws IOException {
    ArcRequest request = clusteringOptions.request();
    List<String> known = VertexColumns.names(request.directed(), request.weighted());
    List<String> shown = columnOptions.chosen(known);
    Optional<String> by = rankingOptions.column(known);
    vertexOptions.check();
    Table table = tableOptions.openTableOrGraph(this);
    try (Measured measured =
        table.isGraphFile()
            ? clusteringOptions.load(this)
            : clusteringOptions.open(this, diskOptions)) {
      write(measured, shown, by, table);
    }
  }

  private void write(Measured measured, List<String> shown, Optional<String> by, Table table)
      throws IOException {
    LargeGraph input = measured.simple();
    BitSet chosen = vertexOptions.chosen(VertexLookup.in(input), input::degree);
    List<String> needed = Stream.concat(shown.stream(), by.stream()).toList();
    VertexColumns computed = new VertexColumns(measured, needed, execution());
    List<VertexColumn> columns = shown.stream().map(computed::get).toList();
    IntStream rows =
        by.isPresent() ? rankingOptions.ranked(chosen, computed.get(by.get())) : chosen.stream();
    if (table.isGraphFile()) {
      BitSet kept = rows.collect(BitSet::new, BitSet::set, BitSet::or);
      table.write(GraphContent.of(measured.network(), input::name).withVertices(kept, columns));
    } else {
      table.writeVertices(rows, input::name, columns);
    }
  }
}
