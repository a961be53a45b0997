package dev.tricover.cli.failure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Finds what a mistyped word probably meant. */
public final class Suggestions {
  private Suggestions() {}

  /** Returns " Did you mean 'x'?" for the nearest choice, or "" if none is near. */
  public static String didYouMean(String typed, Collection<String> choices) {
    String word = typed.toLowerCase(Locale.ROOT);
    String best = "";
    int least = 2 + word.replace("-", "").length() / 4;
    for (String choice : choices) {
      String candidate = choice.toLowerCase(Locale.ROOT);
      boolean begins = word.length() > 2 && candidate.startsWith(word);
      int distance = begins ? 1 : distance(word, candidate);
      if (distance < least) {
        least = distance;
        best = choice;
      }
    }
    return best.isEmpty() ? "" : " Did you mean '" + best + "'?";
  }

  /** Returns the constants of an enum as a user types them. */
  public static List<String> lowerCase(Object[] values) {
    List<String> names = new ArrayList<>();
    for (Object value : values) {
      names.add(value.toString().toLowerCase(Locale.ROOT));
    }
    return names;
  }

  /** Counts insertions, deletions, replacements and swaps of neighbouring letters. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
