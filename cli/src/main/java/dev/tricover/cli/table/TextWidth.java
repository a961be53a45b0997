package dev.tricover.cli.table;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jline.utils.WCWidth;

/** Measures and cuts text in a terminal's columns, of which 東 takes two and an accent none. */
final class TextWidth {
  private static final String CUT = "…";

  /** What a reader sees as one character, such as a letter with its accents. */
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  private TextWidth() {}

  static int of(String text) {
    return text.codePoints().map(TextWidth::ofCodePoint).sum();
  }

  /** Replaces the middle of a text that is too wide: names often differ only at their ends. */
  static String cut(String text, int width) {
    if (of(text) <= width) {
      return text;
    }
    List<String> letters = GRAPHEME.matcher(text).results().map(MatchResult::group).toList();
    int head = 0;
    int tail = letters.size();
    int room = width - of(CUT);
    while (room - of(letters.get(head)) >= (width - 1) / 2) {
      room -= of(letters.get(head++));
    }
    while (room >= of(letters.get(tail - 1))) {
      room -= of(letters.get(--tail));
    }
    return String.join("", letters.subList(0, head))
        + CUT
        + String.join("", letters.subList(tail, letters.size()));
  }

  /** The JDK knows newer marks than the library does. */
  private static int ofCodePoint(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK
        ? 0
        : Math.max(0, WCWidth.wcwidth(c));
  }
}
