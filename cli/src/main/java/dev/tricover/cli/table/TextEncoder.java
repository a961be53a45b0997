package dev.tricover.cli.table;

import dev.tricover.io.internal.write.CsvCells;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Turns a user's text into a cell, and says so the first time that it guards a formula. */
final class TextEncoder {
  private final TableFormat format;
  private final boolean guards;
  private final Consumer<String> notes;
  private boolean noted;

  TextEncoder(TableFormat format, boolean rawNames, Consumer<String> notes) {
    this.format = format;
    this.guards = !rawNames && format != TableFormat.JSONL;
    this.notes = notes;
  }

  byte[] encode(String text) {
    String cell = guards ? CsvCells.guard(text) : text;
    if (cell.length() > text.length() && !noted) {
      noted = true;
      notes.accept(
          "names that a spreadsheet would run as formulas are written with a leading apostrophe;"
              + " --raw-names writes them as they are.");
    }
    return format.quote(cell).getBytes(StandardCharsets.UTF_8);
  }
}
