package dev.tricover.io.internal.json;

import dev.tricover.io.Format;
import dev.tricover.io.internal.edge.ColumnNames;
import dev.tricover.io.internal.json.EdgeListCandidates.Candidate;
import dev.tricover.io.internal.layout.CellTables;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.table.Profile;
import dev.tricover.io.internal.text.CellRows;
import dev.tricover.io.internal.text.Numerals;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the shapes of JSON that are tables: records, lists of cells, and what pandas writes. */
record JsonTables(String file, Reading reading) {
  /** The cells of each list that are sampled, to tell columns from lists of neighbours. */
  private static final int SAMPLED_CELLS = 1000;

  /** Reads a list within a document. With pandas' orient="split", the header is in "columns". */
  void readList(Candidate candidate, JsonReader.Document document) throws IOException, BadRow {
    JsonOutline columns = candidate.holder().member(List.of("columns"));
    List<String> header = List.of();
    if (columns != null && columns.isList() && candidate.edges().key().equals("data")) {
      try (JsonTokens json = document.open(columns)) {
        header = cells(json);
      }
    }
    try (JsonTokens json = document.open(candidate.edges())) {
      rows(json, header);
    }
  }

  /** Reads the values of the list or object that is open, or else those up to the text's end. */
  void rows(JsonTokens json, List<String> header) throws IOException, BadRow {
    if (!json.nextValue()) {
      return;
    } else if (json.token() == JsonTokens.Token.LIST) {
      lists(json, header);
      return;
    }
    JsonRecord record = new JsonRecord();
    RecordTable.read(
        reading, place -> place == 0 || json.nextValue() ? entry(json, record, place) : null);
  }

  /** Reads an object if it is one record, a record under each key, or a column under each key. */
  boolean readObject(JsonOutline object, JsonReader.Document document) throws IOException, BadRow {
    List<JsonOutline> members = object.members();
    if (members.isEmpty() || reading.options().format() == Format.ADJLIST) {
      return false;
    }
    JsonOutline first = members.get(0);
    boolean named = reading.options().namesColumns() || object.namesEndpoints();
    boolean even = isEven(members);
    // In a matrix the inner keys are the outer ones.
    boolean nested = first.isObject() && !object.keys().containsAll(first.keys());
    // pandas gives every member the same keys, and numbers the rows.
    boolean framed =
        nested
            && even
            && first.members().get(0).isScalar()
            && members.stream().allMatch(member -> member.keys().equals(first.keys()));
    boolean numbered = areNumbers(first.keys());
    if ((nested && first.namesEndpoints()) || (framed && !numbered && areNumbers(object.keys()))) {
      try (JsonTokens json = document.open(object)) {
        rows(json, List.of());
      }
    } else if (even && object.size() == members.size() && (named || (framed && numbered))) {
      columns(members, document);
    } else if (named && members.stream().anyMatch(JsonOutline::isScalar)) {
      try (JsonTokens json = document.open(object)) {
        RecordTable.read(reading, place -> place == 0 ? entry(json, new JsonRecord(), 0) : null);
      }
    } else if (named && object.size() <= Profile.MOST_COLUMNS) {
      throw new BadRow(
          "the keys look like the columns of a table, but these differ in length. If each is a vertex with its neighbours, give "
              + Advice.ADJLIST
              + " alone.");
    } else if (even && object.size() == members.size() && mayBeColumns(object, document)) {
      throw new BadRow(
          "each key may be a vertex with its neighbours ("
              + Advice.ADJLIST
              + "), or a column of a table ("
              + Option.SOURCE.is(ColumnNames.word(object.keys(), 0))
              + " "
              + Option.TARGET.is(ColumnNames.word(object.keys(), 1))
              + ").");
    } else {
      return false;
    }
    return true;
  }

  /** Returns whether there are several lists, or several objects, all of one size. */
  private static boolean isEven(List<JsonOutline> members) {
    JsonOutline first = members.get(0);
    return members.size() > 1
        && members.stream()
            .allMatch(
                member ->
                    !member.isScalar()
                        && member.isList() == first.isList()
                        && member.size() == first.size());
  }

  private static boolean areNumbers(List<String> keys) {
    return keys.stream().allMatch(Numerals::isNumber);
  }

  /**
   * Returns whether lists of one length may be the columns of a table. Lists of neighbours would
   * name some of the object's keys, and repeat no name.
   */
  private static boolean mayBeColumns(JsonOutline object, JsonReader.Document document)
      throws IOException {
    boolean namesKey = false;
    boolean repeats = false;
    for (JsonOutline member : object.members()) {
      Set<String> seen = new HashSet<>();
      try (JsonTokens json = document.open(member)) {
        for (int i = 0; i < SAMPLED_CELLS && json.nextValue(); i++) {
          repeats |= !seen.add(member.isList() ? json.cell() : json.key());
          json.skip();
        }
      }
      namesKey |= !Collections.disjoint(seen, object.keys());
    }
    long length = object.members().get(0).size();
    return length > 1 && (!namesKey || (repeats && length > object.size()));
  }

  static RecordTable.Entry entry(JsonTokens json, JsonRecord record, long place)
      throws IOException {
    long line = json.line();
    if (json.token() != JsonTokens.Token.OBJECT) {
      throw json.refusal(
          "an edge is an object or a list of its two ends, and all of one file are alike; this value is not.");
    }
    record.read(json);
    if (place < Profile.ROWS
        && record.token("nodes") == JsonTokens.Token.LIST
        && (record.has("links") || record.has("edges"))) {
      throw json.refusal("this record is a whole graph. Save the one to count on its own.");
    }
    return new RecordTable.Entry(
        place < Profile.ROWS ? record.keys() : List.of(), record::text, line);
  }

  /** Reads lists of cells, of which the first is open. */
  private void lists(JsonTokens json, List<String> header) throws IOException, BadRow {
    Deque<List<String>> ahead = new ArrayDeque<>(List.of(cells(json)));
    boolean headless =
        header.isEmpty() && ahead.getFirst().stream().limit(2).allMatch(Numerals::isNumber);
    if (!header.isEmpty()) {
      // pandas numbers the columns that have no names.
      headless = header.stream().allMatch(Numerals::isNumber);
      ahead.addFirst(headless ? List.of() : header);
    }
    CellRows rows =
        new CellRows() {
          private boolean ended;

          @Override
          public @Nullable List<String> next() throws IOException, BadRow {
            ended = ended || (ahead.isEmpty() && !json.nextValue());
            return ended ? null : ahead.isEmpty() ? cells(json) : ahead.remove();
          }
        };
    CellTables.loose(file, rows, headless, reading.tables()).read(reading);
  }

  private void columns(List<JsonOutline> members, JsonReader.Document document)
      throws IOException, BadRow {
    List<JsonTokens> columns = new ArrayList<>();
    try {
      for (JsonOutline member : members) {
        columns.add(document.open(member));
      }
      List<String> keys = members.stream().map(JsonOutline::key).toList();
      RecordTable.read(reading, row -> row < members.get(0).size() ? across(keys, columns) : null);
    } finally {
      columns.forEach(JsonTokens::close);
    }
  }

  /** Returns the next cell of each column. */
  private static RecordTable.Entry across(List<String> keys, List<JsonTokens> columns)
      throws IOException {
    Map<String, String> cells = new HashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      JsonTokens column = columns.get(i);
      column.nextValue();
      cells.put(keys.get(i), column.cell());
      if (!column.key().equals(columns.get(0).key())) {
        throw column.refusal(
            "the columns do not have the same rows in the same order. Save the table as records.");
      }
    }
    return new RecordTable.Entry(keys, key -> cells.getOrDefault(key, ""), 0);
  }

  private static List<String> cells(JsonTokens json) throws IOException, BadRow {
    if (json.token() != JsonTokens.Token.LIST) {
      throw new BadRow("the first edge is a list, and this one is not.");
    }
    List<String> cells = new ArrayList<>();
    for (long size = 0; json.nextValue(); ) {
      cells.add(json.cell());
      size += cells.get(cells.size() - 1).length() + Long.BYTES;
      if (size > Limits.ROW_BYTES) {
        throw BadRow.tooLarge("the row");
      }
    }
    return cells;
  }
}
