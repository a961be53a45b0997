package dev.tricover.cli.table;

import dev.tricover.cli.invocation.Outlet;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.write.GraphContent;
import dev.tricover.io.internal.write.PunctuatedWriter;
import dev.tricover.io.internal.write.TableWriter;
import dev.tricover.io.internal.write.VertexColumn;
import dev.tricover.io.internal.write.XmlFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table whose destination and format are settled, and whose rows are yet to come. */
public final class Table {
  private final Outlet outlet;
  private final TableFormat format;
  private final TextEncoder encoder;
  private final Consumer<String> notes;

  Table(Outlet outlet, TableFormat format, boolean rawNames, Consumer<String> notes) {
    this.outlet = outlet;
    this.format = format;
    this.encoder = new TextEncoder(format, rawNames, outlet, notes);
    this.notes = notes;
  }

  /** Returns whether it is a graph file, which only {@link #write(GraphContent)} writes. */
  public boolean isGraphFile() {
    return outlet.ending().isXml();
  }

  /** Writes a table that has no use for {@link TableWriter#vertex}. */
  public void write(List<String> columns, Consumer<TableWriter> rows) throws IOException {
    write(columns, 0, Integer::toString, rows, "");
  }

  /** The same, with some words below the table if it is for a person. */
  public void write(List<String> columns, Consumer<TableWriter> rows, String footnote)
      throws IOException {
    write(columns, 0, Integer::toString, rows, footnote);
  }

  /** Writes a table in which {@link TableWriter#vertex} names the vertices of {@code graph}. */
  public void write(List<String> columns, NamedGraph graph, Consumer<TableWriter> rows)
      throws IOException {
    write(columns, graph.graph().vertexCount(), graph::name, rows, "");
  }

  /** Writes the graph file, or else the table of the graph's edges. */
  public void write(GraphContent graph) throws IOException {
    if (isGraphFile()) {
      XmlFile.write(graph, outlet.ending(), outlet.destination());
    } else {
      write(graph.header(), graph.vertexCount(), graph.names(), graph::writeRows, "");
    }
  }

  private void write(
      List<String> columns,
      int vertexCount,
      IntFunction<String> names,
      Consumer<TableWriter> rows,
      String footnote)
      throws IOException {
    if (format == TableFormat.TABLE) {
      writeAligned(columns, names, rows, footnote);
      return;
    }
    outlet
        .destination()
        .write(
            out ->
                new PunctuatedWriter(
                        out, format.punctuation(columns), encoder::encode, vertexCount, names)
                    .writeAll(rows));
  }

  /** Writes a row for each of these vertices. It needs no graph, and holds nothing. */
  public void writeVertices(
      IntStream vertices, IntFunction<String> names, List<VertexColumn> columns)
      throws IOException {
    write(
        Stream.concat(Stream.of("vertex"), columns.stream().map(VertexColumn::name)).toList(),
        rows ->
            vertices.forEachOrdered(
                v -> {
                  rows.name(names.apply(v));
                  for (VertexColumn column : columns) {
                    rows.figure(column.at(v), column.whole());
                  }
                }));
  }

  private void writeAligned(
      List<String> columns, IntFunction<String> names, Consumer<TableWriter> rows, String footnote)
      throws IOException {
    outlet
        .destination()
        .write(
            out -> {
              AlignedWriter writer = new AlignedWriter(out, columns, names, outlet.width());
              writer.writeAll(rows);
              out.write(footnote.getBytes(StandardCharsets.UTF_8));
              if (writer.hasCutNames()) {
                notes.accept("… marks a name that was cut; --output-format csv has it whole.");
              }
            });
  }
}
