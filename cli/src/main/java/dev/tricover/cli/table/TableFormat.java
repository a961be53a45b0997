package dev.tricover.cli.table;

import dev.tricover.cli.output.FileEnding;
import dev.tricover.cli.output.Json;
import java.util.List;
import java.util.Locale;

/** How a table is spelt. TSV quotes as CSV does, which is what spreadsheets and pandas read. */
enum TableFormat {
  CSV(","),
  TSV("\t"),
  JSONL(",");

  /** Every separator that a reader might guess, so that no guess splits a name. */
  private static final String QUOTED_ANYWHERE = ",\t;|\"\r\n";

  /** What begins a comment in a file of edges. */
  private static final String QUOTED_FIRST = "#%/";

  private final String separator;

  TableFormat(String separator) {
    this.separator = separator;
  }

  /** Returns the format that a file's name asks for: CSV, unless it says otherwise. */
  static TableFormat of(FileEnding ending) {
    if (ending.isMatrixMarket()) {
      throw ending.notWritten();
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
    if (this == JSONL) {
      return Json.quote(text);
    }
    boolean quoted = !text.isEmpty() && QUOTED_FIRST.indexOf(text.charAt(0)) >= 0;
    for (int i = 0; i < text.length() && !quoted; i++) {
      quoted = QUOTED_ANYWHERE.indexOf(text.charAt(i)) >= 0;
    }
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
