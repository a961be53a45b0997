package dev.tricover.analysis.answer;

import java.util.HexFormat;

/** The characters of a user's text that must not reach a terminal. */
public final class ControlCharacters {
  private ControlCharacters() {}

  /** Returns whether a character can steer a terminal, break a line or reorder what follows it. */
  public static boolean isControl(char c) {
    return Character.isISOControl(c)
        || c == 0x061C
        || c == 0x200E
        || c == 0x200F
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** Spells out control characters, so that a name from a file cannot steer the terminal. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        shown.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else if (isControl(c)) {
        shown.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }
}
