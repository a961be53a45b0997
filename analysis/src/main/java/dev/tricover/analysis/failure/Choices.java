package dev.tricover.analysis.failure;

import java.util.Locale;

/** Reads the value of an option that has a fixed few. */
public final class Choices {
  private Choices() {}

  /** Returns the constant of that name, in any letter case, or throws {@link UsageException}. */
  public static <E extends Enum<E>> E of(String option, String typed, E[] values) {
    for (E value : values) {
      if (value.name().equalsIgnoreCase(typed)) {
        return value;
      }
    }
    throw UsageException.unknown(option, typed, Suggestions.lowerCase(values));
  }

  /** Returns a constant as a user types it. */
  public static String nameOf(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
