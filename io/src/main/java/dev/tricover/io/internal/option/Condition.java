package dev.tricover.io.internal.option;

import java.io.Serializable;

/** One filter on edges, {@code COLUMN OP VALUE}, as the user wrote it. */
public record Condition(String column, Operator operator, String value) implements Serializable {
  /** Those of two characters come first, so that {@code <=} is not taken for {@code <}. */
  public enum Operator {
    NOT_EQUAL("!="),
    AT_MOST("<="),
    AT_LEAST(">="),
    EQUAL("="),
    LESS("<"),
    GREATER(">");

    private final String sign;

    Operator(String sign) {
      this.sign = sign;
    }

    /** Returns whether the operator needs its two sides to have an order. */
    public boolean orders() {
      return this != EQUAL && this != NOT_EQUAL;
    }

    /** Returns whether it holds, given how the cell compares with the value. */
    public boolean holds(int order) {
      return switch (this) {
        case NOT_EQUAL -> order != 0;
        case AT_MOST -> order <= 0;
        case AT_LEAST -> order >= 0;
        case EQUAL -> order == 0;
        case LESS -> order < 0;
        case GREATER -> order > 0;
      };
    }
  }

  /**
   * Splits at the first operator. Either side may stand in quotes, and {@code ==} is {@code =}.
   *
   * @throws IllegalArgumentException if there is no column, or not exactly one operator
   */
  static Condition parse(String text) {
    String whole = text.strip();
    boolean quoted = whole.startsWith("\"") || whole.startsWith("'");
    for (int at = quoted ? whole.indexOf(whole.charAt(0), 1) + 1 : 0; at < whole.length(); at++) {
      for (Operator operator : Operator.values()) {
        if (whole.startsWith(operator.sign, at)) {
          int length = whole.startsWith("==", at) ? 2 : operator.sign.length();
          String value = whole.substring(at + length).strip();
          if (at == 0
              || value.matches("(?s)[<>=].*|(?![\"']).*(\\s(?i:and|or)\\s|[&|,;]).*[<>=].*")) {
            throw malformed(text);
          }
          return new Condition(unquoted(whole.substring(0, at).strip()), operator, unquoted(value));
        }
      }
    }
    throw malformed(text);
  }

  /** Returns text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return quotedIfOdd(column) + operator.sign + quotedIfOdd(value);
  }

  private static String quotedIfOdd(String side) {
    String quote = side.contains("\"") ? "'" : "\"";
    return side.matches("[^\\s<>=!\"']*") ? side : quote + side + quote;
  }

  private static String unquoted(String side) {
    return side.matches("(?s)\".*\"|'.*'") ? side.substring(1, side.length() - 1) : side;
  }

  private static IllegalArgumentException malformed(String text) {
    return new IllegalArgumentException(
        "a filter is one COLUMN OP VALUE, where OP is =, !=, <, <=, > or >=, as in 'weight>=2'; not '"
            + text
            + "'.");
  }
}
