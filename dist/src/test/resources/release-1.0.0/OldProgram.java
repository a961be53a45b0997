import dev.tricover.*;
import dev.tricover.io.*;
import dev.tricover.jgrapht.JGraphTAdapter;
import dev.tricover.spark.SparkTriangles;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * A user's program for release 1.0.0. Its graph is a clique on 0 to 3, a triangle on 3 to 5, and an
 * edge from 5 to 6, so that every figure can be worked out on paper.
 */
public final class OldProgram {
  private static final int[] SOURCES = {0, 0, 0, 1, 1, 2, 3, 3, 4, 5};
  private static final int[] TARGETS = {1, 2, 3, 2, 3, 3, 4, 5, 5, 6};
  private static final Execution RUN =
      Execution.defaults().withThreads(2).withProgress((stage, done, total) -> {});

  public static void main(String[] args) throws Exception {
    Graph graph = Graph.builder().addEdges(SOURCES, TARGETS).addEdge(1, 0).addVertex(6).build(RUN);
    counts(graph);
    measures(graph);
    covers(graph);
    files();
    jgrapht();
    spark();
  }

  private static void counts(Graph graph) {
    show("graph", graph.vertexCount(), graph.edgeCount(), graph.degree(3), graph.neighbor(3, 4));
    show("edges", graph.hasEdge(4, 5), graph.hasEdge(0, 6), graph.neighbors(5).length);
    show("count", Triangles.count(graph), Triangles.count(Graph.fromEdges(SOURCES, TARGETS), RUN));
    show("rmat", Triangles.count(Generators.rmat(14, 1, RUN)), Generators.rmat(6).edgeCount());
    show("algorithms", Algorithms.all().stream().allMatch(each -> each.count(graph, RUN) == 5));
    Algorithm own =
        new Algorithm() {
          @Override
          public String name() {
            return "own";
          }

          @Override
          public long count(Graph given, Execution execution) {
            return Algorithms.named("FH").orElseThrow().count(given, execution);
          }
        };
    show("own", own.count(graph), own.isParallel());
  }

  private static void measures(Graph graph) {
    Clustering clustering = Clustering.of(graph, RUN);
    show("wedges", clustering.wedgeCount(), clustering.triangleCount(), clustering.triangles(3));
    show("clustering", clustering.coefficient(3), clustering.transitivity());
    show("means", clustering.mean(), clustering.meanOfDegreeTwoOrMore());
    show("centrality", clustering.centrality()[3], TriangleCentrality.of(graph, RUN)[0]);
    EdgeTriangles edges = EdgeTriangles.of(graph);
    Trusses trusses = edges.trusses();
    show("edge", edges.count(0, 1), trusses.trussness(3, 4), Trusses.of(graph).maxK());
    show("truss", trusses.vertexCount(3), trusses.edgeCount(3), trusses.truss(4).edgeCount());
    List<String> found = new ArrayList<>();
    TriangleListing.forEach(graph, (a, b, c) -> found.add("" + a + b + c), RUN);
    TriangleListing.forEachAt(graph, 4, (a, b, c) -> found.add("" + a + b + c));
    show("list", found);
  }

  private static void covers(Graph graph) {
    Cover cover = Cover.breadthFirst(graph, 0, RUN);
    Cover.Search search = cover.search().orElseThrow();
    show("cover", cover.edgeCount(), cover.ratio(), cover.level(6), cover.contains(4, 5));
    show("search", search.components(), search.depth(), search.treeEdges(), search.strutEdges());
    Cover given = Cover.fromLevels(graph, new int[] {0, 1, 1, 1, 2, 2, 3});
    show(
        "covered",
        cover.countTriangles(),
        given.countTriangles(RUN),
        Cover.cut(graph).countTriangles());
  }

  private static void files() throws Exception {
    GraphReader reader =
        GraphReader.defaults()
            .withExecution(RUN)
            .withFormat(Format.EDGELIST)
            .withEncoding(StandardCharsets.UTF_8)
            .withSeparator(';')
            .withHeader(true)
            .withSource("x")
            .withTarget("y");
    Path file = Files.writeString(Path.of("ties.csv"), "n;x;y\n1;a;b\n2;b;c\n3;c;a\n4;a;a\n");
    NamedGraph named = reader.read(List.of(file));
    show("file", Triangles.count(named.graph()), named.name(1), named.vertex("c").orElseThrow());
    show("notes", named.notes().stream().anyMatch(note -> note.contains("loop")));
    try {
      reader.read(new ByteArrayInputStream(new byte[] {0x1f, (byte) 0x8b, 8}), "cut.gz");
    } catch (GraphFormatException e) {
      show("refused", e.getMessage().contains("cut.gz"));
    }
  }

  private static void jgrapht() {
    SimpleGraph<String, DefaultEdge> network = new SimpleGraph<>(DefaultEdge.class);
    for (int i = 0; i < SOURCES.length; i++) {
      Graphs.addEdgeWithVertices(network, "v" + SOURCES[i], "v" + TARGETS[i]);
    }
    JGraphTAdapter<String> adapter = JGraphTAdapter.of(network, RUN);
    show(
        "jgrapht",
        adapter.triangleCount(),
        adapter.triangles().get("v3"),
        adapter.clustering().get("v3"));
    show("vertex", adapter.vertex(adapter.indexOf("v5")), adapter.centrality().get("v3"));
  }

  private static void spark() {
    SparkSession session =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .getOrCreate();
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < SOURCES.length; i++) {
      rows.add("(" + SOURCES[i] + "," + TARGETS[i] + ")");
    }
    Dataset<Row> edges = session.sql("VALUES " + String.join(",", rows));
    SparkTriangles counter =
        SparkTriangles.defaults()
            .withPartitions(2)
            .withCover(SparkTriangles.Cover.BFS)
            .withExchange(SparkTriangles.Exchange.ALL);
    Row hub = counter.perVertex(edges).where("vertex = 3").first();
    show(
        "spark",
        SparkTriangles.defaults().count(edges),
        hub.getLong(1),
        hub.getLong(2),
        hub.getDouble(3));
    session.stop();
  }

  private static void show(String label, Object... values) {
    StringBuilder line = new StringBuilder(label);
    for (Object value : values) {
      line.append(String.format(Locale.ROOT, value instanceof Double ? " %.4f" : " %s", value));
    }
    System.out.println(line);
  }
}
