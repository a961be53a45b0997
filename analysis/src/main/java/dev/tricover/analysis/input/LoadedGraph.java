package dev.tricover.analysis.input;

import dev.tricover.Balance;
import dev.tricover.Butterflies;
import dev.tricover.Clustering;
import dev.tricover.ClusteringDefinition;
import dev.tricover.Cover;
import dev.tricover.EdgeTriangles;
import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.NetworkClustering;
import dev.tricover.TriadCensus;
import dev.tricover.TriangleCentrality;
import dev.tricover.Trusses;
import dev.tricover.analysis.answer.Json;
import dev.tricover.io.Diagnostic;
import dev.tricover.io.LargeGraph;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.bridge.Readers;
import dev.tricover.io.internal.message.Finding;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.names.EdgeRows;
import dev.tricover.io.internal.names.Group;
import dev.tricover.io.internal.names.Sides;
import dev.tricover.io.internal.write.GraphContent;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The graph that questions are asked of, and the results that they share. Thread-safe.
 *
 * <p>Shared results are held by soft references, so the JVM drops them before it runs out of
 * memory, and a later question computes them again.
 */
public final class LoadedGraph implements AutoCloseable {
  /** The local coefficients by one definition, and their two means. */
  public record Coefficients(IntToDoubleFunction at, double mean, double meanOfDegreeTwoOrMore) {}

  private final LargeGraph simple;
  private final @Nullable NamedGraph named;
  private final @Nullable Network network;
  private final @Nullable EdgeRows rows;
  private final String title;
  private final long readNanos;
  private volatile RunContext context;
  private final Set<String> noted = ConcurrentHashMap.newKeySet();
  private final Map<Object, SoftReference<Object>> shared = new ConcurrentHashMap<>();

  private LoadedGraph(
      LargeGraph simple,
      @Nullable NamedGraph named,
      @Nullable Network network,
      @Nullable EdgeRows rows,
      String title,
      long startNanos,
      RunContext context) {
    this.simple = simple;
    this.named = named;
    this.network = network;
    this.rows = rows;
    this.title = title;
    this.readNanos = System.nanoTime() - startNanos;
    this.context = context;
  }

  /** Returns a graph that is all in memory, and whose reading began at {@code startNanos}. */
  public static LoadedGraph inMemory(
      NamedGraph graph,
      Network network,
      @Nullable EdgeRows rows,
      String title,
      long startNanos,
      RunContext context) {
    LargeGraph simple =
        Readers.access().asLarge(graph, context.executionFor(graph.graph().edgeCount()));
    return new LoadedGraph(simple, graph, network, rows, title, startNanos, context);
  }

  /** Returns a graph that a read has yielded, with these notes and warnings. */
  public static LoadedGraph of(
      Group read, List<Finding> findings, String title, long startNanos, RunContext context) {
    NamedGraph graph = Readers.access().named(read.graph(), findings, context.wording());
    return inMemory(graph, graph.network(), read.rows(), title, startNanos, context);
  }

  /**
   * Returns the same graph, which is in memory, in another context, with no result computed or note
   * given.
   */
  public LoadedGraph in(RunContext other) {
    return inMemory(
        Objects.requireNonNull(named), network(), rows, title, System.nanoTime(), other);
  }

  /** Lets what is still to be computed, such as rows that stream, run as this execution says. */
  public void continueOn(Execution execution) {
    context = context.ofGroup(execution, context.listener());
  }

  /** Returns a sample of a null model, whose names and notes nobody sees. */
  public static LoadedGraph ofSample(Network sample, Execution execution) {
    return inMemory(
        NamedGraph.numbered(sample.graph()),
        sample,
        null,
        "",
        0,
        new RunContext(execution, Wording.LIBRARY, (kind, text) -> {}, false, false));
  }

  /** Returns a graph that may be on disk, and so has no {@link #network}. */
  static LoadedGraph large(LargeGraph graph, String title, long startNanos, RunContext context) {
    return new LoadedGraph(graph, null, null, null, title, startNanos, context);
  }

  /** Returns the names, the size and the degrees, which a graph on disk has too. */
  public LargeGraph simple() {
    return simple;
  }

  public boolean isInMemory() {
    return network != null;
  }

  /** Returns the network of a graph that {@link #isInMemory}. */
  public Network network() {
    return Objects.requireNonNull(network);
  }

  public Graph graph() {
    return network().graph();
  }

  /** Returns every row with its time, for a timed plan. The graph is then a plain one. */
  public EdgeRows rows() {
    return Objects.requireNonNull(rows);
  }

  public boolean isDirected() {
    return network != null && network.isDirected();
  }

  /** Returns the sides of a two-mode graph, or null. */
  public @Nullable Sides sides() {
    return Readers.access().sides(simple);
  }

  /** Returns the vertices of one side of a two-mode graph. */
  public int[] side(boolean right) {
    Sides sides = Objects.requireNonNull(sides());
    return IntStream.range(0, vertexCount()).filter(v -> sides.isRight(v) == right).toArray();
  }

  /** Says why a two-mode graph has no triangles. */
  public void noteTwoModes() {
    if (sides() != null) {
      note(
          "A two-mode graph has no triangles, since each edge joins its two sides. Ask for butterflies, which count its cycles of four edges, or for pairs.");
    }
  }

  /**
   * Says so if the graph has cycles and is bipartite, but was not read as two-mode.
   *
   * @param consequence what the answer does with the two sides
   */
  public void noteUndeclaredSides(String consequence) {
    if (sides() != null) {
      return;
    }
    Cover cover = Cover.breadthFirst(graph(), execution());
    if (cover.edgeCount() == 0 && cover.search().orElseThrow().strutEdges() > 0) {
      note(
          "The graph is bipartite, and "
              + consequence
              + context
                  .wording()
                  .spell(
                      ". If its two columns hold two kinds of thing, give "
                          + Option.TWO_MODE.is(true)
                          + "."));
    }
  }

  /** Says so if a filter may have left vertices without an edge, which lower a mean. */
  public void noteIsolated() {
    int lone = 0;
    for (int v = 0; context.filtered() && v < vertexCount(); v++) {
      lone += simple.degree(v) == 0 ? 1 : 0;
    }
    if (lone > 0) {
      note(
          String.format(Locale.ROOT, "%,d of the %,d vertices ", lone, vertexCount())
              + (lone == 1 ? "has" : "have")
              + " no edge that passes the filter, and so a clustering of 0 in the mean. "
              + context.wording().spell(Option.DROP_ISOLATED.is(true) + " leaves those out."));
    }
  }

  public int vertexCount() {
    return simple.vertexCount();
  }

  public int maxDegree() {
    int max = 0;
    for (int v = 0; v < vertexCount(); v++) {
      max = Math.max(max, simple.degree(v));
    }
    return max;
  }

  public String name(int vertex) {
    return simple.name(vertex);
  }

  /** Returns the undirected edges under their names, to be written. */
  public GraphContent content() {
    return GraphContent.of(Network.of(graph()), this::name);
  }

  public String title() {
    return title;
  }

  public double readSeconds() {
    return (double) readNanos / 1e9;
  }

  public RunContext context() {
    return context;
  }

  public Execution execution() {
    return context.executionFor(size());
  }

  /** Returns the number of timed {@link #rows} if they were kept, and else of edges. */
  public long size() {
    return rows == null ? simple.edgeCount() : rows.size();
  }

  /** Gives a note, once for this graph. */
  public void note(String text) {
    if (noted.add(text)) {
      context.listener().note(text);
    }
  }

  /** Gives the reader's notes and warnings to the user. */
  public void passOnDiagnostics() {
    for (Diagnostic diagnostic : simple.diagnostics()) {
      if (diagnostic.kind() == Diagnostic.Kind.NOTE) {
        note(diagnostic.message());
      } else {
        context.listener().warn(diagnostic.message());
      }
    }
  }

  /** Returns a summary, with the size of the working file if there is one. */
  public Json withDiskBytes(Json summary) {
    return simple.diskBytes() == 0 ? summary : summary.put("diskBytes", simple.diskBytes());
  }

  public Clustering clustering() {
    return share(Clustering.class, Clustering.class, simple::clustering);
  }

  /** Returns the coefficients by a definition; null is the plain one. */
  public Coefficients coefficients(@Nullable ClusteringDefinition definition) {
    if (definition == null) {
      Clustering all = clustering();
      return new Coefficients(all::coefficient, all.mean(), all.meanOfDegreeTwoOrMore());
    }
    NetworkClustering all =
        share(
            definition,
            NetworkClustering.class,
            () -> NetworkClustering.of(network(), definition, execution()));
    return new Coefficients(all::coefficient, all.mean(), all.meanOfDegreeTwoOrMore());
  }

  /** Returns each vertex's triangle centrality, in an array that must not be changed. */
  public double[] centrality() {
    return share(
        TriangleCentrality.class, double[].class, () -> clustering().centrality(execution()));
  }

  public EdgeTriangles supports() {
    return share(
        EdgeTriangles.class, EdgeTriangles.class, () -> EdgeTriangles.of(graph(), execution()));
  }

  /** Peeling overwrites the supports, so it copies the shared ones, or else counts its own. */
  public Trusses trusses() {
    EdgeTriangles supports = known(EdgeTriangles.class, EdgeTriangles.class);
    return share(
        Trusses.class,
        Trusses.class,
        () -> supports == null ? Trusses.of(graph(), execution()) : supports.trusses(execution()));
  }

  public TriadCensus census() {
    return share(
        TriadCensus.class, TriadCensus.class, () -> TriadCensus.of(network(), execution()));
  }

  public Balance balance() {
    return share(Balance.class, Balance.class, () -> Balance.of(network(), execution()));
  }

  public Butterflies butterflies() {
    return share(Butterflies.class, Butterflies.class, () -> Butterflies.of(graph(), execution()));
  }

  /** Returns the result under this key, and computes it if it is not known. */
  public <T> T share(Object key, Class<T> type, Supplier<T> compute) {
    T result = known(key, type);
    if (result == null) {
      result = compute.get();
      shared.put(key, new SoftReference<>(result));
    }
    return result;
  }

  public <T> @Nullable T known(Object key, Class<T> type) {
    SoftReference<Object> kept = shared.get(key);
    return kept == null ? null : type.cast(kept.get());
  }

  @Override
  public void close() {
    simple.close();
  }
}
