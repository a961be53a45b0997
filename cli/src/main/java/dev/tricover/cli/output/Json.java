package dev.tricover.cli.output;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** One JSON object on one line, with its keys in the order in which they were put. */
public final class Json {
  private final StringBuilder members = new StringBuilder();

  public Json put(String key, long value) {
    return putLiteral(key, Long.toString(value));
  }

  /** Puts a number without an exponent, or null for one that is not finite. */
  public Json put(String key, double value) {
    return putLiteral(
        key, Double.isFinite(value) ? BigDecimal.valueOf(value).toPlainString() : "null");
  }

  public Json put(String key, String value) {
    return putLiteral(key, quote(value));
  }

  /** Puts a list of strings, whole numbers, or lists and maps of those. */
  public Json put(String key, List<?> values) {
    return putLiteral(key, literal(values));
  }

  /** Puts an object of such values. */
  public Json put(String key, Map<String, ?> values) {
    return putLiteral(key, literal(values));
  }

  /** Puts a value that is already JSON. */
  public Json putLiteral(String key, String json) {
    members.append(members.length() == 0 ? "" : ",").append(quote(key)).append(':').append(json);
    return this;
  }

  /** Returns the object and a line end. */
  public String line() {
    return "{" + members + "}\n";
  }

  private static String literal(Object value) {
    if (value instanceof List<?> list) {
      StringJoiner array = new StringJoiner(",", "[", "]");
      for (Object each : list) {
        array.add(literal(each));
      }
      return array.toString();
    } else if (value instanceof Map<?, ?> map) {
      Json object = new Json();
      map.forEach((key, each) -> object.putLiteral(key.toString(), literal(each)));
      return "{" + object.members + "}";
    }
    return value instanceof String text ? quote(text) : value.toString();
  }

  /** Returns {@code text} as a JSON string. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (Character.isISOControl(c)) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
