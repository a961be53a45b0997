package dev.tricover.internal.engine.choice;

import dev.tricover.internal.graph.Rows;

/**
 * Guesses whether a breadth-first search would leave few cover edges, at a tiny part of the
 * search's cost.
 *
 * <p>It colours a small tree by depth, and looks at the other edges that join two of the tree's
 * vertices. In a two-sided graph their ends differ in colour; elsewhere about half of them match.
 */
public final class TwoSidedProbe {
  /** A tree of this many times √n vertices spans some hundred other edges of a random graph. */
  private static final int TREE_FACTOR = 4;

  /** A longer row is read at even steps. */
  private static final int ENTRIES_PER_ROW = 32;

  /** The split pays while matching ends are rare: under one edge in this many. */
  private static final int RARE = 8;

  /** The probe may answer no once this many edges have ends of one colour. */
  private static final int ENOUGH_MATCHES = 32;

  /** The probe may answer yes once this many edges have ends of different colours. */
  private static final int ENOUGH_DIFFERING = 512;

  private final Rows rows;
  private final int[] queue;
  private final int[] parents;

  /** An open-addressed table of 2·vertex + colour + 1, so that nothing has the graph's size. */
  private final long[] coloured;

  private int size;
  private int matching;
  private int differing;

  private TwoSidedProbe(Rows rows) {
    this.rows = rows;
    this.queue = new int[TREE_FACTOR * (int) Math.sqrt(rows.vertexCount())];
    this.parents = new int[queue.length];
    this.coloured = new long[4 * Integer.highestOneBit(queue.length)];
  }

  /** The graph must have an edge. */
  public static boolean looksTwoSided(Rows rows) {
    return new TwoSidedProbe(rows).run(rows.ownersOf(new long[] {rows.entryCount() / 2})[0]);
  }

  private boolean run(int root) {
    add(root, -1, 0, slotOf(root));
    for (int i = 0; i < size && !isSettled(); i++) {
      expand(queue[i], parents[i]);
    }
    return matchesAreRare();
  }

  private boolean isSettled() {
    return matchesAreRare() ? differing >= ENOUGH_DIFFERING : matching >= ENOUGH_MATCHES;
  }

  private boolean matchesAreRare() {
    return (long) matching * RARE < matching + differing;
  }

  private void expand(int u, int parent) {
    int colour = colourAt(slotOf(u));
    int[] row = rows.array(u);
    int step = 1 + (rows.degree(u) - 1) / ENTRIES_PER_ROW;
    for (long i = rows.start(u), end = rows.end(u); i < end; i += step) {
      int v = row[(int) i];
      int slot = slotOf(v);
      if (coloured[slot] == 0) {
        add(v, u, colour ^ 1, slot);
      } else if (colourAt(slot) == colour) {
        matching++;
      } else if (v != parent) {
        differing++;
      }
    }
  }

  private void add(int v, int parent, int colour, int slot) {
    if (size < queue.length) {
      coloured[slot] = 2L * v + colour + 1;
      parents[size] = parent;
      queue[size++] = v;
    }
  }

  private int colourAt(int slot) {
    return (int) (coloured[slot] - 1) & 1;
  }

  private int slotOf(int v) {
    int slot = (v * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(coloured.length - 1);
    while (coloured[slot] != 0 && (coloured[slot] - 1) >>> 1 != v) {
      slot = (slot + 1) & (coloured.length - 1);
    }
    return slot;
  }
}
