package dev.tricover.analysis.question;

import dev.tricover.analysis.failure.Choices;
import dev.tricover.analysis.failure.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which figures a table shows, and how its rows are sorted and cut.
 *
 * @param by null to keep the order of the rows
 */
public record ColumnChoice<E extends Enum<E>>(List<E> shown, @Nullable E by, long top) {
  public static final Parameter TOP =
      Parameter.value("--top", "N", "Print only the N highest rows.");
  public static final Parameter BY =
      Parameter.value(
          "--by",
          "COLUMN",
          "Sort by this column of figures, highest first. Default with --top: triangles.");
  private static final Parameter COLUMNS = columns("");

  /** Returns the parameter that chooses columns, with a help that ends in what the columns are. */
  public static Parameter columns(String which) {
    return Parameter.value(
        "--columns", "A,B", "Compute only these columns, and print them after the names. " + which);
  }

  /** Checks the arguments. A column is the name of one of the {@code known} in lower case. */
  public static <E extends Enum<E>> ColumnChoice<E> of(
      Arguments arguments, List<E> known, List<E> usual, E usualBy) {
    List<E> shown = new ArrayList<>(arguments.has(COLUMNS) ? List.of() : usual);
    for (String list : arguments.all(COLUMNS)) {
      for (String typed : list.split(",", -1)) {
        E column =
            find(
                typed,
                known,
                "unknown column '%s'.%s The names always come first; %s takes %s.",
                COLUMNS,
                arguments);
        if (shown.contains(column)) {
          throw arguments.misuse("%s names '%s' twice.", COLUMNS, Choices.nameOf(column));
        }
        shown.add(column);
      }
    }
    long top = arguments.count(TOP, 0, Long.MAX_VALUE);
    String by = arguments.text(BY);
    return new ColumnChoice<>(
        shown,
        by != null
            ? find(by, known, "cannot sort by column '%s'.%s %s takes %s.", BY, arguments)
            : arguments.has(TOP) ? usualBy : null,
        top);
  }

  /** Returns the columns to compute, in the order of their declaration. */
  public List<E> needed() {
    return Stream.concat(shown.stream(), Stream.ofNullable(by)).distinct().sorted().toList();
  }

  /** Computes each of the {@link #needed} columns once. */
  public <T> Function<E, T> computed(Function<E, T> compute) {
    Map<E, T> all = new HashMap<>();
    needed().forEach(column -> all.put(column, compute.apply(column)));
    return column -> Objects.requireNonNull(all.get(column));
  }

  private static <E extends Enum<E>> E find(
      String typed, List<E> known, String refusal, Parameter parameter, Arguments arguments) {
    List<String> names = Suggestions.lowerCase(known.toArray());
    int at = names.indexOf(typed.strip().toLowerCase(Locale.ROOT));
    if (at < 0) {
      throw arguments.misuse(
          refusal,
          typed,
          Suggestions.didYouMean(typed.strip(), names),
          parameter,
          String.join(", ", names));
    }
    return known.get(at);
  }
}
