package dev.tricover.analysis.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and names as the report shows them, in any locale. */
final class Phrases {
  private static final MathContext DIGITS = new MathContext(3);

  /** Cutting names and notes short is what bounds the page's size. */
  private static final int NAME_LENGTH = 80;

  private static final int NOTE_LENGTH = 500;

  private Phrases() {}

  static String count(Number count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String count(long count, String one, String many) {
    return count(count) + " " + (count == 1 ? one : many);
  }

  static String vertices(long count) {
    return count(count, "vertex", "vertices");
  }

  static String edges(long count) {
    return count(count, "edge", "edges");
  }

  static String triangles(long count) {
    return count(count, "triangle", "triangles");
  }

  /** Returns three significant digits. */
  static String decimal(double value) {
    return new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }

  /** Returns three decimals, so that a column lines up. */
  static String score(double value) {
    return value > 0 && value < 0.001 ? "< 0.001" : String.format(Locale.ROOT, "%.3f", value);
  }

  static String percent(double share) {
    return share < 1 && share >= 0.9995 ? "over 99.9%" : decimal(100 * share) + "%";
  }

  static String name(String name) {
    return shortened(name, NAME_LENGTH);
  }

  static String note(String note) {
    return shortened(note, NOTE_LENGTH);
  }

  private static String shortened(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
  }
}
