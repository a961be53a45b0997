package dev.tricover.analysis.answer;

import java.util.Locale;

/** Shares as a summary shows them to a person. */
public final class ShareFormat {
  private ShareFormat() {}

  /** Returns six decimals, unless they would show a small share as none. */
  public static String text(double value) {
    boolean small = value != 0 && Math.abs(value) < 1e-5;
    return String.format(Locale.ROOT, small ? "%.2e" : "%.6f", value);
  }
}
