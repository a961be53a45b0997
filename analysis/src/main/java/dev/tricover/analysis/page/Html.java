package dev.tricover.analysis.page;

import dev.tricover.analysis.answer.ControlCharacters;

/** The only ways in which text and data enter a page. */
final class Html {
  private Html() {}

  /** Returns markup that shows {@code text}, in an element or a quoted attribute. */
  static String escape(String text) {
    return ControlCharacters.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Returns an element that holds {@code text}. */
  static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">\n";
  }

  /** Returns a block of JSON that nothing in it can close: JSON has "<" only inside strings. */
  static String data(String json) {
    return "<script type=\"application/json\">" + json.replace("<", "\\u003c") + "</script>\n";
  }
}
