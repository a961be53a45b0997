package dev.tricover.cli.table;

import dev.tricover.analysis.answer.ControlCharacters;
import dev.tricover.analysis.output.TableFile;
import dev.tricover.io.internal.write.TableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * A table for a person. It holds one batch of rows at a time, so a later batch may need wider
 * columns; the header is then printed again. A rounded number begins with "~", and a name that was
 * cut holds "…". Nothing else is ever shortened.
 */
final class AlignedWriter implements TableWriter {
  private static final int BATCH_ROWS = 1000;

  /** Outside this range, four decimals would show too few digits or too many. */
  private static final double LEAST_PLAIN = 1e-3;

  private static final double MOST_PLAIN = 1e12;

  private final OutputStream out;
  private final List<String> header;
  private final IntFunction<String> names;
  private final Panels grid;
  private final List<String> cells = new ArrayList<>();
  private List<Panels.Panel> printed = List.of();
  private boolean cutNames;

  /** Begins a table whose lines should fit {@code width} columns. */
  AlignedWriter(OutputStream out, List<String> header, IntFunction<String> names, int width) {
    this.out = out;
    this.header = header;
    this.names = names;
    this.grid = new Panels(header, width);
  }

  /** Returns the aligned format, for lines of this width. */
  static TableFile.Rows format(int width, Consumer<String> notes) {
    return (table, out) -> {
      AlignedWriter writer = new AlignedWriter(out, table.header(), table.names(), width);
      writer.writeAll(table.rows());
      out.write(table.footnote().getBytes(StandardCharsets.UTF_8));
      if (writer.cutNames) {
        notes.accept("… marks a name that was cut; --output-format csv has it whole.");
      }
    };
  }

  @Override
  public TableWriter vertex(int vertex) {
    return name(names.apply(vertex));
  }

  @Override
  public TableWriter name(String name) {
    return add(ControlCharacters.printable(name), Panels.Holds.NAMES);
  }

  @Override
  public TableWriter text(String text) {
    return add(ControlCharacters.printable(text), Panels.Holds.TEXT);
  }

  @Override
  public TableWriter number(long value) {
    return add(String.format(Locale.ROOT, "%,d", value), Panels.Holds.NUMBERS);
  }

  @Override
  public TableWriter number(BigInteger value) {
    return add(String.format(Locale.ROOT, "%,d", value), Panels.Holds.NUMBERS);
  }

  @Override
  public TableWriter decimal(double value) {
    if (!Double.isFinite(value)) {
      return missing();
    }
    double size = Math.abs(value);
    boolean plain = size == 0 || (size >= LEAST_PLAIN && size < MOST_PLAIN);
    String shown = String.format(Locale.ROOT, plain ? "%,.4f" : "%.2e", value);
    boolean exact = Double.parseDouble(shown.replace(",", "")) == value;
    return add(exact ? shown : "~" + shown, Panels.Holds.NUMBERS);
  }

  @Override
  public TableWriter missing() {
    return add("-", Panels.Holds.NUMBERS);
  }

  @Override
  public void finish() {
    if (!cells.isEmpty() || printed.isEmpty()) {
      printBatch();
    }
  }

  private TableWriter add(String cell, Panels.Holds kind) {
    grid.makeRoom(cells.size() % header.size(), cell, kind);
    cells.add(cell);
    if (cells.size() == BATCH_ROWS * header.size()) {
      printBatch();
    }
    return this;
  }

  private void printBatch() {
    List<Panels.Panel> panels = grid.panels();
    StringBuilder text = new StringBuilder();
    for (Panels.Panel panel : panels) {
      if (panels.size() > 1 || !panels.equals(printed)) {
        text.append(printed.isEmpty() && text.isEmpty() ? "" : "\n").append(line(panel, header));
      }
      for (int at = 0; at < cells.size(); at += header.size()) {
        text.append(line(panel, cells.subList(at, at + header.size())));
      }
    }
    printed = panels;
    cells.clear();
    try {
      out.write(text.toString().getBytes(StandardCharsets.UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String line(Panels.Panel panel, List<String> row) {
    List<String> parts = new ArrayList<>();
    for (Panels.Slot slot : panel.slots()) {
      String whole = row.get(slot.column());
      String cell = TextWidth.cut(whole, slot.width());
      cutNames |= !cell.equals(whole);
      String padding = " ".repeat(slot.width() - TextWidth.of(cell));
      parts.add(slot.flushRight() ? padding + cell : cell + padding);
    }
    return String.join(Panels.GAP, parts).stripTrailing() + "\n";
  }
}
