package dev.tricover.cli.table;

import dev.tricover.cli.invocation.Outlet;
import dev.tricover.front.internal.output.Json;
import dev.tricover.io.internal.write.CsvCells;
import java.util.function.Consumer;

/** Turns a user's text into a cell, and says so the first time that it guards a formula. */
final class TextEncoder {
  private final TableFormat format;
  private final boolean guards;
  private final Outlet outlet;
  private final Consumer<String> notes;
  private boolean noted;

  TextEncoder(TableFormat format, boolean rawNames, Outlet outlet, Consumer<String> notes) {
    this.format = format;
    this.guards = !rawNames;
    this.outlet = outlet;
    this.notes = notes;
  }

  String encode(String text) {
    if (format.isJson()) {
      return Json.quote(text);
    }
    String cell = guards ? CsvCells.guard(text) : text;
    if (cell.length() > text.length() && !noted) {
      noted = true;
      notes.accept(
          "names that a spreadsheet would run as formulas are written with a leading apostrophe;"
              + " --raw-names writes them as they are.");
    }
    return CsvCells.quote(outlet.shown(cell));
  }
}
