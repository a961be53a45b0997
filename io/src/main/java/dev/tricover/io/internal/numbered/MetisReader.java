package dev.tricover.io.internal.numbered;

import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.read.DeclaredSizes;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.ParallelRows;
import dev.tricover.io.internal.read.ReadAgainException;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.Dialect;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Reads METIS: "n m [fmt [ncon]]", then a row for each vertex, empty if it has no neighbours. The
 * digits of fmt say whether rows have a size, vertex weights and edge weights.
 */
public final class MetisReader implements FormatReader {
  private static final String ADVICE =
      " If this is not METIS, give " + Advice.EDGELIST + " or adjlist.";

  private final Input text;
  private int vertices;
  private long edges;

  /** The fields before a row's first neighbour, and the fields that each neighbour takes. */
  private int leading;

  private int step;

  public MetisReader(Input text) {
    this.text = text;
  }

  @Override
  public void read(Reading reading) throws IOException {
    long line =
        RowCursor.runAtTop(text, Dialect.SPACED, Limits.NEIGHBOR_ROW_BYTES, this::readSizeLine);
    ReadOptions options = reading.options();

    MetisRows.Shared shared =
        new MetisRows.Shared(
            vertices,
            leading,
            step,
            options.weighted() && !options.directed(),
            !options.directed() && reading.mayReadAgain(),
            reading.selection(step > 1),
            new AtomicLong());
    reading.unused().weights(step > 1);
    Queue<MetisRows> parsers = new ConcurrentLinkedQueue<>();
    Ledger ledger =
        ParallelRows.parse(
            text,
            line,
            false,
            sink -> {
              MetisRows parser = new MetisRows(shared, sink);
              parsers.add(parser);
              return parser;
            },
            reading);
    MetisRows all = parsers.remove();
    parsers.forEach(all::add);
    check(all, Math.min(vertices, shared.rows().get()), shared.once(), reading);
    if (all.imbalance != 0 && ledger.rows(Ledger.Reason.REPEAT) > 0) {
      // The rows are not symmetric, so some entries that were skipped as repeats are needed.
      throw new ReadAgainException(text.name());
    }
    reading.ledger().add(ledger, 0);
    DeclaredSizes.declare(vertices, all.entries + vertices, reading);
  }

  static BadRow fault(String cause) {
    return new BadRow(cause + ADVICE);
  }

  /** Checks what the rows list against the size line. */
  private void check(MetisRows all, long rows, boolean once, Reading reading) throws Refusal {
    boolean twice = all.entries == 2 * edges || all.entries + all.loops == 2 * edges;
    if (twice && all.imbalance == 0 && all.weightImbalance != 0) {
      throw reading.refusal(
          "an edge has different weights at its two ends, so the file is damaged.");
    } else if (twice && all.imbalance == 0 && (rows == vertices || leading == 0)) {
      // Editors drop the empty rows of the last vertices; no edge is missing.
      DeclaredSizes.checkProportion(text.name(), vertices, all.entries + rows);
    } else if (rows < vertices) {
      throw reading.refusal(DeclaredSizes.mismatch(vertices, rows, "vertex rows") + ADVICE);
    } else if (all.entries == edges && !once) {
      reading
          .notes()
          .note("The size line counts each listed neighbour as an edge, unlike in METIS proper.");
    } else if (twice) {
      throw reading.refusal(
          "an edge is listed from one end only, so the METIS file is damaged." + ADVICE);
    } else {
      throw reading.refusal(
          edges
              + " edges are declared, which METIS lists twice each, but the rows hold "
              + all.entries
              + " neighbours. The file is damaged, or its format code is wrong."
              + ADVICE);
    }
  }

  private void readSizeLine(RowCursor rows) throws IOException, BadRow {
    if (!rows.nextData()) {
      throw rows.refusal("the METIS size line is missing.");
    }
    Fields row = rows.fields();
    vertices = DeclaredSizes.vertexCount(row, 0);
    edges = DeclaredSizes.count(row, 1, "edges");
    long code = row.count() > 2 ? row.wholeNumber(2) : 0;
    long weights = row.count() > 3 ? DeclaredSizes.count(row, 3, "vertex weights") : 0;
    if (row.count() > 4
        || code < 0
        || code > 111
        || code % 10 > 1
        || code / 10 % 10 > 1
        || weights > Short.MAX_VALUE) {
      throw fault("expected a METIS size line: vertices, edges and a code such as 011.");
    }
    leading = (int) (code / 100 + (code / 10 % 10) * Math.max(1, weights));
    step = 1 + (int) (code % 10);
  }
}
