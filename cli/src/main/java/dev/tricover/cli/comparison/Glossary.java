package dev.tricover.cli.comparison;

import dev.tricover.Algorithm;
import dev.tricover.Algorithms;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What the algorithms' short names stand for, in each one's own words. */
final class Glossary {
  private Glossary() {}

  /** An idea such as "em, in parallel" builds on another's, which then stands in for that name. */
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
