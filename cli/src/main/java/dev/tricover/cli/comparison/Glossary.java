package dev.tricover.cli.comparison;

import dev.tricover.Algorithm;
import dev.tricover.Algorithms;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the algorithms' short names stand for, from each {@link Algorithm#idea}. */
final class Glossary {
  private Glossary() {}

  /**
   * Returns an algorithm's idea. In one such as "em, in parallel", em's own idea replaces its name.
   */
  static String idea(String algorithm) {
    return idea(algorithm, new HashSet<>());
  }

  private static String idea(String algorithm, Set<String> seen) {
    seen.add(algorithm);
    String idea = Algorithms.named(algorithm).map(Algorithm::idea).orElse("");
    String base = idea.split(", ", 2)[0];
    if (Algorithms.named(base).isPresent() && !seen.contains(base)) {
      return idea(base, seen) + idea.substring(base.length());
    }
    return idea.isBlank() ? "an outside algorithm" : idea;
  }

  /** Returns the name with its idea, for a sentence. */
  static String explained(Contestant contestant) {
    return contestant.shortLabel() + " (" + idea(contestant.algorithm()) + ")";
  }

  /** Returns the idea of each algorithm once, in their order, and of any that those mention. */
  static Map<String, String> of(Stream<Contestant> contestants) {
    Map<String, String> ideas = new LinkedHashMap<>();
    contestants.forEachOrdered(each -> ideas.computeIfAbsent(each.algorithm(), Glossary::idea));
    for (String word : String.join(" ", ideas.values()).split("[, ]+", -1)) {
      if (Algorithms.named(word).isPresent()) {
        ideas.computeIfAbsent(word, Glossary::idea);
      }
    }
    return ideas;
  }
}
