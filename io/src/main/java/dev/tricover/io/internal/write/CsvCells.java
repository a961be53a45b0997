package dev.tricover.io.internal.write;

import java.util.regex.Pattern;

/** Turns a user's text into a cell of CSV or TSV that no reader splits and no spreadsheet runs. */
public final class CsvCells {
  /** Every separator that a reader might guess, so that no guess splits a name. */
  private static final String QUOTED_ANYWHERE = ",\t;|\"\r\n";

  /** What begins a comment in a file of edges. */
  private static final String QUOTED_FIRST = "#%/";

  /** The characters that begin a formula, with their full-width forms. */
  private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";

  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private CsvCells() {}

  public static String quote(String text) {
    boolean quoted = !text.isEmpty() && QUOTED_FIRST.indexOf(text.charAt(0)) >= 0;
    for (int i = 0; i < text.length() && !quoted; i++) {
      quoted = QUOTED_ANYWHERE.indexOf(text.charAt(i)) >= 0;
    }
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  /** Returns the text with a leading apostrophe if a spreadsheet would run it as a formula. */
  public static String guard(String text) {
    boolean formula =
        !text.isEmpty()
            && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
            && !PLAIN_NUMBER.matcher(text).matches();
    return formula ? "'" + text : text;
  }
}
