package dev.tricover.analysis.failure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds what a mistyped word probably meant. */
public final class Suggestions {
  private static final int MOST_NAMES = 3;

  /** Comparing takes the square of a name's length, so longer ones must match or hold the word. */
  private static final int LONGEST_COMPARED = 200;

  private record Near(String name, int distance) {}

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

  /**
   * As {@link #didYouMean}, with up to three of any number of names: those that differ in case, by
   * an edit or two, or that hold the word.
   */
  public static String nearNames(String typed, Stream<String> names) {
    String word = typed.toLowerCase(Locale.ROOT);
    int allowed = Math.min(3, 1 + word.length() / 5);
    List<Near> best = new ArrayList<>();
    names.forEachOrdered(
        name -> {
          int limit = best.size() < MOST_NAMES ? allowed : best.get(MOST_NAMES - 1).distance() - 1;
          int distance = distanceWithin(word, name.toLowerCase(Locale.ROOT), limit);
          if (distance <= limit) {
            best.add(new Near(name, distance));
            best.sort(Comparator.comparingInt(Near::distance));
            best.subList(Math.min(MOST_NAMES, best.size()), best.size()).clear();
          }
        });
    List<String> quoted = best.stream().map(near -> "'" + near.name() + "'").toList();
    return quoted.isEmpty() ? "" : " Did you mean " + String.join(" or ", quoted) + "?";
  }

  /** Returns the distance, or anything above {@code limit} where a quick test rules it out. */
  private static int distanceWithin(String word, String name, int limit) {
    if (word.equals(name)) {
      return 0;
    } else if (word.length() > 2 && name.contains(word)) {
      return 1;
    }
    boolean far =
        limit < 1
            || word.length() > LONGEST_COMPARED
            || Math.abs(word.length() - name.length()) > limit
            || Long.bitCount(letters(word) ^ letters(name)) > 2 * limit;
    int distance = far ? Integer.MAX_VALUE : distance(word, name);
    // A match must keep a letter, or every one-letter name would be near every other.
    return distance < Math.max(word.length(), name.length()) ? distance : Integer.MAX_VALUE;
  }

  /** Returns the set of letters as a bit mask. One edit changes at most two of its bits. */
  private static long letters(String text) {
    long letters = 0;
    for (int i = 0; i < text.length(); i++) {
      letters |= 1L << text.charAt(i);
    }
    return letters;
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
