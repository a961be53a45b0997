package dev.tricover.io.internal.json;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One object or list as named cells, reused for record after record. A list's cells are named 1, 2
 * and so on. What lies in an inner object is named {@code outer.inner}, except that the wrappers in
 * which tools keep attributes are left out.
 */
final class JsonRecord {
  private static final Set<String> ATTRIBUTE_WRAPPERS =
      Set.of("data", "attributes", "properties", "metadata");

  /** Objects that lie deeper are one cell. */
  private static final int MOST_DEPTH = 3;

  /** The overhead that each cell adds to the record's size. */
  private static final int CELL_BYTES = 16;

  private record Field(String key, String text, JsonTokens.Token token, int depth) {}

  private final List<Field> fields = new ArrayList<>();
  private long size;
  private boolean list;

  /** Reads the current value. One that is no object or list has the one cell "id". */
  JsonRecord read(JsonTokens json) throws IOException {
    fields.clear();
    size = 0;
    list = json.token() == JsonTokens.Token.LIST;
    if (json.token().opens()) {
      addAll(json, "", 0);
    } else {
      add(json, "id", 0);
    }
    return this;
  }

  boolean isList() {
    return list;
  }

  List<String> keys() {
    return fields.stream().map(Field::key).distinct().toList();
  }

  boolean has(String key) {
    return find(key) != null;
  }

  /** Returns whether the record has a key itself, and not within a wrapper. */
  boolean hasOwn(String key) {
    Field field = find(key);
    return field != null && field.depth() == 0;
  }

  /** Returns a cell, or "" if it is missing. */
  String text(String key) {
    Field field = find(key);
    return field == null ? "" : field.text();
  }

  /** Returns what kind of value a cell was, or END if it is missing. */
  JsonTokens.Token token(String key) {
    Field field = find(key);
    return field == null ? JsonTokens.Token.END : field.token();
  }

  Map<String, String> cells() {
    Map<String, String> cells = new LinkedHashMap<>();
    fields.stream()
        .sorted(Comparator.comparingInt(field -> -field.depth()))
        .forEach(field -> cells.put(field.key(), field.text()));
    return cells;
  }

  /** Of several cells with one name, returns the outermost, and of those the last. */
  private @Nullable Field find(String key) {
    Field found = null;
    for (Field field : fields) {
      if (field.key().equals(key) && (found == null || field.depth() <= found.depth())) {
        found = field;
      }
    }
    return found;
  }

  private void addAll(JsonTokens json, String prefix, int depth) throws IOException {
    boolean numbered = json.token() == JsonTokens.Token.LIST;
    for (int place = 1; json.nextValue(); place++) {
      String key = numbered ? Integer.toString(place) : json.key();
      if (json.token() == JsonTokens.Token.OBJECT && depth < MOST_DEPTH) {
        addAll(
            json,
            numbered || ATTRIBUTE_WRAPPERS.contains(key) ? prefix : prefix + key + ".",
            depth + 1);
      } else {
        add(json, prefix.isEmpty() ? key : prefix + key, depth);
      }
    }
  }

  private void add(JsonTokens json, String key, int depth) throws IOException {
    JsonTokens.Token token = json.token();
    String text = json.cell();
    size += CELL_BYTES + key.length() + text.length();
    if (size > Limits.ROW_BYTES) {
      throw json.refusal(BadRow.tooLarge("a record").reason());
    }
    fields.add(new Field(key, text, token, depth));
  }
}
