package dev.tricover.io.internal.numbered;

import dev.tricover.internal.generate.Mix;
import dev.tricover.io.internal.edge.Cells;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.edge.RowParser;
import dev.tricover.io.internal.edge.Selector;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.read.DeclaredSizes;
import dev.tricover.io.internal.text.Block;
import dev.tricover.io.internal.text.Dialect;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.NumberScanner;
import dev.tricover.io.internal.text.Numerals;
import java.util.concurrent.atomic.AtomicLong;

/** Parses the vertex rows of a METIS file on one thread, and tallies what the checks need. */
final class MetisRows extends RowParser {
  /**
   * What the threads of one read share.
   *
   * @param leading the fields before a row's first neighbour
   * @param step the fields that each neighbour takes
   * @param once whether an edge is taken from its lower end alone, so that a merge counts it once
   * @param halves whether an edge's entry at its lower end may be left out, as a repeat
   * @param rows the rows in the blocks that have been handed out
   */
  record Shared(
      int vertices,
      int leading,
      int step,
      boolean once,
      boolean halves,
      EdgeSelection selection,
      AtomicLong rows) {}

  long entries;
  long loops;

  /**
   * The sum of g(v)·h(u) − g(u)·h(v) over the entries, for a hash h and its high half g: 0 if both
   * ends list each edge.
   */
  long imbalance;

  /** Hashes of each edge with its weight, added at one end and subtracted at the other. */
  long weightImbalance;

  private final Shared file;
  private final EdgeSink sink;
  private final Selector selector;
  private final NumberScanner scanner = new NumberScanner(Dialect.SPACED, 2, -1);

  /** The vertex of the last row. */
  private long vertex;

  private boolean halves;

  MetisRows(Shared file, EdgeSink sink) {
    super(Dialect.SPACED);
    this.file = file;
    this.sink = sink;
    this.selector = new Selector(file.selection, sink, ledger);
  }

  /** Adds the tallies of another thread. */
  void add(MetisRows other) {
    entries += other.entries;
    loops += other.loops;
    imbalance += other.imbalance;
    weightImbalance += other.weightImbalance;
  }

  @Override
  public int rowLimit() {
    return Limits.NEIGHBOR_ROW_BYTES;
  }

  @Override
  public void start(Block block) {
    vertex = file.rows.getAndAdd(block.linesWithoutMark());
    // A small file is read once whatever it lists, and inspect shows the first entries as they are.
    halves = file.halves && block.index() > 0;
  }

  @Override
  protected int plainRows(byte[] bytes, int from, int to) {
    int next = selector.readsCells() || file.once ? from : scanner.scanList(bytes, from, to);
    int[] numbers = scanner.ends();
    int count = scanner.count();
    if (next == from || vertex >= file.vertices || !isWhole(count)) {
      return from;
    }
    int u = (int) vertex + 1;
    int kept = 0;
    int last = halves ? u : Integer.MAX_VALUE;
    int vertices = file.vertices;
    int found = 0;
    int own = 0;
    long sum = 0;
    long hashes = 0;
    for (int i = file.leading, step = file.step; i < count; i += step, found++) {
      int v = numbers[i];
      if (v < 1 || v > vertices) {
        return from;
      }
      long hash = Mix.of(v);
      sum += hash >>> 32;
      hashes += hash;
      own += v == u ? 1 : 0;
      numbers[kept] = v;
      kept += (v - 1 - last) >>> 31;
    }
    sink.arcsFrom(u, numbers, 0, kept);
    ledger.count(Ledger.Reason.DATA);
    ledger.count(Ledger.Reason.REPEAT, found - kept);
    vertex++;
    entries += found;
    loops += own;
    imbalance += sum * Mix.of(u) - (Mix.of(u) >>> 32) * hashes;
    return next;
  }

  @Override
  protected void row(Fields row, byte[] bytes, int from, int to) throws BadRow {
    if (row.isMarked() || (++vertex > file.vertices && row.count() == 0)) {
      return;
    } else if (vertex > file.vertices) {
      throw MetisReader.fault(
          "there are more rows than the " + file.vertices + " vertices declared.");
    } else if (!isWhole(row.count())) {
      throw MetisReader.fault(
          "the row lacks a size or a weight that the METIS format code promises.");
    }
    int u = (int) vertex;
    for (int field = file.leading; field < row.count(); field += file.step) {
      int v = DeclaredSizes.vertex(row, field, file.vertices);
      imbalance += (Mix.of(v) >>> 32) * Mix.of(u) - (Mix.of(u) >>> 32) * Mix.of(v);
      if (file.once && selector.readsCells() && file.step > 1) {
        long weight = Double.doubleToLongBits(Numerals.value(row.text(field + 1)));
        long edge = Mix.of((long) Math.min(u, v) << 32 | Math.max(u, v));
        weightImbalance += Integer.signum(v - u) * Mix.of(edge + weight);
      }
      loops += v == u ? 1 : 0;
      entries++;
      // The other end lists the edge too, which makes both arcs.
      if (!file.once || u <= v) {
        Cells weight = file.step > 1 ? DeclaredSizes.value(row, field + 1) : Cells.NONE;
        selector.edge(u, v, Direction.FORWARD, weight);
      }
    }
  }

  private boolean isWhole(int fields) {
    return fields >= file.leading && (file.step == 1 || (fields - file.leading) % 2 == 0);
  }
}
