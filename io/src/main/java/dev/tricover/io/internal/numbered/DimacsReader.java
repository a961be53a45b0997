package dev.tricover.io.internal.numbered;

import dev.tricover.io.internal.edge.Cells;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.edge.RowParser;
import dev.tricover.io.internal.edge.Selector;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.read.DeclaredSizes;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.ParallelRows;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.Block;
import dev.tricover.io.internal.text.Dialect;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.NumberScanner;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Reads the DIMACS challenges' graphs: "p kind n m", then "e u v" or "a u v weight". The PACE
 * challenges' variant leaves out the letter.
 */
public final class DimacsReader implements FormatReader {
  /** Lines about vertices, the solver or the geometry. */
  private static final String OTHER_LINES = "ndvxs";

  private final Input text;
  private int vertices = -1;
  private long declared;
  private volatile boolean hasArcs;
  private volatile boolean hasWeights;

  /** The last block with an edge, and the last block whose final edge touches vertex n. */
  private final AtomicInteger lastBlock = new AtomicInteger(-1);

  private final AtomicInteger lastReaching = new AtomicInteger(-1);

  public DimacsReader(Input text) {
    this.text = text;
  }

  @Override
  public void read(Reading reading) throws IOException {
    EdgeSelection selection = reading.selection(true);
    boolean plain = !selection.readsCells() && !reading.options().directed();
    Lines top = new Lines(selection, plain, reading.collector());
    long line =
        RowCursor.runAtTop(
            text,
            Dialect.SPACED,
            Limits.ROW_BYTES,
            rows -> {
              while (vertices < 0 && rows.next()) {
                top.parse(rows);
              }
            });
    if (vertices < 0) {
      throw reading.refusal("the DIMACS problem line, \"p edge n m\", is missing.");
    }
    Ledger ledger =
        ParallelRows.parse(text, line, true, sink -> new Lines(selection, plain, sink), reading);
    reading.ledger().add(ledger, 0);
    long found = ledger.rows(Ledger.Reason.DATA);
    // The header may count both directions. Half as many edges then pass if the last one touches
    // vertex n, as it would not in a file that was cut short.
    boolean halved = 2 * found == declared && lastReaching.get() == lastBlock.get() && found > 0;
    if (found != declared && found != 2 * declared && !halved) {
      throw reading.refusal(DeclaredSizes.mismatch(declared, found, "edges"));
    } else if (found != declared) {
      reading
          .notes()
          .note(
              "The problem line declares "
                  + declared
                  + " edges and the file lists "
                  + found
                  + "; took one of the two to count both directions.");
    }
    if (ledger.rows(Ledger.Reason.UNTERMINATED) > 0) {
      reading.notes().warn(DeclaredSizes.OPEN_END);
    }
    reading.unused().directions(hasArcs);
    reading.unused().weights(hasWeights);
    DeclaredSizes.declare(vertices, found, reading);
  }

  private void readProblem(Fields row) throws BadRow {
    if (vertices >= 0) {
      throw new BadRow("a second problem line starts another graph. Give one graph at a time.");
    } else if (row.count() > 1 && (row.text(1).endsWith("cnf") || row.text(1).equals("hs"))) {
      throw new BadRow("this DIMACS file holds a formula or a set system, not a graph.");
    }
    vertices = DeclaredSizes.vertexCount(row, 2);
    declared = DeclaredSizes.count(row, 3, "edges");
  }

  /** Parses the lines on one thread. */
  private final class Lines extends RowParser {
    private final NumberScanner scanner = new NumberScanner(Dialect.SPACED, 2, -1);
    private final boolean plain;
    private final EdgeSink sink;
    private final Selector edges;

    /** The larger end of the block's latest edge, or 0. */
    private int reached;

    /** Takes whether nothing matters but an edge's two ends. */
    Lines(EdgeSelection selection, boolean plain, EdgeSink sink) {
      super(Dialect.SPACED);
      this.plain = plain;
      this.sink = sink;
      this.edges = new Selector(selection, sink, ledger);
    }

    @Override
    public int parse(Block next) throws BadRow {
      reached = 0;
      int lines = super.parse(next);
      lastBlock.accumulateAndGet(reached > 0 ? next.index() : -1, Math::max);
      lastReaching.accumulateAndGet(reached == vertices ? next.index() : -1, Math::max);
      return lines;
    }

    @Override
    protected int plainRows(byte[] bytes, int from, int to) {
      boolean arc = bytes[from] == 'a';
      int start =
          (arc || bytes[from] == 'e') && from + 1 < to && bytes[from + 1] == ' ' ? from + 2 : from;
      int next = plain ? scanner.scanList(bytes, start, to) : start;
      int[] ends = scanner.ends();
      int larger = Math.max(ends[0], ends[1]);
      if (next == start
          || scanner.count() < 2
          || Math.min(ends[0], ends[1]) < 1
          || larger > vertices) {
        return from;
      }
      sink.arcsFrom(ends[0], ends, 1, 2);
      tally(arc, scanner.count() > 2, larger);
      return next;
    }

    @Override
    protected void row(Fields row, byte[] bytes, int from, int to) throws BadRow {
      if (row.filled() == 0 || row.isMarked()) {
        return;
      } else if (row.is(0, 'e') || row.is(0, 'a') || row.isNumber(0)) {
        readEdge(row, row.isNumber(0) ? 0 : 1);
      } else if (row.is(0, 'p')) {
        readProblem(row);
      } else {
        String kind = row.text(0);
        if (!kind.startsWith("c") && (kind.length() != 1 || !OTHER_LINES.contains(kind))) {
          throw new BadRow(Messages.quote(kind) + " starts no line of a DIMACS graph.");
        }
      }
    }

    private void readEdge(Fields row, int first) throws BadRow {
      if (vertices < 0) {
        throw new BadRow(
            "an edge comes before the DIMACS problem line, \"p edge n m\". For a table, give "
                + Advice.ENDPOINTS
                + ".");
      }
      int u = DeclaredSizes.vertex(row, first, vertices);
      int v = DeclaredSizes.vertex(row, first + 1, vertices);
      boolean arc = row.is(0, 'a');
      // In a problem of least cost, an arc's bounds stand before its cost.
      Cells weight = DeclaredSizes.value(row, arc && row.count() == 6 ? 5 : first + 2);
      edges.edge(u, v, arc ? Direction.FORWARD : Direction.BOTH, weight);
      tally(arc, row.count() > first + 2, Math.max(u, v));
      if (DeclaredSizes.mayLackDigits(row, first + 1, vertices)) {
        ledger.count(Ledger.Reason.UNTERMINATED);
      }
    }

    private void tally(boolean arc, boolean weighted, int largerEnd) {
      if (arc && !hasArcs) {
        hasArcs = true;
      }
      if (weighted && !hasWeights) {
        hasWeights = true;
      }
      reached = largerEnd;
      ledger.count(Ledger.Reason.DATA);
    }
  }
}
