package dev.tricover.io.internal.text;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks into the Python dictionaries in which NetworkX writes an edge's attributes. */
public final class Dictionaries {
  /** A quoted key, and then a string, a number in NumPy's wrapper, or any bare value. */
  private static final Pattern ENTRY =
      Pattern.compile(
          "[{,]\\s*['\"]([^'\"]*+)['\"]\\s*:\\s*(?:'([^']*+)'|\"([^\"]*+)\"|np\\.\\w++\\(([^)]*+)\\)|([^,{}]*+))");

  private Dictionaries() {}

  /** Returns the keys and the values, as text. */
  public static Map<String, String> entries(String dictionary) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (Matcher entry = ENTRY.matcher(dictionary); entry.find(); ) {
      for (int group = 2; group <= entry.groupCount(); group++) {
        if (entry.group(group) != null) {
          entries.putIfAbsent(entry.group(1), entry.group(group).strip());
        }
      }
    }
    return entries;
  }
}
