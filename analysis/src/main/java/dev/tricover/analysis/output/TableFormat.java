package dev.tricover.analysis.output;

import dev.tricover.analysis.answer.Json;
import dev.tricover.io.internal.write.FileEnding;
import dev.tricover.io.internal.write.Punctuation;
import java.util.ArrayList;
import java.util.List;

/** How a table is spelt. TSV quotes as CSV does, which is what spreadsheets and pandas read. */
public enum TableFormat {
  CSV,
  TSV,
  JSONL,
  JSON,
  /** Aligned and rounded, for a person. */
  TABLE;

  /** Returns the format that a file's name asks for, and else {@code otherwise}. */
  public static TableFormat of(FileEnding ending, TableFormat ofJson, TableFormat otherwise) {
    return switch (ending.promise()) {
      case CSV -> CSV;
      case TSV -> TSV;
      case JSON -> ofJson;
      case JSONL -> JSONL;
      default -> otherwise;
    };
  }

  boolean isJson() {
    return this == JSONL || this == JSON;
  }

  /** Returns the punctuation of a format that is for a program. */
  Punctuation punctuation(List<String> columns) {
    return switch (this) {
      case CSV -> Punctuation.separated(columns, ",");
      case TSV -> Punctuation.separated(columns, "\t");
      case JSONL -> new Punctuation("", object("{", columns, "}\n"), "", "", "null");
      case JSON -> new Punctuation("[", object("\n{", columns, "}"), ",", "\n]\n", "null");
      case TABLE -> throw new IllegalStateException("an aligned table has no punctuation");
    };
  }

  private static List<String> object(String start, List<String> keys, String end) {
    List<String> separators = new ArrayList<>();
    for (String key : keys) {
      separators.add((separators.isEmpty() ? start : ",") + Json.quote(key) + ":");
    }
    separators.add(end);
    return separators;
  }
}
