package dev.tricover.io.internal.text;

import java.util.Set;

/** The words that programs write for a missing value. */
public final class MissingValues {
  /** The length of the longest word. */
  public static final int LONGEST = 4;

  private static final Set<String> WORDS =
      Set.of("NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "null", "NULL", "None", "\\N");

  private MissingValues() {}

  public static boolean isMissing(String text) {
    return WORDS.contains(text);
  }
}
