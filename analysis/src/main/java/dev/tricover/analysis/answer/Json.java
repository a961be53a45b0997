package dev.tricover.analysis.answer;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * One JSON object, with its keys in the order in which they were put. A value is a string, a
 * boolean, a number, another object, or a list, map or optional of those. Numbers are written
 * without an exponent; one that is not finite, like an empty optional, is written as null.
 */
public final class Json {
  private final Map<String, Object> members = new LinkedHashMap<>();

  public Json put(String key, Object value) {
    members.put(key, value);
    return this;
  }

  public Json putAll(Map<String, ?> values) {
    members.putAll(values);
    return this;
  }

  /** Puts the key {@code warnings}, if there are any. */
  public Json withWarnings(List<String> warnings) {
    return warnings.isEmpty() ? this : put("warnings", warnings);
  }

  /** Returns the object on one line, with a line end. */
  public String line() {
    return encode(members) + "\n";
  }

  /**
   * Returns the members as the cells of a row. A list takes a column for each entry, named by the
   * key and the index.
   */
  public Map<String, Object> cells() {
    Map<String, Object> cells = new LinkedHashMap<>();
    members.forEach(
        (key, value) -> {
          if (value instanceof List<?> entries) {
            for (int i = 0; i < entries.size(); i++) {
              cells.put(key + i, entries.get(i));
            }
          } else {
            cells.put(key, value);
          }
        });
    return cells;
  }

  /** Returns any value as JSON. */
  public static String encode(Object value) {
    if (value instanceof Json object) {
      return encode(object.members);
    } else if (value instanceof Map<?, ?> map) {
      StringJoiner object = new StringJoiner(",", "{", "}");
      for (Map.Entry<?, ?> member : map.entrySet()) {
        object.add(quote(member.getKey().toString()) + ":" + encode(member.getValue()));
      }
      return object.toString();
    } else if (value instanceof List<?> list) {
      StringJoiner array = new StringJoiner(",", "[", "]");
      for (Object each : list) {
        array.add(encode(each));
      }
      return array.toString();
    } else if (value instanceof Optional<?> optional) {
      return optional.map(Json::encode).orElse("null");
    } else if (value instanceof Double decimal) {
      return Double.isFinite(decimal) ? BigDecimal.valueOf(decimal).toPlainString() : "null";
    } else if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    }
    return value instanceof String text ? quote(text) : value.toString();
  }

  /** Returns {@code text} as a JSON string, which is exact and also safe on a terminal. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (ControlCharacters.isControl(c)) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
