package dev.tricover.io.internal.layout;

import dev.tricover.io.internal.edge.Cells;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Selector;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;

/** Reads the Graph Challenge's incidence lists: rows of (vertex, edge, 1), two for each edge. */
record IncidenceReader(RowCursor.Source source) implements FormatReader {

  @Override
  public void read(Reading reading) throws IOException {
    EdgeCollector collector = reading.collector();
    Selector edges = reading.selector(false, collector);
    source.run(rows -> read(rows, collector, edges));
    reading
        .notes()
        .note("Read an incidence list, as the file's name says: each two rows are one edge.");
  }

  private static void read(RowCursor rows, EdgeSink sink, Selector edges)
      throws IOException, BadRow {
    Fields row = rows.fields();
    for (long last = -1; rows.nextData(); ) {
      long edge = edgeOf(row);
      if (edge <= last) {
        throw unpaired();
      }
      sink.name(row, 0);
      if (!rows.nextData() || edgeOf(row) != edge) {
        throw unpaired();
      }
      sink.name(row, 0);
      edges.join(Direction.BOTH, Cells.NONE);
      last = edge;
    }
  }

  private static long edgeOf(Fields row) throws BadRow {
    if (row.count() != 3) {
      throw unpaired();
    }
    return row.wholeNumber(1);
  }

  private static BadRow unpaired() {
    return new BadRow(
        "the file's name marks an incidence list, which has two rows (vertex, edge, 1) for each edge, in order; this one does not."
            + Advice.IF_EDGES);
  }
}
