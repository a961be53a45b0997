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
    for (Matcher entry = ENTRY.matcher(withoutNested(dictionary)); entry.find(); ) {
      for (int group = 2; group <= entry.groupCount(); group++) {
        if (entry.group(group) != null) {
          entries.putIfAbsent(entry.group(1), entry.group(group).strip());
        }
      }
    }
    return entries;
  }

  /** Leaves out the dictionaries within, whose keys are not the edge's. */
  private static CharSequence withoutNested(String dictionary) {
    StringBuilder outer = new StringBuilder();
    int depth = 0;
    char quote = 0;
    for (int i = 0; i < dictionary.length(); i++) {
      char c = dictionary.charAt(i);
      if (c == '\'' || c == '"') {
        quote = quote == 0 ? c : quote == c ? 0 : quote;
      }
      depth += quote == 0 && c == '{' ? 1 : 0;
      if (depth <= 1) {
        outer.append(c);
      }
      depth -= quote == 0 && c == '}' ? 1 : 0;
    }
    return outer;
  }
}
