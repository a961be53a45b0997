package dev.tricover.io.internal.layout;

import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.Selector;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;
import java.util.List;

/**
 * Reads the table of edges that Cytoscape exports. It has no endpoint columns; each edge is named
 * "source (interaction) target".
 */
record CytoscapeTableReader(RowCursor.Source source, List<String> header) implements FormatReader {
  @Override
  public void read(Reading reading) throws IOException {
    EdgeCollector collector = reading.collector();
    Selector edges = reading.selector(header, collector);
    source.run(
        rows -> {
          Fields row = rows.fields();
          rows.next();
          while (rows.next()) {
            if (row.filled() > 0) {
              readRow(row, collector);
              edges.join(Direction.FORWARD, row::text);
            }
          }
        });
    reading.notes().note("Took the endpoints from Cytoscape's column \"shared name\".");
  }

  private void readRow(Fields row, EdgeCollector collector) throws BadRow {
    if (row.count() != header.size()) {
      throw new BadRow(
          "the row has "
              + row.count()
              + " fields where the header has "
              + header.size()
              + ". The file is damaged or cut short.");
    }
    String edge = row.text(header.indexOf("shared name"));
    String middle = " (" + row.text(header.indexOf("shared interaction")) + ") ";
    int at = edge.indexOf(middle);
    if (at < 0 || at != edge.lastIndexOf(middle)) {
      throw new BadRow(
          Messages.quote(edge)
              + " is not of the form \"source (interaction) target\". Export the network as SIF or GraphML, or "
              + Advice.NAME_ENDPOINTS);
    }
    collector.name(edge.substring(0, at));
    collector.name(edge.substring(at + middle.length()));
  }
}
