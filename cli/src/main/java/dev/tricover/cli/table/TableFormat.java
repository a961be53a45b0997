package dev.tricover.cli.table;

import dev.tricover.cli.failure.UsageException;
import dev.tricover.cli.output.Json;
import dev.tricover.io.internal.write.CsvCells;
import dev.tricover.io.internal.write.FileEnding;
import java.util.List;
import java.util.Locale;

/** How a table is spelt. TSV quotes as CSV does, which is what spreadsheets and pandas read. */
enum TableFormat {
  CSV(","),
  TSV("\t"),
  JSONL(",");

  private final String separator;

  TableFormat(String separator) {
    this.separator = separator;
  }

  /** Returns the format that a file's name asks for: CSV, unless it says otherwise. */
  static TableFormat of(FileEnding ending) {
    if (ending.isMatrixMarket()) {
      throw UsageException.notWritten(ending.format());
    } else if (ending.isJson()) {
      return JSONL;
    }
    return ending.isTabbed() ? TSV : CSV;
  }

  String header(List<String> columns) {
    return this == JSONL ? "" : String.join(separator, columns) + "\n";
  }

  /** Returns what comes before a cell. */
  String prefix(int column, String name) {
    if (this == JSONL) {
      return (column == 0 ? "{" : separator) + Json.quote(name) + ":";
    }
    return column == 0 ? "" : separator;
  }

  String rowEnd() {
    return this == JSONL ? "}\n" : "\n";
  }

  String missing() {
    return this == JSONL ? "null" : "";
  }

  String quote(String text) {
    return this == JSONL ? Json.quote(text) : CsvCells.quote(text);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
