package dev.tricover.io.internal.format;

import dev.tricover.io.internal.Limits;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.Reading;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.BadRow;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;
import java.util.Arrays;

/**
 * Reads the AdjacencyGraph format of PBBS and Ligra: n, m, the n offsets of the rows, their m
 * entries from 0, and in a WeightedAdjacencyGraph m weights.
 */
final class LigraReader implements FormatReader {
  private final Input text;
  private int field;

  LigraReader(Input text) {
    this.text = text;
  }

  @Override
  public void read(Reading reading) throws IOException {
    RowCursor.run(text, Limits.NEIGHBOR_ROW_BYTES, rows -> read(rows, reading));
  }

  private void read(RowCursor rows, Reading reading) throws IOException, BadRow {
    String kind = rows.nextData() ? rows.fields().text(0) : "";
    if (!kind.equals("AdjacencyGraph") && !kind.equals("WeightedAdjacencyGraph")) {
      throw new BadRow("a Ligra file starts with AdjacencyGraph or WeightedAdjacencyGraph.");
    }
    int vertices = Declared.vertexCount(advance(rows), field);
    long entries = Declared.count(advance(rows), field, "edges");
    long[] offsets = readOffsets(rows, vertices, entries);
    EdgeCollector collector = reading.collector();
    for (int vertex = 0; vertex < vertices; vertex++) {
      for (long at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
        collector.edge(vertex, (int) number(rows, 0, vertices - 1, "a vertex"));
      }
    }
    for (long weights = kind.startsWith("Weighted") ? entries : 0; weights > 0; weights--) {
      advance(rows);
    }
    if (field + 1 < rows.fields().count() || rows.nextData()) {
      throw new BadRow("more follows the " + entries + " edges declared, so the file is damaged.");
    }
    reading.edges().declare(0, vertices);
  }

  private long[] readOffsets(RowCursor rows, int vertices, long entries)
      throws IOException, BadRow {
    if (vertices == 0 && entries > 0) {
      throw new BadRow("edges are declared without any vertex.");
    }
    long[] offsets = new long[2];
    for (int vertex = 0; vertex < vertices; vertex++) {
      if (vertex + 1 == offsets.length) {
        offsets = Arrays.copyOf(offsets, (int) Math.min(vertices + 1L, 2L * offsets.length));
      }
      offsets[vertex] =
          vertex == 0
              ? number(rows, 0, 0, "an offset")
              : number(rows, offsets[vertex - 1], entries, "an offset");
    }
    offsets[vertices] = entries;
    return offsets;
  }

  private long number(RowCursor rows, long least, long most, String what)
      throws IOException, BadRow {
    Fields row = advance(rows);
    long value = row.wholeNumber(field);
    if (value < least || value > most) {
      throw new BadRow(
          "expected "
              + what
              + " from "
              + least
              + " to "
              + most
              + ", but found "
              + Messages.quote(row.text(field))
              + ".");
    }
    return value;
  }

  /** Moves to the next word, on this row or a later one. */
  private Fields advance(RowCursor rows) throws IOException, BadRow {
    if (++field >= rows.fields().count()) {
      if (!rows.nextData()) {
        throw new BadRow("the file ends before all declared numbers, so it is cut short.");
      }
      field = 0;
    }
    return rows.fields();
  }
}
