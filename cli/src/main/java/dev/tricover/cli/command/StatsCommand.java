package dev.tricover.cli.command;

import dev.tricover.Clustering;
import dev.tricover.Graph;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.output.Destination;
import dev.tricover.cli.output.Json;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tricover stats}. */
@Command(
    name = "stats",
    description = "Summarise the graph: size, triangles and clustering.",
    footerHeading = "%nExamples:%n",
    footer = {"  tricover stats edges.csv", "  tricover stats rmat:14 --json"})
public final class StatsCommand extends GraphCommand {
  @Option(names = "--json", order = 1, description = "Print the figures as one JSON object.")
  private boolean json;

  @Override
  protected void run() throws IOException {
    json |= namesJson(output());
    Destination destination = destination();
    Graph graph = load().graph();
    Clustering clustering = Clustering.of(graph, execution());
    int maxDegree = IntStream.range(0, graph.vertexCount()).map(graph::degree).max().orElse(0);
    destination.write(
        json ? line(json(graph, clustering, maxDegree)) : text(graph, clustering, maxDegree));
  }

  private static Json json(Graph graph, Clustering clustering, int maxDegree) {
    return new Json()
        .put("vertices", graph.vertexCount())
        .put("edges", graph.edgeCount())
        .put("triangles", clustering.triangleCount())
        .put("wedges", clustering.wedgeCount())
        .put("maxDegree", maxDegree)
        .put("transitivity", clustering.transitivity())
        .put("meanClustering", clustering.mean())
        .put("meanClusteringDegreeTwoOrMore", clustering.meanOfDegreeTwoOrMore());
  }

  private static String text(Graph graph, Clustering clustering, int maxDegree) {
    return String.format(
        Locale.ROOT,
        """
        Vertices         %,d
        Edges            %,d
        Triangles        %,d
        Wedges           %,d  (pairs of edges that meet)
        Largest degree   %,d
        Transitivity     %s  (the share of wedges that a triangle closes)
        Mean clustering  %s  (over all vertices)
                         %s  (over those of degree 2 or more)
        """,
        graph.vertexCount(),
        graph.edgeCount(),
        clustering.triangleCount(),
        clustering.wedgeCount(),
        maxDegree,
        share(clustering.transitivity()),
        share(clustering.mean()),
        share(clustering.meanOfDegreeTwoOrMore()));
  }

  /** Six decimals, unless they would show a small share as none. */
  private static String share(double value) {
    return String.format(Locale.ROOT, value > 0 && value < 1e-5 ? "%.2e" : "%.6f", value);
  }
}
