package dev.tricover.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Two columns whose names pair up as endpoints' do, such as from and to, or node1 and node2.
 *
 * @param rest what the two keys have in common
 */
public record EndpointNames(int source, int target, Certainty certainty, String rest) {
  /** How strongly the names alone suggest endpoints. */
  public enum Certainty {
    /** As {@code BRCA1} and {@code BRCA2}, which may be the two vertices of an edge. */
    NONE,
    /** As {@code node1} and {@code node2}, or {@code from_address} and {@code to_address}. */
    LIKELY,
    /** As {@code source} and {@code target}. */
    HIGH
  }

  private static final List<String> MARKS = List.of("1", "2", "0", "1", "a", "b", "x", "y");

  public boolean isTelling() {
    return certainty != Certainty.NONE;
  }

  public boolean isCertain() {
    return certainty == Certainty.HIGH;
  }

  /** Returns the pair that these names make the endpoints, or null. */
  public static @Nullable EndpointNames find(List<String> names) {
    if (names.contains("_start") && names.contains("_end")) {
      // Neo4j's APOC export.
      return new EndpointNames(names.indexOf("_start"), names.indexOf("_end"), Certainty.HIGH, "");
    }
    List<String> keys = new ArrayList<>();
    for (String name : names.subList(0, Math.min(names.size(), 2 * Profile.MOST_COLUMNS))) {
      keys.add(Vocabulary.key(name));
    }
    // Ids come before labels.
    EndpointNames found = certain(keys, Vocabulary.IDENTIFIERS);
    found = found != null ? found : certain(keys, List.of("name", "label"));
    // Weaker names count only if one is in the first column that is no id or attribute.
    int first = 0;
    while (first < keys.size() && mayLead(keys.get(first))) {
      first++;
    }
    for (int other = first + 1; found == null && other < keys.size(); other++) {
      found = of(keys, first, other);
    }
    boolean things = first + 1 < keys.size() && Vocabulary.isThing(keys.get(first));
    return found != null || (things && Vocabulary.isThing(keys.get(first + 1)))
        ? found
        : prefixed(keys);
  }

  /** Returns how the keys of two columns pair, in either order, or null if they do not. */
  public static @Nullable EndpointNames of(List<String> keys, int one, int other) {
    EndpointNames found = related(keys, one, other);
    return found != null ? found : related(keys, other, one);
  }

  /** BioGRID and others start with the id of the edge. */
  private static boolean mayLead(String key) {
    return key.equals("id") || key.endsWith("interactionid") || Vocabulary.isBeside(key);
  }

  /** Finds a pair such as "source" and "target", alone or with one of the identifiers. */
  private static @Nullable EndpointNames certain(List<String> keys, List<String> identifiers) {
    String all = String.join(" ", keys);
    for (int i = 0; i < Vocabulary.DIRECTIONS.size(); i += 2) {
      String from = Vocabulary.DIRECTIONS.get(i);
      String to = Vocabulary.DIRECTIONS.get(i + 1);
      for (int k = 0; k < 2 * identifiers.size() && all.contains(from) && all.contains(to); k++) {
        String word = identifiers.get(k / 2);
        int source = keys.indexOf(k % 2 == 0 ? from + word : word + from);
        int target = keys.indexOf(k % 2 == 0 ? to + word : word + to);
        if (source >= 0 && target >= 0) {
          return new EndpointNames(source, target, Certainty.HIGH, word);
        }
      }
    }
    return null;
  }

  /** Finds a pair such as {@code from_address} and {@code to_address}, wherever it stands. */
  private static @Nullable EndpointNames prefixed(List<String> keys) {
    for (int source = 0; source < keys.size(); source++) {
      String key = keys.get(source);
      boolean start = key.startsWith("start");
      boolean leads = start || isSourceLike(key) || key.startsWith("origin");
      for (int target = 0; leads && target < keys.size(); target++) {
        EndpointNames pair = related(keys, source, target);
        String rest = pair == null ? "" : pair.rest;
        // "start_x" and "end_x" usually bound a period, so x must name an id or a thing.
        boolean id = rest.endsWith("id") || Vocabulary.isThing(rest);
        if (pair != null && (start ? id : rest.matches("[a-z]+") && !Vocabulary.isBeside(rest))) {
          return new EndpointNames(source, target, Certainty.LIKELY, pair.rest);
        }
      }
    }
    return null;
  }

  private static @Nullable EndpointNames related(List<String> keys, int source, int target) {
    String key = keys.get(source);
    for (List<String> words : List.of(Vocabulary.DIRECTIONS, Vocabulary.WEAK_DIRECTIONS, MARKS)) {
      for (int i = 0; i < words.size(); i += 2) {
        String rest = without(key, words.get(i), keys.get(target), words.get(i + 1));
        if (rest == null
            || (words.equals(MARKS)
                ? rest.isEmpty() || !Character.isLetter(rest.charAt(0))
                : !rest.isEmpty() && words.get(i).length() < 3)) {
          continue;
        } else if (Vocabulary.isAttribute(rest) && !rest.equals("label")) {
          return null;
        }
        boolean directed = isSourceLike(key) && !Character.isDigit(key.charAt(key.length() - 1));
        boolean known = directed || rest.isEmpty() || Vocabulary.isKnown(rest);
        return new EndpointNames(source, target, known ? Certainty.LIKELY : Certainty.NONE, rest);
      }
    }
    return null;
  }

  private static boolean isSourceLike(String key) {
    return key.startsWith("source") || key.startsWith("from") || key.startsWith("src");
  }

  /** Returns what is left of two keys that differ only in these words, or null. */
  private static @Nullable String without(String a, String wordA, String b, String wordB) {
    for (int at = a.indexOf(wordA); at >= 0; at = a.indexOf(wordA, at + 1)) {
      String before = a.substring(0, at);
      String after = a.substring(at + wordA.length());
      if (b.equals(before + wordB + after)) {
        return before + after;
      }
    }
    return null;
  }
}
