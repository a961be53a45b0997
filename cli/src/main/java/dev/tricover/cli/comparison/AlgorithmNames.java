package dev.tricover.cli.comparison;

import dev.tricover.Algorithm;
import dev.tricover.Algorithms;
import dev.tricover.analysis.CountQuestion;
import dev.tricover.analysis.failure.Suggestions;
import dev.tricover.analysis.failure.UsageException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Turns the names and groups of {@code --algorithms} into algorithms. */
public final class AlgorithmNames {
  private static final List<String> GROUPS = List.of("sequential", "parallel", "all");

  private AlgorithmNames() {}

  /** Returns the algorithms that these words name, in that order, and each once. */
  public static List<Algorithm> of(List<String> words) {
    List<Algorithm> known = Algorithms.all();
    Map<String, Algorithm> chosen = new LinkedHashMap<>();
    for (String typed : words) {
      String word = typed.strip().toLowerCase(Locale.ROOT);
      List<Algorithm> named = known.stream().filter(each -> matches(word, each)).toList();
      if (named.isEmpty()) {
        throw unknown(word, known);
      }
      named.forEach(algorithm -> chosen.putIfAbsent(algorithm.name(), algorithm));
    }
    if (chosen.isEmpty()) {
      throw new UsageException("--algorithms needs a name or a group, as in em,fh or all.");
    }
    return List.copyOf(chosen.values());
  }

  /**
   * The groups are the paper's 22 sequential and 11 parallel algorithms, and outside ones of each
   * kind.
   */
  private static boolean matches(String word, Algorithm algorithm) {
    return switch (word) {
      case "all" -> true;
      case "sequential" -> !algorithm.isParallel() && !algorithm.name().equals("triples");
      case "parallel" -> algorithm.isParallel() && !algorithm.name().equals("auto");
      default -> algorithm.name().equalsIgnoreCase(word);
    };
  }

  private static UsageException unknown(String word, List<Algorithm> known) {
    if (word.equals(CountQuestion.DISTRIBUTED)) {
      return new UsageException(
          "bench compares algorithms on one machine. Time cetc-dm with"
              + " 'tricover count INPUT --algorithm cetc-dm --json'.");
    }
    List<String> names = new ArrayList<>(GROUPS);
    known.forEach(algorithm -> names.add(algorithm.name()));
    return new UsageException(
        ("unknown algorithm '" + word + "'." + Suggestions.didYouMean(word, names))
            + " 'tricover algorithms' lists them; the groups are sequential, parallel and all.");
  }
}
