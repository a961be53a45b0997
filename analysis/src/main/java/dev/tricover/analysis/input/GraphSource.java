package dev.tricover.analysis.input;

import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.analysis.answer.Answer;
import dev.tricover.analysis.failure.UsageException;
import dev.tricover.internal.generate.Kronecker;
import dev.tricover.io.GraphReader;
import dev.tricover.io.LargeGraph;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.Loader;
import dev.tricover.io.internal.bridge.Readers;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.names.Group;
import dev.tricover.io.internal.option.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one graph that {@code inputs} name together, before it is read.
 *
 * @param in standard input
 */
public record GraphSource(
    List<String> inputs, ReadOptions options, InputStream in, RunContext around) {
  private static final String STANDARD_NAME = "standard input";

  /** Below this, what reading leaves behind is too little to be worth a collection. */
  private static final long COLLECT_ABOVE_EDGES = 1 << 24;

  public GraphSource with(ReadOptions other) {
    return new GraphSource(inputs, other, in, around);
  }

  public boolean isGenerated() {
    return Inputs.isGenerated(inputs.get(0));
  }

  public Graph graph() throws IOException {
    return load(Inputs.DEFAULT_SEED).graph();
  }

  /** Reads the whole graph, or generates it with this seed. */
  public LoadedGraph load(long seed) throws IOException {
    long start = System.nanoTime();
    List<Path> files = checkedFiles();
    if (options.has(Option.TIME) || options.has(Option.DROP_ISOLATED)) {
      Loader loader = loader(files);
      Group read =
          isGenerated()
              ? loader.reread(Inputs.generate(inputs.get(0), seed, around.execution()).graph())
              : loader.groups(files, files.isEmpty() ? in : null).get(0);
      return finish(LoadedGraph.of(read, loader.findings(), title(), start, around));
    }
    NamedGraph graph =
        isGenerated()
            ? Inputs.generate(inputs.get(0), seed, around.execution())
            : files.isEmpty() ? reader().read(in, STANDARD_NAME) : reader().read(files);
    Network network =
        options.directed() && isGenerated() ? bothArcs(graph.graph()) : graph.network();
    return finish(LoadedGraph.inMemory(graph, network, null, title(), start, around));
  }

  /** Reads the graph of each group, file or matrix. */
  public Groups groups() throws IOException {
    List<Path> files = checkedFiles();
    if (options.has(Option.EACH) && (isGenerated() || options.has(Option.GROUP_BY))) {
      String other = isGenerated() ? inputs.get(0) : Option.GROUP_BY.toString();
      throw new UsageException(
          around
              .wording()
              .spell(
                  Option.EACH
                      + " makes a graph of each file, and so does not go with "
                      + other
                      + "."));
    }
    Loader loader = loader(files);
    return Groups.of(
        loader.groups(files, files.isEmpty() ? in : null), loader.findings(), title(), around);
  }

  /**
   * Reads a graph without directions or weights, whose edges may go to disk. Only RMAT's must fit
   * in memory. The caller closes it.
   *
   * @param temp null for the system's temporary folder
   */
  public LoadedGraph open(@Nullable Path temp) throws IOException {
    long start = System.nanoTime();
    List<Path> files = checkedFiles();
    GraphReader reader = temp == null ? reader() : reader().withTemp(temp);
    LargeGraph graph;
    if (isGenerated()) {
      int scale = Inputs.scale(inputs.get(0));
      if (Inputs.isRmat(inputs.get(0))
          || scale < Kronecker.MIN_SCALE
          || scale > Kronecker.MAX_SCALE) {
        return load(Inputs.DEFAULT_SEED);
      }
      graph = Readers.access().openKronecker(reader, scale, Inputs.DEFAULT_SEED);
    } else {
      graph = files.isEmpty() ? reader.open(in, STANDARD_NAME) : reader.open(files);
    }
    return finish(LoadedGraph.large(graph, title(), start, around));
  }

  /** Reads the files or the stream, and returns how. A refusal is part of the answer. */
  public Answer.Summary inspect() throws IOException {
    List<Path> files = Inputs.files(inputs);
    if (isGenerated()) {
      throw new UsageException(inputs.get(0) + " is generated, so there is no file to inspect.");
    }
    InspectionSummary summary =
        new InspectionSummary(
            files.isEmpty() ? reader().inspect(in, STANDARD_NAME) : reader().inspect(files));
    return new Answer.Summary(summary.json(), summary::text);
  }

  private GraphReader reader() {
    return Readers.of(options, around.wording()).withExecution(around.execution());
  }

  private Loader loader(List<Path> files) {
    return new Loader(
        files.isEmpty() ? List.of(STANDARD_NAME) : files, options, around.execution());
  }

  private List<Path> checkedFiles() {
    if (isGenerated()
        && (!options.conditions().isEmpty() || Boolean.TRUE.equals(options.twoMode()))) {
      throw unfit(" has no columns", Option.WHERE, Option.TWO_MODE);
    } else if (isGenerated() && (options.has(Option.TIME) || options.has(Option.GROUP_BY))) {
      throw unfit(" has no columns", Option.TIME, Option.GROUP_BY);
    } else if (isGenerated() && options.weighted()) {
      throw unfit(" has no weights or repeats", Option.WEIGHT, Option.MERGE);
    }
    return Inputs.files(inputs);
  }

  private UsageException unfit(String cause, Option one, Option other) {
    return new UsageException(
        inputs.get(0)
            + cause
            + around.wording().spell(", so it takes no " + one + " or " + other + "."));
  }

  private Network bothArcs(Graph graph) {
    Network.Builder builder = Network.directed().addVertex(graph.vertexCount() - 1);
    graph.forEachEdge((u, v) -> builder.addEdge(u, v).addEdge(v, u));
    return builder.build(around.execution());
  }

  /** Names the input without its folders, since a report may be shared with others. */
  private String title() {
    String first = inputs.get(0);
    String name = first;
    if (first.equals(Inputs.STANDARD_INPUT)) {
      name = "Standard input";
    } else if (!isGenerated()) {
      Path file = Path.of(first).toAbsolutePath().normalize().getFileName();
      name = file == null ? first : file.toString();
    }
    return inputs.size() == 1 ? name : name + " and " + (inputs.size() - 1) + " more";
  }

  private LoadedGraph finish(LoadedGraph loaded) {
    if (isGenerated()
        && options.settings().stream()
            .anyMatch(
                each ->
                    !List.of(Option.STRICT, Option.DIRECTED, Option.DROP_ISOLATED)
                        .contains(each.option()))) {
      loaded.note(
          around.wording().spell(Option.FORMAT + ", " + Option.SEPARATOR)
              + " and their kin describe a file to read, and do nothing for "
              + inputs.get(0)
              + ".");
    }
    loaded.passOnDiagnostics();
    if (loaded.simple().edgeCount() > COLLECT_ABOVE_EDGES) {
      // The raw edges are now garbage. Without this, the JVM would grow the heap before it reused
      // their memory.
      System.gc();
    }
    return loaded;
  }
}
