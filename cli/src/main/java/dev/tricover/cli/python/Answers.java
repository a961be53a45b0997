package dev.tricover.cli.python;

import dev.tricover.Balance;
import dev.tricover.Clustering;
import dev.tricover.ClusteringDefinition;
import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.Triad;
import dev.tricover.TriadCensus;
import dev.tricover.TriangleListing;
import dev.tricover.TriangleVisitor;
import dev.tricover.Trusses;
import dev.tricover.cli.network.Measured;
import dev.tricover.cli.network.Summaries;
import dev.tricover.cli.report.GraphReport;
import dev.tricover.cli.table.EdgeColumns;
import dev.tricover.cli.table.VertexColumns;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.write.Destination;
import dev.tricover.io.internal.write.FileEnding;
import dev.tricover.io.internal.write.Gzipped;
import dev.tricover.io.internal.write.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands' results for one graph. A table is a map from each column's name to its array. */
public final class Answers {
  private final NamedGraph input;
  private final Graph graph;
  private final Network network;
  private final Execution execution;

  public Answers(NamedGraph input, Execution execution) {
    this.input = input;
    this.graph = input.graph();
    this.network = input.network();
    this.execution = execution;
  }

  /** Returns the names as numbers, or null unless each is a plain one. */
  public long @Nullable [] numbers() {
    long[] numbers = new long[graph.vertexCount()];
    for (int v = 0; v < numbers.length; v++) {
      numbers[v] = Numerals.plain(input.name(v));
      if (numbers[v] == Numerals.NONE) {
        return null;
      }
    }
    return numbers;
  }

  public byte[] names() {
    return Texts.pack(graph.vertexCount(), input::name);
  }

  public String stats(@Nullable String definition) {
    Measured measured = measured(definition);
    Clustering plain = Clustering.of(graph, execution);
    return Summaries.stats(measured, plain, measured.coefficients(() -> plain, execution)).line();
  }

  public List<String> vertexColumns() {
    return VertexColumns.names(network.isDirected(), network.isWeighted());
  }

  public Map<String, Object> vertices(String[] names, @Nullable String definition) {
    VertexColumns columns = new VertexColumns(measured(definition), List.of(names), execution);
    Map<String, Object> table = new LinkedHashMap<>();
    for (String name : names) {
      table.put(name, columns.get(name).toArray(graph.vertexCount()));
    }
    return table;
  }

  public List<String> edgeColumns() {
    return EdgeColumns.NAMES;
  }

  public Map<String, Object> edges(String[] names) {
    EdgeColumns columns = new EdgeColumns(graph, List.of(names), execution);
    Map<String, Object> table = ends(graph);
    for (String name : names) {
      EdgeColumns.Column column = columns.get(name);
      Growing figures = new Growing();
      graph.forEachEdge((u, v) -> figures.add((int) column.of(u, v)));
      table.put(name, figures.toArray());
    }
    return table;
  }

  /** Lists up to {@code limit} triangles, of the whole graph if the vertex is negative. */
  public Map<String, Object> triangles(int vertex, long limit) {
    List<Growing> corners = List.of(new Growing(), new Growing(), new Growing());
    TriangleVisitor collector =
        (a, b, c) -> {
          corners.get(0).add(a);
          corners.get(1).add(b);
          corners.get(2).add(c);
          return corners.get(0).size() < limit;
        };
    if (limit > 0 && vertex >= 0) {
      TriangleListing.forEachAt(graph, vertex, collector);
    } else if (limit > 0) {
      TriangleListing.forEach(graph, collector, execution);
    }
    Map<String, Object> table = new LinkedHashMap<>();
    for (int corner = 0; corner < corners.size(); corner++) {
      table.put(List.of("a", "b", "c").get(corner), corners.get(corner).toArray());
    }
    return table;
  }

  public Map<String, Object> trussSizes() {
    Trusses trusses = Trusses.of(graph, execution);
    int[] ks = IntStream.iterate(2, k -> trusses.edgeCount(k) > 0, k -> k + 1).toArray();
    Map<String, Object> table = new LinkedHashMap<>(Map.of("k", ks));
    table.put("vertices", IntStream.of(ks).map(trusses::vertexCount).toArray());
    table.put("edges", IntStream.of(ks).mapToLong(trusses::edgeCount).toArray());
    return table;
  }

  /** Returns the edges of the k-truss; for null, of the densest. */
  public Map<String, Object> truss(@Nullable Integer k) {
    Trusses trusses = Trusses.of(graph, execution);
    return ends(trusses.truss(k == null ? trusses.maxK() : k, execution));
  }

  /** Returns each type's count as text, since one can pass 2^63. */
  public Map<String, String> census() {
    TriadCensus census = TriadCensus.of(network, execution);
    Map<String, String> counts = new LinkedHashMap<>();
    Stream.of(Triad.values()).forEach(type -> counts.put(type.code(), "" + census.count(type)));
    return counts;
  }

  public Map<String, Object> censusByVertex() {
    TriadCensus.ByVertex census = TriadCensus.byVertex(network, execution);
    Map<String, Object> table = new LinkedHashMap<>();
    Stream.of(Triad.values())
        .filter(Triad::isConnected)
        .forEach(type -> table.put(type.code(), byVertex(v -> census.count(v, type))));
    return table;
  }

  public String balance() {
    return Summaries.balance(Balance.of(network, execution)).line();
  }

  public Map<String, Object> balanceByVertex() {
    Balance.ByVertex balance = Balance.byVertex(network, execution);
    Map<String, Object> table = new LinkedHashMap<>();
    table.put("balanced", byVertex(balance::balanced));
    table.put("unbalanced", byVertex(balance::unbalanced));
    return table;
  }

  /** Returns where a page is saved, whole or not at all. */
  public Destination pageFile(String path) throws IOException {
    FileEnding ending = FileEnding.of(Path.of(path));
    String refusal = ending.refusal(List.of(FileEnding.Promise.HTML));
    if (refusal != null) {
      throw new IllegalArgumentException(refusal);
    }
    Destination file = OutputFile.of(Path.of(path));
    return ending.gzip() ? new Gzipped(file) : file;
  }

  public String report(String title, @Nullable String definition) {
    return GraphReport.html(title, measured(definition), execution);
  }

  /** Returns the graph with the definition of this name, or with its usual one. */
  public Measured measured(@Nullable String name) {
    List<ClusteringDefinition> fitting =
        ClusteringDefinition.fitting(network.isDirected(), network.isWeighted());
    ClusteringDefinition found =
        fitting.stream()
            .filter(each -> each.name().equalsIgnoreCase(name))
            .findFirst()
            .orElse(null);
    if (name != null && found == null) {
      throw new IllegalArgumentException(
          ("clustering=\"" + name + "\" does not fit this graph. ")
              + (fitting.isEmpty()
                  ? "A definition needs directed=True or weight=."
                  : "Choose from " + Measured.namesOf(fitting) + "."));
    } else if (found != null && network.isSigned() && !found.allowsNegativeWeights()) {
      throw new IllegalArgumentException(
          ("clustering=\"" + name + "\" takes no negative weights. ")
              + "Leave them out with where=, or choose onnela.");
    }
    return Measured.ofWhole(input, network, found, execution);
  }

  private long[] byVertex(IntToLongFunction figure) {
    return IntStream.range(0, graph.vertexCount()).mapToLong(figure).toArray();
  }

  private static Map<String, Object> ends(Graph graph) {
    Growing sources = new Growing();
    Growing targets = new Growing();
    graph.forEachEdge(
        (u, v) -> {
          sources.add(u);
          targets.add(v);
        });
    Map<String, Object> table = new LinkedHashMap<>(Map.of("source", sources.toArray()));
    table.put("target", targets.toArray());
    return table;
  }
}
