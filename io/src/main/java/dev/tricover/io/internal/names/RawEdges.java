package dev.tricover.io.internal.names;

import dev.tricover.Graph;
import dev.tricover.internal.blocks.StoredGraph;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.RowsBuilder;
import dev.tricover.internal.graph.TooManyEdgesException;
import dev.tricover.internal.measures.Countable;
import dev.tricover.internal.network.Arcs;
import dev.tricover.internal.network.ArcsBuilder;
import dev.tricover.internal.network.MergeException;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.store.Extent;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.ReadOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All entries of one read, in the order of the input, until they become a graph. */
public final class RawEdges {
  /**
   * A graph with its names.
   *
   * @param arcsIfWhole null for a stored graph, which has no {@link #graph} either
   * @param keptEntries the edges, or in a directed read the arcs
   * @param firstEdges the names of the first few edges of a whole graph, as the input gave them
   */
  public record Result(
      Countable countable,
      @Nullable Arcs arcsIfWhole,
      VertexNames names,
      long keptEntries,
      List<List<String>> firstEdges) {
    public Graph graph() {
      return Graphs.wrap(((Countable.Whole) countable).rows());
    }

    public Arcs arcs() {
      return Objects.requireNonNull(arcsIfWhole);
    }
  }

  private static final int FIRST_EDGES = 5;

  private final Team team;
  private final ReadOptions options;
  private final @Nullable EdgeStore store;
  private final @Nullable EdgeCollector[] collectors;
  private final List<EntryRun> runs = new ArrayList<>();
  private volatile @Nullable NameCodes codes;
  private int declaredFirst = Integer.MAX_VALUE;
  private int declaredLast = -1;
  private boolean verbatim;
  private @Nullable VertexNames labels;
  private @Nullable String twoKinds;
  private Function<VertexNames, VertexNames> sides = Function.identity();

  /** Collects the entries of a whole graph. */
  public RawEdges(Team team, ReadOptions options) {
    this(team, options, null);
  }

  /** Collects entries that a store may take, if there is one. They then have no arcs or values. */
  public RawEdges(Team team, ReadOptions options, @Nullable EdgeStore store) {
    this.store = store;
    this.team = team;
    this.options = options;
    this.collectors = new EdgeCollector[team.size()];
  }

  /** Returns the collector of a worker. A reader that runs on one thread uses number 0. */
  public synchronized EdgeCollector collector(int worker) {
    EdgeCollector collector = collectors[worker];
    if (collector == null) {
      collector = scratch();
      collectors[worker] = collector;
    }
    return collector;
  }

  /** Returns a collector in which a reader keeps edges under its own numbers for a while. */
  public EdgeCollector scratch() {
    return new EdgeCollector(this, options);
  }

  /**
   * Appends what collector 0 holds. The readers that run on one thread leave their entries there.
   */
  public void flush() {
    append(collector(0).drain(), 0);
  }

  /** Appends entries. In a table, their first row follows {@code rowsBefore} rows of data. */
  public void append(List<EntryRun> drained, long rowsBefore) {
    for (EntryRun run : drained) {
      run.rowsBefore = rowsBefore;
    }
    runs.addAll(drained);
  }

  /** Says that the graph is two-mode, and how its names show their side. */
  public void declareSides(List<String> prefixes, Predicate<String> isRight) {
    sides = names -> new Sides(names, prefixes, isRight);
  }

  /** Makes vertices of the {@code count} numbers that start at {@code first}, which is 0 or 1. */
  public void declare(int first, int count) {
    if (count > 0) {
      declaredFirst = Math.min(declaredFirst, first);
      declaredLast = Math.max(declaredLast, first + count - 1);
    }
  }

  /** Makes vertices of the numbers from 0 that these names stand for. No other may occur. */
  public void declare(VertexNames names) {
    declare(0, names.count());
    labels = names;
  }

  /** Takes the warning to give if {@link TwoKindsByLoops} finds what the sample could not. */
  public void suspectTwoKinds(String warning) {
    twoKinds = warning;
  }

  /** Keeps all spellings of a whole number apart, as a file does that declares both 1 and 1.0. */
  public void keepSpellings() {
    verbatim = true;
  }

  /**
   * Numbers the vertices in place, builds the graph, and counts loops and repeats in the ledger.
   */
  public Result build(NameReview review, Ledger ledger) throws Refusal {
    EntryPasses ends = new EntryPasses(runs, team);
    VertexNames names = sides.apply(names(ends, review));
    long loops = countedLoops();
    dropCollectors();
    if (store != null) {
      store.holdVertices(names.count(), names.heapBytes());
      if (store.isStoring()) {
        return buildStored(store, ends, names, loops, review, ledger);
      }
    }
    return buildWhole(names, loops, review, ledger);
  }

  /**
   * Builds the graph in memory, from entries whose ends are already vertices.
   *
   * @param knownLoops the number of loops, or -1 to count them
   */
  Result buildWhole(VertexNames names, long knownLoops, NameReview review, Ledger ledger)
      throws Refusal {
    EntryPasses ends = new EntryPasses(runs, team);
    Rows rows = RowsBuilder.build(ends.keepEdges(), names.count(), team);
    long loops = knownLoops < 0 ? ends.countLoops() : knownLoops;
    reviewKinds(ends, names, loops, review);
    Arcs arcs = arcs(rows, names, review);
    long mutual = 0;
    if (options.directed()) {
      for (EntryRun run : runs) {
        mutual += run.countMutual();
      }
    }
    long kept = options.directed() ? arcs.count() : rows.entryCount() / 2;
    ledger.count(Ledger.Reason.LOOP, loops);
    ledger.count(Ledger.Reason.REPEAT, ends.pairs() + mutual - loops - kept);
    ledger.count(Ledger.Reason.BOTH_ARCS, mutual);
    return new Result(new Countable.Whole(rows), arcs, names, kept, firstEdges(names));
  }

  /** Numbers the vertices, and returns the entries as they are. None may be stored. */
  public KeptRows rows(NameReview review) throws Refusal {
    EntryPasses ends = new EntryPasses(runs, team);
    VertexNames names = names(ends, review);
    KeptRows rows = new KeptRows(runs, names, sides, options);
    dropCollectors();
    if (twoKinds != null) {
      long[] loops = {0};
      rows.forEachEdge((run, i, at) -> loops[0] += run.source(i) == run.target(i) ? 1 : 0);
      reviewKinds(ends, names, loops[0], review);
    }
    return rows;
  }

  private VertexNames names(EntryPasses ends, NameReview review) throws Refusal {
    VertexNames numbered = number(ends, review);
    return labels == null ? numbered : labels;
  }

  /**
   * Returns the loops that the collectors counted, or -1 if any name was hashed. A collector
   * compares the two ends of an entry before it has looked up their codes.
   */
  private long countedLoops() {
    long loops = 0;
    for (EdgeCollector collector : collectors) {
      loops += collector == null ? 0 : collector.loops;
    }
    return codes == null ? loops : -1;
  }

  private void dropCollectors() {
    codes = null;
    Arrays.fill(collectors, null);
  }

  int largestArray() {
    return store == null ? EdgeCollector.LARGEST_ARRAY : store.largestArray();
  }

  /** Takes a collector's full array, and returns whether it was stored and so may be reused. */
  boolean filled(EntryArray array) {
    holdNames(1);
    return store != null && store.filled(array);
  }

  synchronized NameCodes codes() {
    if (codes == null) {
      codes = new NameCodes();
    }
    return codes;
  }

  private VertexNames number(EntryPasses ends, NameReview review) throws Refusal {
    int smallest = declaredFirst;
    int largest = declaredLast;
    for (EdgeCollector collector : collectors) {
      if (collector != null) {
        smallest = Math.min(smallest, collector.smallest);
        largest = Math.max(largest, collector.largest);
      }
    }
    boolean allDeclared = codes == null && smallest == declaredFirst && largest == declaredLast;
    for (int v = declaredFirst; !allDeclared && v <= declaredLast; v++) {
      collector(0).number(v);
      collector(0).alone();
    }
    flush();
    if (allDeclared) {
      return DenseIds.shift(ends, largest < 0 ? 0 : smallest, largest);
    } else if (codes == null && DenseIds.suit(largest, ends.pairs()) && makeRoomForIds(largest)) {
      return DenseIds.renumber(ends, largest, this::holdIds, team);
    }
    holdNames(1);
    return new HashedIds(codes(), ends, review).renumber(largest >= 0, verbatim, this::holdNames);
  }

  /** Builds the stored kind of graph. The number of {@code loops} is -1 where it is not known. */
  private Result buildStored(
      EdgeStore store,
      EntryPasses ends,
      VertexNames names,
      long loops,
      NameReview review,
      Ledger ledger) {
    List<EntryArray> arrays = runs.stream().map(run -> run.array).distinct().toList();
    if (arrays.stream().mapToLong(array -> array.length).sum() != 2 * ends.pairs()) {
      throw new IllegalStateException("a reader has left entries behind");
    }
    arrays.forEach(store::store);
    long lone = team.sum(arrays.size(), 1, (worker, i, unused) -> arrays.get(i).loopUnlinked());
    long allLoops = loops < 0 ? ends.countLoops() - lone : loops;
    reviewKinds(ends, names, allLoops, review);
    long entries = ends.pairs() - lone;
    List<Extent> edges =
        arrays.stream().map(array -> Objects.requireNonNull(array.stored())).toList();
    runs.clear();
    StoredGraph graph =
        StoredGraph.build(edges, names.count(), names.heapBytes(), store.workspace, team);
    ledger.count(Ledger.Reason.LOOP, allLoops);
    ledger.count(Ledger.Reason.REPEAT, entries - allLoops - graph.edgeCount());
    return new Result(graph, null, names, graph.edgeCount(), List.of());
  }

  private void reviewKinds(EntryPasses ends, VertexNames names, long loops, NameReview review) {
    if (twoKinds != null && loops > 0 && TwoKindsByLoops.showTwoKinds(ends, names.count(), loops)) {
      review.notes.warn(twoKinds);
    }
  }

  private void holdNames(double share) {
    NameCodes tables = codes;
    if (store != null && tables != null) {
      store.holdNames(tables, share);
    }
  }

  private void holdIds(int count) {
    if (store != null) {
      store.holdVertices(count, (long) Long.BYTES * count);
    }
  }

  /** Returns false if a bit for every id would take too much of the heap. */
  private boolean makeRoomForIds(int largest) {
    long bytes = DenseIds.scratchBytes(largest, team);
    if (store != null && bytes > store.workspace.budget().bytes() / 2) {
      return false;
    } else if (store != null) {
      store.makeRoom(bytes);
    }
    return true;
  }

  private Arcs arcs(Rows rows, VertexNames names, NameReview review) throws Refusal {
    try {
      return ArcsBuilder.build(
          rows, runs, options.directed(), options.weighted(), options.merge(), team);
    } catch (MergeException e) {
      throw review.refusal(
          e.sentence(
              options.directed(),
              Messages.quote(names.name(e.source)),
              Messages.quote(names.name(e.target)),
              Option.MERGE.toString()));
    } catch (TooManyEdgesException e) {
      throw review.refusal(String.valueOf(e.getMessage()));
    }
  }

  private List<List<String>> firstEdges(VertexNames names) {
    List<List<String>> first = new ArrayList<>();
    for (EntryRun run : runs) {
      for (int at = run.from; at < run.to && first.size() < FIRST_EDGES; at += 2) {
        first.add(List.of(names.name(run.array.ends[at]), names.name(run.array.ends[at + 1])));
      }
    }
    return List.copyOf(first);
  }
}
