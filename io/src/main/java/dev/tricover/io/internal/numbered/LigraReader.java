package dev.tricover.io.internal.numbered;

import dev.tricover.io.internal.edge.Cells;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.Selector;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.read.DeclaredSizes;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads the AdjacencyGraph format of PBBS and Ligra: n, m, the n offsets of the rows, their m
 * entries from 0, and in a WeightedAdjacencyGraph m weights.
 */
public final class LigraReader implements FormatReader {
  private final Input text;
  private int field;

  public LigraReader(Input text) {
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
    int vertices = DeclaredSizes.vertexCount(advance(rows), field);
    long entries = DeclaredSizes.count(advance(rows), field, "edges");
    long[] offsets = readOffsets(rows, vertices, entries);
    boolean weighted = kind.startsWith("Weighted");
    Selector edges = reading.selector(weighted, reading.collector());
    reading.unused().weights(weighted);
    // The weights come after all the entries, so a read that uses them holds the entries back.
    List<int[]> waiting = new ArrayList<>();
    for (int vertex = 0; vertex < vertices; vertex++) {
      int[] targets = new int[0];
      for (long at = 0, degree = offsets[vertex + 1] - offsets[vertex]; at < degree; at++) {
        int target = (int) number(rows, 0, vertices - 1, "a vertex");
        if (edges.readsCells()) {
          targets =
              at < targets.length
                  ? targets
                  : Arrays.copyOf(targets, (int) Math.min(degree, 2 * at + 1));
          targets[(int) at] = target;
        } else {
          edges.edge(vertex, target, Direction.FORWARD, Cells.NONE);
        }
      }
      waiting.addAll(edges.readsCells() ? List.of(targets) : List.of());
    }
    for (int vertex = 0; vertex < waiting.size(); vertex++) {
      for (int target : waiting.get(vertex)) {
        edges.edge(vertex, target, Direction.FORWARD, DeclaredSizes.value(advance(rows), field));
      }
    }
    for (long weights = weighted && !edges.readsCells() ? entries : 0; weights > 0; weights--) {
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
