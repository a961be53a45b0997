package dev.tricover.io.internal.numbered;

import dev.tricover.io.internal.edge.Link;
import dev.tricover.io.internal.edge.Selector;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.read.Declared;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;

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
  private long found;

  /**
   * Whether the latest edge ends at the last vertex. A file with half of the declared edges is then
   * taken to list one direction of each, and otherwise to be cut short.
   */
  private boolean reachesLast;

  private boolean openEnded;
  private boolean hasArcs;
  private boolean hasWeights;

  public DimacsReader(Input text) {
    this.text = text;
  }

  @Override
  public void read(Reading reading) throws IOException {
    Selector edges = reading.selector(true, reading.collector());
    RowCursor.run(
        text,
        Limits.ROW_BYTES,
        rows -> {
          while (rows.nextData()) {
            readRow(rows.fields(), edges);
          }
        });
    if (vertices < 0) {
      throw Messages.refusal(text.name(), "the DIMACS problem line, \"p edge n m\", is missing.");
    } else if (found != declared
        && found != 2 * declared
        && !(2 * found == declared && reachesLast)) {
      throw Messages.refusal(text.name(), Declared.mismatch(declared, found, "edges"));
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
    if (openEnded) {
      reading.notes().warn(Declared.OPEN_END);
    }
    reading.unused().directions(hasArcs);
    reading.unused().weights(hasWeights);
    Declared.declare(text.name(), vertices, found, reading);
  }

  private void readRow(Fields row, Selector edges) throws BadRow {
    boolean lettered = row.is(0, 'e') || row.is(0, 'a');
    if (lettered || row.isNumber(0)) {
      if (vertices < 0) {
        throw new BadRow(
            "an edge comes before the DIMACS problem line, \"p edge n m\". For a table, give "
                + Option.SOURCE
                + " and "
                + Option.TARGET
                + ".");
      }
      int first = lettered ? 1 : 0;
      int u = Declared.vertex(row, first, vertices);
      int v = Declared.vertex(row, first + 1, vertices);
      boolean arc = row.is(0, 'a');
      hasArcs |= arc;
      hasWeights |= row.count() > first + 2;
      edges.edge(
          u,
          v,
          arc ? Link.FORWARD : Link.BOTH,
          // In a problem of least cost, an arc's bounds stand before its cost.
          Declared.value(row, arc && row.count() == 6 ? 5 : first + 2));
      reachesLast = Math.max(u, v) == vertices;
      openEnded = Declared.mayLackDigits(row, first + 1, vertices);
      found++;
    } else if (row.is(0, 'p')) {
      readProblem(row);
    } else {
      String kind = row.text(0);
      if (!kind.startsWith("c") && (kind.length() != 1 || !OTHER_LINES.contains(kind))) {
        throw new BadRow(Messages.quote(kind) + " starts no line of a DIMACS graph.");
      }
    }
  }

  private void readProblem(Fields row) throws BadRow {
    if (vertices >= 0) {
      throw new BadRow("a second problem line starts another graph. Give one graph at a time.");
    } else if (row.count() > 1 && (row.text(1).endsWith("cnf") || row.text(1).equals("hs"))) {
      throw new BadRow("this DIMACS file holds a formula or a set system, not a graph.");
    }
    vertices = Declared.vertexCount(row, 2);
    declared = Declared.count(row, 3, "edges");
  }
}
