package dev.tricover.io.internal.delimited;

import dev.tricover.io.internal.edge.Link;
import dev.tricover.io.internal.edge.Selector;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.table.dialect.Sample;
import dev.tricover.io.internal.table.dialect.SampleRow;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;

/**
 * Reads the table of edges that Cytoscape exports. It has no endpoint columns; each edge is named
 * "source (interaction) target".
 */
final class CytoscapeTableReader implements FormatReader {
  private final Input text;
  private final Sample sample;
  private final int name;
  private final int interaction;

  /** Takes a table whose first row has the columns "shared name" and "shared interaction". */
  CytoscapeTableReader(Input text, Sample sample) {
    this.text = text;
    this.sample = sample;
    this.name = sample.rows().get(0).cells().indexOf("shared name");
    this.interaction = sample.rows().get(0).cells().indexOf("shared interaction");
  }

  @Override
  public void read(Reading reading) throws IOException {
    SampleRow header = sample.rows().get(0);
    text.drop(header.start());
    EdgeCollector collector = reading.collector();
    Selector edges = reading.selector(header.cells(), collector);
    RowCursor.run(
        text,
        header.line(),
        sample.dialect(),
        Limits.ROW_BYTES,
        rows -> {
          Fields row = rows.fields();
          rows.next();
          while (rows.next()) {
            if (row.filled() > 0) {
              readRow(row, header.width(), collector);
              edges.join(Link.FORWARD, row::text);
            }
          }
        });
    reading.notes().note("Took the endpoints from Cytoscape's column \"shared name\".");
  }

  private void readRow(Fields row, int width, EdgeCollector collector) throws BadRow {
    if (row.count() != width) {
      throw new BadRow(
          "the row has "
              + row.count()
              + " fields where the header has "
              + width
              + ". The file is damaged or cut short.");
    }
    String edge = row.text(name);
    String middle = " (" + row.text(interaction) + ") ";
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
