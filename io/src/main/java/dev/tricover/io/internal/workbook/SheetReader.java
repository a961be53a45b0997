package dev.tricover.io.internal.workbook;

import dev.tricover.io.internal.layout.CellTables;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.read.PartChoice;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.CheckedZip;
import dev.tricover.io.internal.table.Tables;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads the one sheet of a workbook that holds the graph. */
public final class SheetReader {
  private final String file;
  private final Workbook book;
  private final Reading reading;

  private SheetReader(String file, Workbook book, Reading reading) {
    this.file = file;
    this.book = book;
    this.reading = reading;
  }

  /** Reads the workbook that is {@code stored} as this zip, and that messages call {@code name}. */
  public static void read(String name, File stored, CheckedZip zip, Reading reading)
      throws IOException {
    try (Workbook book = new Workbook(name, stored, zip, reading.progress())) {
      new SheetReader(name, book, reading).readSheet();
    }
  }

  private void readSheet() throws IOException {
    List<String> names = book.sheets();
    String name =
        PartChoice.of(
            reading, "sheet", names, reading.options().part() == null ? likelySheets() : names);
    SheetRows rows = book.rows(names.indexOf(name));
    if (!rows.hasTable()) {
      throw reading.refusal(
          "the sheet "
              + Messages.quote(name)
              + " has no row with two cells, and an edge needs two. If one cell holds both ends, split it into columns.");
    }
    CellTables.loose(file, rows, false, reading.tables()).read(reading);
    if (rows.uncalculated() != null) {
      reading
          .notes()
          .warn(
              "formulas such as that in "
                  + rows.uncalculated()
                  + " have no stored result, and were read as empty or 0. If they should have one, open the workbook and save it again; if not, clear them.");
    }
  }

  /**
   * Returns the visible sheets that hold a table. If only one of them names its endpoints, and the
   * others would be refused, as a table of nodes is, returns that one.
   */
  private List<String> likelySheets() throws IOException {
    List<String> names = book.sheets();
    List<String> tables = new ArrayList<>();
    List<String> readable = new ArrayList<>();
    boolean named = false;
    for (int sheet = 0; sheet < names.size(); sheet++) {
      SheetRows rows = names.size() > 1 && book.isVisible(sheet) ? book.rows(sheet) : null;
      if (rows != null && rows.hasTable()) {
        tables.add(names.get(sheet));
        named |= rows.namesEndpoints();
        if (rows.namesEndpoints() || isReadable(rows)) {
          readable.add(names.get(sheet));
        }
      }
    }
    return named && readable.size() == 1 ? readable : tables;
  }

  private boolean isReadable(SheetRows rows) throws IOException {
    Tables trial = new Tables(List.of(file), reading.options(), new Notes(file));
    try {
      CellTables.loose(file, rows, false, trial);
      return true;
    } catch (Refusal e) {
      return false;
    }
  }
}
