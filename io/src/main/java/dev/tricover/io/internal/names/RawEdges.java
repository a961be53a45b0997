package dev.tricover.io.internal.names;

import dev.tricover.Graph;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.RowsBuilder;
import dev.tricover.internal.graph.TooManyEdgesException;
import dev.tricover.internal.network.Arcs;
import dev.tricover.internal.network.ArcsBuilder;
import dev.tricover.internal.network.MergeException;
import dev.tricover.internal.parallel.Team;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All entries of one read, in the order of the input, until they become a graph. */
public final class RawEdges {
  /**
   * A graph with its names.
   *
   * @param keptEntries the edges, or in a directed read the arcs
   * @param firstEdges the names of the first few edges of the input, as it gave them
   */
  public record Result(
      Graph graph, Arcs arcs, VertexNames names, long keptEntries, List<List<String>> firstEdges) {}

  private static final int FIRST_EDGES = 5;

  private final Team team;
  private final ReadOptions options;
  private final @Nullable EdgeCollector[] collectors;
  private final List<Entries> runs = new ArrayList<>();
  private @Nullable NameCodes codes;
  private int declaredFirst = Integer.MAX_VALUE;
  private int declaredLast = -1;
  private boolean verbatim;
  private @Nullable VertexNames labels;

  public RawEdges(Team team, ReadOptions options) {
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

  /** Appends what collector 0 holds. */
  public void flush() {
    append(collector(0).drain());
  }

  public void append(List<Entries> drained) {
    runs.addAll(drained);
  }

  /** Makes vertices of {@code count} numbers from {@code first}, which is 0 or 1, on. */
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

  /** Keeps all spellings of a whole number apart, as a file does that declares both 1 and 1.0. */
  public void keepSpellings() {
    verbatim = true;
  }

  /** Numbers the vertices in place, builds the graph, and enters its loops and repeats. */
  public Result build(NameReview review, Ledger ledger) throws Refusal {
    Ends ends = new Ends(runs, team);
    VertexNames numbered = number(ends, review);
    VertexNames names = labels == null ? numbered : labels;
    Rows rows = RowsBuilder.build(ends.keepEdges(), names.count(), team);
    long loops = 0;
    for (EdgeCollector collector : collectors) {
      loops += collector == null ? 0 : collector.loops;
    }
    // A collector compares ends before their names are looked up.
    loops = codes == null ? loops : ends.countLoops();
    Arcs arcs = arcs(rows, names, review);
    long mutual = 0;
    if (options.directed()) {
      for (Entries run : runs) {
        mutual += run.countMutual();
      }
    }
    long kept = options.directed() ? arcs.count() : rows.entryCount() / 2;
    ledger.count(Ledger.Reason.LOOP, loops);
    ledger.count(Ledger.Reason.REPEAT, ends.pairs() + mutual - loops - kept);
    ledger.count(Ledger.Reason.BOTH_ARCS, mutual);
    return new Result(Graphs.wrap(rows), arcs, names, kept, firstEdges(names));
  }

  synchronized NameCodes codes() {
    if (codes == null) {
      codes = new NameCodes();
    }
    return codes;
  }

  private VertexNames number(Ends ends, NameReview review) throws Refusal {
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
    } else if (codes == null && DenseIds.suit(largest, ends.pairs())) {
      return DenseIds.renumber(ends, largest, team);
    }
    return new HashedIds(codes(), ends, review).renumber(largest >= 0, verbatim);
  }

  private Arcs arcs(Rows rows, VertexNames names, NameReview review) throws Refusal {
    try {
      return ArcsBuilder.build(rows, runs, options.directed(), options.merge(), team);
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
    for (Entries run : runs) {
      for (int at = run.from; at < run.to && first.size() < FIRST_EDGES; at += 2) {
        first.add(List.of(names.name(run.ends[at]), names.name(run.ends[at + 1])));
      }
    }
    return List.copyOf(first);
  }
}
