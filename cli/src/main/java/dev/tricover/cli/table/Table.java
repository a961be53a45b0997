package dev.tricover.cli.table;

import dev.tricover.Graph;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.write.Destination;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;

/** A table whose destination and format are settled, and whose rows are yet to come. */
public final class Table {

  private final Destination destination;
  private final TableFormat format;
  private final TextEncoder encoder;

  Table(Destination destination, TableFormat format, TextEncoder encoder) {
    this.destination = destination;
    this.format = format;
    this.encoder = encoder;
  }

  /** Writes a table that names no vertices. */
  public void write(List<String> columns, Consumer<TableWriter> rows) throws IOException {
    write(columns, NamedGraph.numbered(Graph.builder().build()), rows);
  }

  /** Writes a table in which {@link TableWriter#vertex} names the vertices of {@code graph}. */
  public void write(List<String> columns, NamedGraph graph, Consumer<TableWriter> rows)
      throws IOException {
    destination.write(out -> stream(out, columns, graph, rows));
  }

  private void stream(
      OutputStream out, List<String> columns, NamedGraph graph, Consumer<TableWriter> rows)
      throws IOException {
    try {
      TableWriter writer = new TableWriter(out, format, encoder, columns, graph);
      rows.accept(writer);
      writer.finish();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
