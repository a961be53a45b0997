package dev.tricover.io.internal.names;

import dev.tricover.Graph;
import dev.tricover.internal.graph.EdgeChunk;
import dev.tricover.internal.graph.Graphs;
import dev.tricover.internal.graph.RowsBuilder;
import dev.tricover.internal.parallel.Team;
import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** All edges of one read, in the order of the input, until they become a graph. */
public final class RawEdges {
  /** A graph with its names. */
  public record Result(Graph graph, VertexNames names) {}

  private final Team team;
  private final @Nullable EdgeCollector[] collectors;
  private final List<EdgeChunk> chunks = new ArrayList<>();
  private @Nullable NameCodes codes;
  private int declaredFirst = Integer.MAX_VALUE;
  private int declaredLast = -1;

  public RawEdges(Team team) {
    this.team = team;
    this.collectors = new EdgeCollector[team.size()];
  }

  /** Returns the collector of a worker. A reader that runs on one thread uses number 0. */
  public synchronized EdgeCollector collector(int worker) {
    EdgeCollector collector = collectors[worker];
    if (collector == null) {
      collector = new EdgeCollector(this);
      collectors[worker] = collector;
    }
    return collector;
  }

  /** Appends what collector 0 holds. */
  public void flush() {
    append(collector(0).drain());
  }

  public void append(List<EdgeChunk> drained) {
    chunks.addAll(drained);
  }

  /** Makes vertices of {@code count} numbers from {@code first}, which is 0 or 1, on. */
  public void declare(int first, int count) {
    if (count > 0) {
      declaredFirst = Math.min(declaredFirst, first);
      declaredLast = Math.max(declaredLast, first + count - 1);
    }
  }

  /** Numbers the vertices in place and builds the graph. Refusals name {@code input}. */
  public Result build(String input, Notes notes) throws GraphFormatException {
    flush();
    int smallest = declaredFirst;
    int largest = declaredLast;
    for (EdgeCollector collector : collectors) {
      if (collector != null) {
        smallest = Math.min(smallest, collector.smallest);
        largest = Math.max(largest, collector.largest);
      }
    }
    boolean allDeclared = smallest == declaredFirst && largest == declaredLast;
    for (int v = declaredFirst; !allDeclared && v <= declaredLast; v++) {
      collector(0).number(v);
      collector(0).alone();
    }
    flush();
    Ends ends = new Ends(chunks, team);
    VertexNames names;
    if (allDeclared) {
      names = DenseIds.shift(ends, largest < 0 ? 0 : smallest, largest);
    } else if (codes == null && DenseIds.suit(largest, ends.pairs())) {
      names = DenseIds.renumber(ends, largest, team);
    } else {
      names = new HashedIds(codes(), ends, input, notes).renumber(largest >= 0);
    }
    Graph graph = Graphs.wrap(RowsBuilder.build(chunks, names.count(), team));
    noteCleaning(ends, graph, notes);
    return new Result(graph, names);
  }

  synchronized NameCodes codes() {
    if (codes == null) {
      codes = new NameCodes();
    }
    return codes;
  }

  private void noteCleaning(Ends ends, Graph graph, Notes notes) {
    long loops = 0;
    long lone = 0;
    for (EdgeCollector collector : collectors) {
      if (collector != null) {
        loops += collector.loops;
        lone += collector.lone;
      }
    }
    if (codes != null) {
      // Two spellings of one number are a loop too.
      loops = ends.countLoops();
    }
    long repeats = ends.pairs() - loops - graph.edgeCount();
    if (graph.vertexCount() == 0) {
      notes.add("The input holds no edges, so the graph is empty.");
    } else if (repeats > 0 || loops > lone) {
      StringJoiner done = new StringJoiner(" and ");
      if (repeats > 0) {
        done.add("merged " + Messages.count(repeats, "repeated or reversed edge"));
      }
      if (loops > lone) {
        done.add("dropped " + Messages.count(loops - lone, "self-loop"));
      }
      notes.add(
          "Of " + Messages.count(ends.pairs() - lone, "entry", "entries") + ", " + done + ".");
    }
  }
}
