package dev.tricover.io.internal.table;

import dev.tricover.io.Format;
import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.ReadOptions;
import dev.tricover.io.internal.text.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The two columns, from 0, that hold the endpoints.
 *
 * @param named whether the user or the columns' names chose them, and not their position
 */
public record Columns(int source, int target, boolean named) {
  public static final String ADVICE = "name the endpoint columns with --source and --target.";

  /**
   * Chooses among named columns, as for Parquet.
   *
   * @throws GraphFormatException for a table of nodes, or an option that names no column
   */
  public static Columns choose(String file, List<String> names, ReadOptions options)
      throws GraphFormatException {
    return choose(file, names, names.size(), Set.of(), options);
  }

  /** As above, where {@code names} may be empty, and the {@code unused} columns hold nothing. */
  static Columns choose(
      String file, List<String> names, int width, Set<Integer> unused, ReadOptions options)
      throws GraphFormatException {
    int source = lookUp(file, "--source", options.source(), names, width);
    int target = lookUp(file, "--target", options.target(), names, width);
    if (source >= 0 && source == target) {
      throw Messages.refusal(file, "--source and --target name the same column.");
    }
    EndpointNames pair = names.isEmpty() ? null : EndpointNames.find(names);
    List<Integer> order = new ArrayList<>();
    if (pair != null) {
      order.addAll(List.of(pair.source(), pair.target()));
    }
    order.addAll(byPosition(names, width, unused));
    boolean named = pair != null || options.namesColumns();
    if (source < 0) {
      source = firstOther(order, target);
    }
    if (target < 0) {
      target = pair != null && pair.target() != source ? pair.target() : firstOther(order, source);
    }
    Columns columns = new Columns(source, target, named);
    if (!named && !names.isEmpty()) {
      columns.checkNames(file, names, options);
    }
    return columns;
  }

  /** Returns the index of the column with this name, in any letter case, or -1. */
  static int indexOf(List<String> names, String wanted) {
    int found = names.indexOf(wanted);
    for (int i = 0; found < 0 && i < names.size(); i++) {
      found = names.get(i).equalsIgnoreCase(wanted.strip()) ? i : -1;
    }
    return found;
  }

  /** Returns the note that says which columns were taken. */
  public String describe(List<String> names, int width) {
    boolean labelled = Math.max(source, target) < names.size();
    String both =
        labelled
            ? Messages.quote(names.get(source)) + " and " + Messages.quote(names.get(target))
            : (source + 1) + " and " + (target + 1) + " of " + width;
    return "The endpoints are columns "
        + both
        + (named ? "." : "; --source and --target pick others.");
  }

  private static int lookUp(
      String file, String option, @Nullable String wanted, List<String> names, int width)
      throws GraphFormatException {
    if (wanted == null) {
      return -1;
    }
    long number = Numerals.plain(wanted.strip());
    int found = number >= 1 && number <= width ? (int) number - 1 : indexOf(names, wanted);
    if (found < 0) {
      String known = names.isEmpty() ? "" : " Their names are " + listed(names) + ".";
      throw Messages.refusal(
          file,
          option
              + " "
              + Messages.quote(wanted)
              + " names no column. The columns are numbered 1 to "
              + width
              + "."
              + known);
    }
    return found;
  }

  /** Returns the columns in their order, those that are unlikely to be endpoints last. */
  private static List<Integer> byPosition(List<String> names, int width, Set<Integer> unused) {
    List<Integer> order = new ArrayList<>();
    boolean leading = true;
    for (int column = 0; column < width && order.size() < 2; column++) {
      boolean beside =
          column < names.size() && Vocabulary.isBeside(Vocabulary.key(names.get(column)));
      if (!unused.contains(column) && !(leading && beside)) {
        order.add(column);
        leading = false;
      }
    }
    return order.size() == 2 ? order : List.of(0, 1);
  }

  private static int firstOther(List<Integer> order, int taken) {
    return order.get(0) != taken ? order.get(0) : order.get(1);
  }

  private void checkNames(String file, List<String> names, ReadOptions options)
      throws GraphFormatException {
    if (target >= names.size() || options.format() == Format.EDGELIST) {
      return;
    }
    String first = Vocabulary.key(names.get(source));
    String second = Vocabulary.key(names.get(target));
    boolean unnamed =
        names.get(source).isEmpty() || names.get(target).isEmpty() || first.startsWith("unnamed");
    if (unnamed
        || ((Vocabulary.isIndex(first) || first.equals("id"))
            && names.size() == 2
            && Vocabulary.DIRECTIONS.contains(second)
            && !second.equals("target"))) {
      throw Messages.refusal(
          file,
          "the columns "
              + Messages.quote(String.join(",", names))
              + " name no pair of endpoints; one seems to be missing. Save the table with both, or "
              + ADVICE);
    }
    // Cytoscape gives this column to nodes and edges alike, and its edges have their own reader.
    boolean cytoscape = names.contains("shared name");
    boolean oneNode =
        !first.equals(second)
            && Vocabulary.NODE_KEYS.contains(first)
            && Vocabulary.NODE_KEYS.contains(second);
    if (oneNode
        || cytoscape
        || Vocabulary.ATTRIBUTES.contains(first)
        || Vocabulary.ATTRIBUTES.contains(second)) {
      throw nodeTable(file, names);
    }
  }

  static GraphFormatException nodeTable(String file, List<String> names) {
    return Messages.refusal(
        file,
        "the columns "
            + listed(names)
            + " hold no pair of endpoints; this looks like a table of nodes, not of edges. Give the"
            + " table of edges, or "
            + ADVICE);
  }

  private static String listed(List<String> names) {
    return Messages.printable(String.join(", ", names), 120);
  }
}
