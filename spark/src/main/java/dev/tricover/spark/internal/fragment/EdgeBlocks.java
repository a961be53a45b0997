package dev.tricover.spark.internal.fragment;

import dev.tricover.internal.graph.EdgeBuffer;
import dev.tricover.internal.graph.Rows;
import dev.tricover.spark.internal.pack.BitReader;
import dev.tricover.spark.internal.pack.BitWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;

/**
 * Packs a run of a fragment's vertices, with every edge that touches them, into a block of bytes.
 *
 * <p>A block lists the keys that it uses once, as gaps, and its rows as gaps between places in that
 * list, so huge and sparse keys cost little more than dense ones. An edge within the run is written
 * once.
 */
public final class EdgeBlocks {
  /** Keeps a block to a few megabytes, far below Spark's limit on one message. */
  private static final int BLOCK_ENTRIES = 1 << 21;

  private static final int HEADER = 0;
  private static final int KEY_GAP = 1;
  private static final int ROW_LENGTH = 2;
  private static final int ROW_START = 3;
  private static final int ROW_GAP = 4;

  private final Fragment fragment;
  private final Rows rows;

  /** For each slot that the current block uses, its place in the block's list of keys. */
  private final int[] places;

  public EdgeBlocks(Fragment fragment) {
    this.fragment = fragment;
    this.rows = fragment.rows();
    this.places = new int[fragment.size()];
  }

  /** Returns blocks that {@link #merge} turns back into the whole fragment. */
  public List<byte[]> packAll() {
    return pack(0, fragment.size());
  }

  /** Returns the blocks of the slots from {@code from} up to {@code to}; none if there are none. */
  public List<byte[]> pack(int from, int to) {
    List<byte[]> blocks = new ArrayList<>();
    int first = from;
    long entries = 0;
    for (int slot = from; slot < to; slot++) {
      entries += rows.degree(slot) + 1L;
      if (entries >= BLOCK_ENTRIES || slot == to - 1) {
        blocks.add(block(from, first, slot + 1));
        first = slot + 1;
        entries = 0;
      }
    }
    return blocks;
  }

  /** Returns the union of the blocks, which does not depend on their order. */
  public static Fragment merge(Iterator<byte[]> blocks) {
    List<BitReader> readers = new ArrayList<>();
    List<long[]> keyLists = new ArrayList<>();
    long[] union = new long[0];
    int size = 0;
    while (blocks.hasNext()) {
      BitReader in = new BitReader(blocks.next());
      long[] keys = readKeys(in);
      readers.add(in);
      keyLists.add(keys);
      if (union.length - size < keys.length) {
        long[] distinct = KeyIndex.of(union, size).keys();
        size = distinct.length;
        union = Arrays.copyOf(distinct, Math.toIntExact(2L * (size + (long) keys.length)));
      }
      System.arraycopy(keys, 0, union, size, keys.length);
      size += keys.length;
    }
    KeyIndex index = KeyIndex.of(union, size);
    EdgeBuffer edges = new EdgeBuffer();
    for (int i = 0; i < readers.size(); i++) {
      long[] keys = keyLists.get(i);
      int[] slots = new int[keys.length];
      Arrays.setAll(slots, place -> index.find(keys[place]));
      readRows(readers.get(i), slots, edges);
    }
    return Fragment.build(index.keys(), edges);
  }

  /** Packs the rows from {@code first} up to {@code last} of the run that starts at {@code run}. */
  private byte[] block(int run, int first, int last) {
    BitSet used = new BitSet(fragment.size());
    used.set(first, last);
    for (int u = first; u < last; u++) {
      markRow(u, used);
    }
    BitWriter out = new BitWriter();
    writeKeys(used, out);
    out.number(HEADER, places[first]);
    out.number(HEADER, last - first);
    int previousStart = 0;
    for (int u = first; u < last; u++) {
      previousStart = writeRow(u, run, previousStart, out);
    }
    return out.toBytes();
  }

  private void markRow(int u, BitSet used) {
    int[] row = rows.array(u);
    for (int i = rows.start(u), end = rows.end(u); i < end; i++) {
      used.set(row[i]);
    }
  }

  private void writeKeys(BitSet used, BitWriter out) {
    out.number(HEADER, used.cardinality());
    long previous = -1;
    int place = 0;
    for (int slot = used.nextSetBit(0); slot >= 0; slot = used.nextSetBit(slot + 1)) {
      out.number(KEY_GAP, fragment.key(slot) - previous - 1);
      previous = fragment.key(slot);
      places[slot] = place++;
    }
  }

  private static long[] readKeys(BitReader in) {
    long[] keys = new long[in.count(HEADER)];
    long key = -1;
    for (int i = 0; i < keys.length; i++) {
      key += in.number(KEY_GAP) + 1;
      keys[i] = key;
    }
    return keys;
  }

  /**
   * Writes u's row, less the neighbours from {@code run} up to u, whose own rows have those edges.
   * Returns the place of the first one written, or else {@code previousStart}.
   */
  private int writeRow(int u, int run, int previousStart, BitWriter out) {
    int[] row = rows.array(u);
    int skipFrom = rows.firstAbove(u, run - 1);
    int skipped = rows.firstAbove(u, u) - skipFrom;
    int length = rows.degree(u) - skipped;
    out.number(ROW_LENGTH, length);
    int start = previousStart;
    int previous = 0;
    for (int k = 0, i = rows.start(u); k < length; k++, i++) {
      int place = places[row[i < skipFrom ? i : i + skipped]];
      if (k == 0) {
        out.signed(ROW_START, (long) place - previousStart);
        start = place;
      } else {
        out.number(ROW_GAP, place - previous - 1L);
      }
      previous = place;
    }
    return start;
  }

  private static void readRows(BitReader in, int[] slots, EdgeBuffer edges) {
    int first = in.count(HEADER);
    int last = first + in.count(HEADER);
    int start = 0;
    for (int u = first; u < last; u++) {
      int length = in.count(ROW_LENGTH);
      if (length > 0) {
        start += (int) in.signed(ROW_START);
        readRow(in, slots[u], start, length, slots, edges);
      }
    }
  }

  private static void readRow(
      BitReader in, int u, int start, int length, int[] slots, EdgeBuffer edges) {
    int place = start;
    edges.add(u, slots[place]);
    for (int k = 1; k < length; k++) {
      place += in.count(ROW_GAP) + 1;
      edges.add(u, slots[place]);
    }
  }
}
