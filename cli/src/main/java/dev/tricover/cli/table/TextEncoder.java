package dev.tricover.cli.table;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Turns a user's text into a cell that no reader splits and no spreadsheet runs. */
final class TextEncoder {
  /** The characters that begin a formula, with their full-width forms. */
  private static final String FORMULA_STARTS = "=+-@\t\r\n＝＋－＠";

  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private final TableFormat format;
  private final boolean guards;
  private final Consumer<String> notes;
  private boolean noted;

  TextEncoder(TableFormat format, boolean rawNames, Consumer<String> notes) {
    this.format = format;
    this.guards = !rawNames && format != TableFormat.JSONL;
    this.notes = notes;
  }

  byte[] encode(String text) {
    boolean guarded = guards && isFormula(text);
    if (guarded && !noted) {
      noted = true;
      notes.accept(
          "names that a spreadsheet would run as formulas are written with a leading apostrophe;"
              + " --raw-names writes them as they are.");
    }
    return format.quote(guarded ? "'" + text : text).getBytes(StandardCharsets.UTF_8);
  }

  private static boolean isFormula(String text) {
    return !text.isEmpty()
        && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
        && !PLAIN_NUMBER.matcher(text).matches();
  }
}
