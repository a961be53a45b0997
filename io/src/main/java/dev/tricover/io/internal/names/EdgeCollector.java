package dev.tricover.io.internal.names;

import dev.tricover.internal.graph.EdgeBuffer;
import dev.tricover.internal.graph.EdgeChunk;
import dev.tricover.io.internal.text.BadRow;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One worker's raw edges, as pairs of {@link NameCodes}. A lone vertex is kept as a loop. */
public final class EdgeCollector implements EndpointSink {
  private final RawEdges owner;
  private final EdgeBuffer buffer = new EdgeBuffer();

  /** Names after the last one that was taken. It is made for the first that needs a lookup. */
  private @Nullable NameBatch waiting;

  private int first;
  private boolean hasFirst;
  private boolean inRow;

  /** The bounds of all codes. */
  int smallest = Integer.MAX_VALUE;

  int largest = -1;

  /** Pairs with equal ends, and how many of them are lone vertices. */
  long loops;

  long lone;

  EdgeCollector(RawEdges owner) {
    this.owner = owner;
  }

  /** Adds an edge between two numbers that are not negative, or between two codes. */
  public void edge(int u, int v) {
    takeWaiting();
    add(u, v);
  }

  private void add(int u, int v) {
    buffer.add(u, v);
    smallest = Math.min(smallest, Math.min(u, v));
    largest = Math.max(largest, Math.max(u, v));
    loops += u == v ? 1 : 0;
  }

  @Override
  public void numbers(int[] ends, int count) {
    takeWaiting();
    for (int i = 0; i < count; i += 2) {
      add(ends[i], ends[i + 1]);
    }
  }

  @Override
  public void number(long id) {
    if (id < 0 || id > Integer.MAX_VALUE) {
      batchWithRoom().addNumber(id);
    } else if (waiting == null) {
      end((int) id);
    } else {
      batchWithRoom().addCode((int) id);
    }
  }

  @Override
  public void text(byte[] bytes, int from, int to) {
    batchWithRoom().addText(bytes, from, to);
  }

  @Override
  public void alone() {
    takeWaiting();
    lone++;
    end(first);
  }

  /** Adds a vertex, and returns the code by which {@link #edge} knows it. */
  public int vertex(byte[] name) throws BadRow {
    name(name);
    alone();
    return first;
  }

  /** Adds edges that a reader has kept under numbers of its own, given the code of each. */
  public void addAll(List<EdgeChunk> chunks, IntUnaryOperator codeOf) {
    for (EdgeChunk chunk : chunks) {
      int[] ends = chunk.ends();
      for (int i = chunk.from(); i < chunk.to(); i += 2) {
        edge(codeOf.applyAsInt(ends[i]), codeOf.applyAsInt(ends[i + 1]));
      }
    }
  }

  /** Makes the next name a vertex, and all names until {@link #endRow} its neighbours. */
  public void startRow() {
    takeWaiting();
    inRow = true;
  }

  public void endRow() {
    takeWaiting();
    inRow = false;
    if (hasFirst) {
      alone();
    }
  }

  /** Hands over the edges added since the last call. */
  public List<EdgeChunk> drain() {
    takeWaiting();
    return buffer.drain();
  }

  private void end(int code) {
    if (hasFirst) {
      add(first, code);
    } else {
      first = code;
    }
    hasFirst = inRow || !hasFirst;
  }

  private NameBatch batchWithRoom() {
    NameBatch batch = waiting;
    if (batch == null) {
      batch = new NameBatch(owner.codes());
      waiting = batch;
    } else if (batch.isFull()) {
      takeWaiting();
    }
    return batch;
  }

  private void takeWaiting() {
    if (waiting != null && waiting.size() > 0) {
      int count = waiting.size();
      int[] codes = waiting.resolve();
      for (int i = 0; i < count; i++) {
        end(codes[i]);
      }
    }
  }
}
