package dev.tricover.internal.blocks;

import dev.tricover.internal.engine.choice.HubChoice;
import dev.tricover.internal.engine.hubs.HubMatrix;
import dev.tricover.internal.engine.ranked.PaddedRows;
import dev.tricover.internal.store.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Stores the rows of consecutive labels in chunks, and estimates the work of searching them. Each
 * thread has its own writer.
 */
final class ChunkWriter {
  /** A chunk is a worker's task, and fits its cache. Only a single row makes a longer one. */
  private static final int PAGES = 4;

  private final Workspace workspace;
  private final IntUnaryOperator rawDegree;
  private final HubCosts hubCosts;
  private final int capacity;
  private int[] buffer;
  private List<RowChunk> chunks = new ArrayList<>();
  private int first;
  private int label;
  private int filled;
  private long bytes;
  private double scanCost;

  /** What the edges that point at each possible hub cost, without the matrix and with it. */
  static final class HubCosts {
    final double[] byScan = new double[HubMatrix.MAX_HUBS];
    final double[] byMatrix = new double[HubMatrix.MAX_HUBS];
  }

  ChunkWriter(Workspace workspace, IntUnaryOperator rawDegreeOfLabel, HubCosts hubCosts) {
    this.workspace = workspace;
    this.rawDegree = rawDegreeOfLabel;
    this.hubCosts = hubCosts;
    this.capacity = PAGES * workspace.pageInts();
    this.buffer = new int[capacity];
  }

  void start(int firstLabel) {
    first = firstLabel;
    label = firstLabel;
  }

  /** Adds the row of the next label, which had {@code rawLength} entries with its repeats. */
  void add(int[] row, int from, int to, int rawLength) {
    int length = to - from;
    if (length >= capacity - filled) {
      store();
      buffer = length < buffer.length ? buffer : new int[length + 1];
    }
    buffer[filled] = length;
    int[] out = buffer;
    for (int i = from, at = filled + 1; i < to; i++) {
      out[at++] = row[i];
    }
    filled += length + 1;
    bytes += PaddedRows.bytesOfRow(length);
    if (label < HubMatrix.MAX_HUBS) {
      // The edges that point at the vertex are taken to repeat as often as its own.
      double degree = rawDegree.applyAsInt(label) * (length + 1.0) / (rawLength + 1.0);
      hubCosts.byScan[label] = HubChoice.scanCost(degree, length);
      hubCosts.byMatrix[label] = HubChoice.matrixCost(label, degree, length, strips(row, from, to));
      scanCost += hubCosts.byScan[label];
    } else {
      // This only weighs the progress: about as many edges point at the vertex as leave it.
      scanCost += (double) length * (length + PaddedRows.SIZE);
    }
    label++;
  }

  /** Returns the chunks since {@link #start}. */
  List<RowChunk> finish() {
    store();
    List<RowChunk> finished = chunks;
    chunks = new ArrayList<>();
    return finished;
  }

  private void store() {
    if (label > first) {
      chunks.add(new RowChunk(first, label, workspace.put(buffer, filled), bytes, scanCost));
    }
    first = label;
    filled = 0;
    bytes = 0;
    scanCost = 0;
  }

  private static long strips(int[] row, int from, int to) {
    long strips = 0;
    for (int i = from; i < to; i++) {
      strips |= 1L << (row[i] / HubMatrix.STRIP);
    }
    return strips;
  }
}
