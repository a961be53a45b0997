package dev.tricover.cli.command;

import dev.tricover.Clustering;
import dev.tricover.ClusteringDefinition;
import dev.tricover.Network;
import dev.tricover.cli.invocation.DiskOptions;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.SummaryOutlet;
import dev.tricover.cli.network.ClusteringOptions;
import dev.tricover.cli.network.Measured;
import dev.tricover.cli.network.Summaries;
import dev.tricover.cli.output.Shares;
import dev.tricover.front.internal.option.JsonOption;
import dev.tricover.io.LargeGraph;
import java.io.IOException;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tricover stats}. */
@Command(
    name = "stats",
    description = "Summarise the graph: size, triangles and clustering.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover stats edges.csv",
      "  tricover stats rmat:14 --json",
      "  tricover stats payments.csv --directed --weight amount --merge sum"
    })
public final class StatsCommand extends GraphCommand {
  @Mixin private JsonOption json = new JsonOption();

  @Mixin private ClusteringOptions clusteringOptions = new ClusteringOptions();
  @Mixin private DiskOptions diskOptions = new DiskOptions();

  @Override
  protected void run() throws IOException {
    SummaryOutlet outlet = summaryOutlet(json.given());
    try (Measured measured = clusteringOptions.open(this, diskOptions)) {
      Clustering plain = measured.simple().clustering();
      Measured.Coefficients chosen = measured.coefficients(() -> plain, execution());
      outlet.write(Summaries.stats(measured, plain, chosen), text(measured, plain, chosen));
    }
  }

  private static String text(Measured measured, Clustering plain, Measured.Coefficients chosen) {
    LargeGraph graph = measured.simple();
    ClusteringDefinition definition = measured.definition();
    return String.format(
        Locale.ROOT,
        """
        Vertices         %,d
        Edges            %,d
        %sTriangles        %,d
        Wedges           %,d  (pairs of edges that meet)
        Largest degree   %,d
        Transitivity     %s  (the share of wedges that a triangle closes)
        Mean clustering  %s  (%sover all vertices)
                         %s  (over those of degree 2 or more)
        """,
        graph.vertexCount(),
        graph.edgeCount(),
        measured.isDirected() ? arcs(measured.network()) : "",
        plain.triangleCount(),
        plain.wedgeCount(),
        Summaries.maxDegree(graph),
        Shares.text(plain.transitivity()),
        Shares.text(chosen.mean()),
        definition == null ? "" : Measured.nameOf(definition) + ", ",
        Shares.text(chosen.meanOfDegreeTwoOrMore()));
  }

  private static String arcs(Network network) {
    return String.format(
        Locale.ROOT,
        """
            Arcs             %,d
            Reciprocity      %s  (the share of arcs with a reverse)
            """,
        network.arcCount(),
        Shares.text(network.reciprocity()));
  }
}
