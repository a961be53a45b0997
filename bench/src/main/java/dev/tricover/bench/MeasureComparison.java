package dev.tricover.bench;

import dev.tricover.Clustering;
import dev.tricover.ClusteringDefinition;
import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.NetworkClustering;
import dev.tricover.StructuralHoles;
import dev.tricover.Triad;
import dev.tricover.TriadCensus;
import dev.tricover.Trusses;
import dev.tricover.bench.graphs.GraphOptions;
import dev.tricover.bench.graphs.RandomNetworks;
import dev.tricover.bench.peers.Counters;
import dev.tricover.bench.peers.PeerFiles;
import dev.tricover.bench.peers.ProcessRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times the measures beside igraph, and the trusses beside AccTD. */
@Command(name = "MeasureComparison")
final class MeasureComparison extends Benchmark {
  /** igraph's constraint walks all wedges. Above this many, it gets a sample of the vertices. */
  private static final double MOST_WEDGES = 2e8;

  @Parameters(paramLabel = "GRAPH", description = "Default: the five real ones.")
  private List<String> names = GraphOptions.REAL;

  @Option(names = "--acctd", required = true, description = "AccTD's pkt-inter-shrink binary.")
  private Path accTd = Path.of("");

  @Option(names = "--patience", description = "Seconds for igraph's census. Default: 120.")
  private int patience = 120;

  /** Tricover's seconds, and the peer's. */
  private record Seconds(double ours, double theirs) {}

  @Override
  void run() throws IOException {
    MarkdownTable table =
        new MarkdownTable(
            "seconds",
            "clustering",
            "÷",
            "barrat",
            "÷",
            "constraint",
            "÷",
            "census",
            "÷",
            "trusses",
            "÷");
    for (String name : names) {
      Graph graph = graphs.graph(name);
      Path file = graphs.edgeList(name);
      Path arcs = file.resolveSibling(name + ".arcs");
      List<Object> cells = new ArrayList<>(List.of(name));
      for (Seconds each :
          List.of(
              clustering(graph, file),
              barrat(RandomNetworks.weighted(graph), arcs),
              constraint(graph, file),
              census(graphs.directed(name), arcs),
              trusses(graph, file.resolveSibling(name)))) {
        cells.addAll(List.of(each.ours(), each.theirs() / each.ours()));
      }
      table.add(cells.toArray());
    }
    table.addMeans();
  }

  private Seconds clustering(Graph graph, Path file) throws IOException {
    Timed<Clustering> ours = Timed.of(() -> Clustering.of(graph, execution()));
    return checked(ours, ours.result().mean(), pythonPeer("clustering", file));
  }

  private Seconds barrat(Network network, Path file) throws IOException {
    Timed<NetworkClustering> ours =
        Timed.of(() -> NetworkClustering.of(network, ClusteringDefinition.BARRAT, execution()));
    return checked(
        ours, ours.result().mean(), pythonPeer("barrat", PeerFiles.writeNetwork(network, file)));
  }

  private Seconds constraint(Graph graph, Path file) throws IOException {
    Timed<double[]> ours =
        Timed.of(() -> StructuralHoles.constraints(Network.of(graph), execution()));
    double wedges = Arrays.stream(graph.degrees()).mapToDouble(d -> d * (d - 1.0) / 2).sum();
    int step = 1 + (int) (wedges / MOST_WEDGES);
    IntStream sample = IntStream.iterate(0, v -> v < graph.vertexCount(), v -> v + step);
    double sum = sample.mapToDouble(v -> ours.result()[v]).sum();
    return checked(ours, sum, pythonPeer("constraint", file, step));
  }

  private Seconds census(Network network, Path file) throws IOException {
    Timed<TriadCensus> ours = Timed.of(() -> TriadCensus.of(network, execution()));
    ProcessRun igraph = pythonPeer("census", PeerFiles.writeNetwork(network, file), patience);
    if (igraph.output().isEmpty()) {
      return new Seconds(ours.seconds(), Double.NaN);
    }
    for (Triad type : Stream.of(Triad.values()).filter(Triad::isConnected).toList()) {
      igraph.agreeing("triad " + type.code() + ":", ours.result().count(type).doubleValue(), 0);
    }
    return new Seconds(ours.seconds(), igraph.least("seconds:"));
  }

  private Seconds trusses(Graph graph, Path folder) throws IOException {
    Timed<Trusses> ours = Timed.of(() -> Trusses.of(graph, execution()));
    List<Long> edges =
        IntStream.rangeClosed(2, ours.result().maxK())
            .mapToObj(k -> ours.result().edgeCount(k) - ours.result().edgeCount(k + 1))
            .toList();
    PeerFiles.writeRows(graph, folder);
    double theirs = Double.POSITIVE_INFINITY;
    for (String order : List.of("org", "deg")) {
      for (long start = System.nanoTime(); Timed.secondsSince(start) < Timed.REPEAT_SECONDS; ) {
        theirs = Math.min(theirs, new Counters(threads).accTd(accTd, folder, order, edges));
      }
    }
    return new Seconds(ours.seconds(), theirs);
  }

  private static Seconds checked(Timed<?> ours, double result, ProcessRun peer) throws IOException {
    return new Seconds(
        ours.seconds(), peer.agreeing("result:", result, ROUNDING).least("seconds:"));
  }
}
