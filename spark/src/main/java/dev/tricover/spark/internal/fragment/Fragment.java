package dev.tricover.spark.internal.fragment;

import dev.tricover.Execution;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.graph.EdgeBuffer;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.RowsBuilder;
import dev.tricover.internal.parallel.Team;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * Some of a graph's vertices and edges, clean and sorted. Immutable.
 *
 * <p>A vertex is known everywhere by its 64-bit <i>key</i>, and within a fragment by its
 * <i>slot</i>: its place among the fragment's keys, which ascend.
 */
public final class Fragment implements Serializable {
  private static final long serialVersionUID = 1;

  private final transient long[] keys;
  private final transient Rows rows;

  /** Takes ascending keys, and symmetric rows of slots. */
  public Fragment(long[] keys, Rows rows) {
    this.keys = keys;
    this.rows = rows;
  }

  /** Builds the fragment of raw edges between slots, on the calling thread. */
  static Fragment build(long[] keys, EdgeBuffer edges) {
    try (Team team = Teams.open(Execution.defaults().withThreads(1))) {
      return new Fragment(keys, RowsBuilder.build(edges.drain(), keys.length, team));
    }
  }

  /** Returns the same edges with a new key for each slot. Slots that share one become one. */
  public Fragment rekeyed(long[] newKeys) {
    KeyIndex index = KeyIndex.of(newKeys, newKeys.length);
    int[] slots = Arrays.stream(newKeys).mapToInt(index::find).toArray();
    EdgeBuffer edges = new EdgeBuffer();
    for (int u = 0; u < slots.length; u++) {
      int[] row = rows.array(u);
      for (int i = rows.firstAbove(u, u), end = rows.end(u); i < end; i++) {
        edges.add(slots[u], slots[row[i]]);
      }
    }
    return build(index.keys(), edges);
  }

  public int size() {
    return keys.length;
  }

  public long key(int slot) {
    return keys[slot];
  }

  public Rows rows() {
    return rows;
  }

  /** Returns the first slot whose key is at least {@code key}, or the size. */
  public int firstSlotFrom(long key) {
    int found = Arrays.binarySearch(keys, key);
    return found >= 0 ? found : -found - 1;
  }

  private Object writeReplace() {
    return new Packed(new EdgeBlocks(this).packAll());
  }

  /** The form in which Spark spills a fragment to disk, or lends it to another executor. */
  private record Packed(List<byte[]> blocks) implements Serializable {

    private Object readResolve() {
      return EdgeBlocks.merge(blocks.iterator());
    }
  }
}
