package dev.tricover.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Two columns whose names say that they hold the endpoints.
 *
 * @param certainty how sure the names alone make it that their row is a header
 */
record EndpointNames(int source, int target, Certainty certainty) {
  enum Certainty {
    /** As {@code BRCA1} and {@code BRCA2}, which may well be an edge. */
    NONE,
    /** As {@code node1} and {@code node2}. */
    LIKELY,
    /** As {@code source} and {@code target}. */
    HIGH
  }

  /** A header that is wider than this is no table of edges. */
  private static final int MAX_COLUMNS = 128;

  /** Returns the pair among these column names, or null. */
  static @Nullable EndpointNames find(List<String> names) {
    if (names.contains("_start") && names.contains("_end")) {
      // Neo4j's APOC export.
      return new EndpointNames(names.indexOf("_start"), names.indexOf("_end"), Certainty.HIGH);
    }
    List<String> keys = new ArrayList<>();
    for (String name : names.subList(0, Math.min(names.size(), MAX_COLUMNS))) {
      keys.add(Vocabulary.key(name));
    }
    EndpointNames found = directed(keys, Vocabulary.DIRECTIONS, Certainty.HIGH);
    if (found != null) {
      return found;
    }
    // Less telling names count only in the first column that is not about the edge.
    int first = 0;
    while (first < keys.size() && mayLead(keys.get(first))) {
      first++;
    }
    for (int other = first + 1; other < keys.size(); other++) {
      found = related(keys, first, other);
      found = found != null ? found : related(keys, other, first);
      if (found != null) {
        return found;
      }
    }
    boolean leadsWithThings =
        first + 1 < keys.size()
            && Vocabulary.isThing(keys.get(first))
            && Vocabulary.isThing(keys.get(first + 1));
    return leadsWithThings ? null : prefixed(keys);
  }

  /** Finds a pair such as {@code from_address} and {@code to_address}, wherever it stands. */
  private static @Nullable EndpointNames prefixed(List<String> keys) {
    for (int source = 0; source < keys.size(); source++) {
      for (int i = 0; i < Vocabulary.PREFIXES.size(); i += 2) {
        String from = Vocabulary.PREFIXES.get(i);
        String rest =
            keys.get(source).startsWith(from) ? keys.get(source).substring(from.length()) : "";
        int target = rest.isEmpty() ? -1 : keys.indexOf(Vocabulary.PREFIXES.get(i + 1) + rest);
        // A start and an end are mostly those of a period.
        if (target >= 0
            && (from.equals("start")
                ? rest.endsWith("id") || Vocabulary.isThing(rest)
                : !Vocabulary.isBeside(rest) && rest.matches("[a-z]+"))) {
          return new EndpointNames(source, target, Certainty.LIKELY);
        }
      }
    }
    return null;
  }

  /** BioGRID and others start with the id of the edge. */
  private static boolean mayLead(String key) {
    return key.equals("id") || key.endsWith("interactionid") || Vocabulary.isBeside(key);
  }

  private static @Nullable EndpointNames directed(
      List<String> keys, List<String> directions, Certainty certainty) {
    String all = String.join(" ", keys);
    for (int i = 0; i < directions.size(); i += 2) {
      String from = directions.get(i);
      String to = directions.get(i + 1);
      if (!all.contains(from) || !all.contains(to)) {
        continue;
      }
      EndpointNames found = pair(keys, from, to, certainty);
      for (int k = 0; found == null && k < Vocabulary.IDENTIFIERS.size(); k++) {
        String word = Vocabulary.IDENTIFIERS.get(k);
        found = pair(keys, from + word, to + word, certainty);
        found = found != null ? found : pair(keys, word + from, word + to, certainty);
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable EndpointNames pair(
      List<String> keys, String from, String to, Certainty certainty) {
    int source = keys.indexOf(from);
    int target = keys.indexOf(to);
    return source < 0 || target < 0 ? null : new EndpointNames(source, target, certainty);
  }

  private static @Nullable EndpointNames related(List<String> keys, int source, int target) {
    String rest = commonPart(keys.get(source), keys.get(target));
    if (rest == null || (Vocabulary.ATTRIBUTES.contains(rest) && !rest.equals("label"))) {
      return null;
    }
    String key = keys.get(source);
    boolean directed =
        !Character.isDigit(key.charAt(key.length() - 1))
            && (key.startsWith("source") || key.startsWith("from") || key.startsWith("src"));
    boolean known = rest.isEmpty() || directed || Vocabulary.isKnown(rest);
    return new EndpointNames(source, target, known ? Certainty.LIKELY : Certainty.NONE);
  }

  /** Returns what is left of two keys that differ in a direction, a number or a letter; or null. */
  private static @Nullable String commonPart(String a, String b) {
    for (List<String> directions : List.of(Vocabulary.DIRECTIONS, Vocabulary.WEAK_DIRECTIONS)) {
      for (int i = 0; i < directions.size(); i += 2) {
        String rest = without(a, directions.get(i), b, directions.get(i + 1));
        if (rest != null && (rest.isEmpty() || directions.get(i).length() > 2)) {
          return rest;
        }
      }
    }
    for (String marks : List.of("12", "01", "ab", "xy")) {
      String rest = without(a, marks.substring(0, 1), b, marks.substring(1));
      if (rest != null && !rest.isEmpty() && Character.isLetter(rest.charAt(0))) {
        return rest;
      }
    }
    return null;
  }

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
