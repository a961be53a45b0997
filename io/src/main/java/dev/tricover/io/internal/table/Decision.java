package dev.tricover.io.internal.table;

import static dev.tricover.io.internal.table.OverlapGrade.GOOD;
import static dev.tricover.io.internal.table.OverlapGrade.NONE;
import static dev.tricover.io.internal.table.OverlapGrade.OVERWHELMING;
import static dev.tricover.io.internal.table.OverlapGrade.SOME;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.table.Pair.Evidence;
import dev.tricover.io.internal.table.Shape.Weight;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the endpoint columns where neither the options nor a convention do.
 *
 * <p>It starts from the {@link InitialPair}, and keeps that if the header names it. A pair taken by
 * position is replaced only if one of its columns cannot be an endpoint, or if a <em>rival</em>
 * pair has a far higher {@link OverlapGrade}. A rival with a somewhat higher grade is only named in
 * a warning.
 */
final class Decision {
  /** A message names at most this many other readings, and then the last one. */
  private static final int MOST_NAMED = 4;

  private final Pair initial;
  private final Profile profile;
  private final List<Shape> shapes;

  /** The columns that may be endpoints. */
  private final List<Integer> candidates = new ArrayList<>();

  /** The pairs of candidates that share values, except the initial pair. */
  final List<Pair> rivals = new ArrayList<>();

  /** Whether the initial pair has a row number, a time or a decimal, or is mostly loops. */
  private final boolean disqualified;

  /** Takes the table's other possible shapes, and a column that must be an endpoint, or -1. */
  Decision(Pair initial, List<Shape> shapes, int given, boolean twoMode) {
    this.initial = initial;
    this.profile = initial.profile();
    this.shapes = shapes;
    boolean choice = profile.width() > 2 && profile.isUniform() && !twoMode;
    for (int column = 0; choice && column < profile.searchedWidth(); column++) {
      if (column == given || profile.mayBeEndpoint(column)) {
        candidates.add(column);
      }
    }
    for (Pair pair : pairsOf(candidates)) {
      if ((given < 0 || pair.uses(given)) && OverlapGrade.of(pair) != NONE) {
        rivals.add(pair);
      }
    }
    // If the first source has many neighbours, they ascend and look like row numbers.
    boolean target =
        choice && (candidates.contains(initial.target()) || initial.targets().isAscending());
    disqualified =
        choice && (!candidates.contains(initial.source()) || !target || initial.isMostlyLoops());
  }

  /** Returns the pair to read, and warns if it is in doubt. If {@code forced}, it never refuses. */
  Pair choose(String file, boolean forced, Notes notes) throws Refusal {
    Pair best = initial;
    if (!initial.isNamed() && !has(Weight.POSSIBLE) && !has(Weight.AMBIGUOUS)) {
      best = disqualified && !has(Weight.LIKELY) && !initial.isTree() ? firstCandidates() : initial;
      for (Pair rival : rivals) {
        best = overrules(rival, best) ? rival : best;
      }
    }
    boolean proven = initial.isNamed() || !initial.isSame(best);
    best = withIds(best);
    List<String> others = new ArrayList<>();
    for (Shape shape : shapes) {
      boolean passed = proven && shape.weight() == Weight.LIKELY;
      others.addAll(passed ? List.of() : List.of(shape.withAdvice()));
    }
    // If the table is likely a matrix, any pair of its columns would be bad advice.
    boolean matrix = !proven && has(Weight.LIKELY) && shapes.get(0).kind() == Shape.Kind.MATRIX;
    for (Pair rival : rivals) {
      if (!matrix && castsDoubt(rival, best) && withIds(rival).isSame(rival)) {
        others.add(rival.withAdvice());
      }
    }
    Pair alike = others.isEmpty() && !proven && restsOnPosition() ? alike() : null;
    others.addAll(alike == null ? List.of() : List.of(alike.withAdvice()));
    boolean timed = alike != null && alike.shares() && initial.sources().isMeasure();
    if (!proven && !forced && (timed || has(Weight.AMBIGUOUS) || has(Weight.LIKELY))) {
      others.addAll(matrix ? List.of() : List.of(initial.withAdvice()));
      throw Messages.refusal(file, "the endpoints are unclear. It may hold " + list(others) + ".");
    } else if (!others.isEmpty()) {
      String text = "the table may hold %s. It was read as %s; %s confirms that.";
      notes.warn(text.formatted(list(others), best.description(), best.advice()));
    }
    return best;
  }

  /** Returns the first two candidates if they draw on one pool, and else the initial pair. */
  private Pair firstCandidates() {
    int first = initial.isMostlyLoops() && candidates.contains(initial.source()) ? 1 : 0;
    Pair next =
        candidates.size() < first + 2
            ? initial
            : pair(candidates.get(first), candidates.get(first + 1));
    // In the sample of a large graph few ids recur, but both columns span the same range.
    boolean sparse =
        !profile.isComplete() && (next.hasOneRange(Pair.ONE_RANGE) || next.isTopOfSortedList());
    boolean pool = next.isOnePool() && (!next.isNumeric() || next.hasOneRange(Pair.LOOSE_RANGE));
    return (pool || sparse) && !next.isApartFrom(initial) && !next.isSame(initial) ? next : initial;
  }

  /** Returns whether a rival replaces the pair held so far. It needs a grade two steps higher. */
  private boolean overrules(Pair rival, Pair held) {
    OverlapGrade own = gradeOf(held);
    boolean doubted = initial.isSame(held) && has(Weight.LIKELY);
    if (doubted || rival.isApartFrom(held)) {
      // The endpoints are often followed by two numbers that overlap too, such as start and end.
      boolean words = held.sources().isWords() || held.targets().isWords();
      boolean measures = rival.isNumeric() && words && !(disqualified && initial.isSame(held));
      measures |= rival.holdsCounts() && rival.overlap().chance() > OverlapGrade.UNLIKELY;
      boolean few =
          !rival.hasFewLoops() || (doubted && rival.holdsCategories() && rival.vertices() < 10);
      measures |= few && (doubted || rival.holdsCounts());
      boolean firm =
          own != NONE && (held.overlap().shared() >= OverlapGrade.MANY || !rival.isOnePool());
      if (measures || firm || held.namesThings() || held.isLabelledBy(rival)) {
        return false;
      }
    }
    OverlapGrade needed = own == NONE ? GOOD : OVERWHELMING;
    return !own.isAtLeast(GOOD) && OverlapGrade.of(rival).isAtLeast(needed);
  }

  /** Returns whether a rival is plausible enough to warn of, though another pair is read. */
  private boolean castsDoubt(Pair rival, Pair read) {
    OverlapGrade own = gradeOf(read);
    OverlapGrade other = OverlapGrade.of(rival);
    if (read.isSame(rival) || read.isLabelledBy(rival)) {
      // If some ids are missing, the label columns may be the better endpoints.
      return read.filled() < rival.filled() && rival.names() != null;
    } else if (read.isNamed() || (read.namesThings() && !read.shares())) {
      boolean paired = read.evidence() != Evidence.CERTAIN_NAMES || rival.names() != null;
      return paired && !read.shares() && other == OVERWHELMING;
    } else if (own == NONE
        || (disqualified && own == SOME && read.isSame(initial) && !read.isTree())) {
      return rival.isOnePool() && (other != SOME || !rival.holdsCategories());
    } else if (!initial.isSame(read) && profile.width() > 4 && other.isAtLeast(own)) {
      return other != SOME || leads(rival, read);
    }
    boolean apart = rival.isApartFrom(read);
    boolean smaller = rival.overlap().shared() < read.overlap().shared() || !read.holdsCounts();
    if (apart && initial.isSame(read) && own.isAtLeast(GOOD) && rival.isNumeric() && smaller) {
      // The first pair overlaps well, so the rival likely holds numbers such as start and end.
      return false;
    } else if (own == OVERWHELMING) {
      return apart && other == own && rival.overlap().loops() == 0 && !read.namesThings();
    }
    return rival.holdsCounts() ? leads(rival, read) : other.isAtLeast(GOOD) && other != own;
  }

  /**
   * Returns whether a rival of small numbers looks more like edges than the pair that is read. In a
   * narrow table without a header, the endpoints come first by convention, so the rival must look
   * far better. In any other table a tie is enough.
   */
  private boolean leads(Pair rival, Pair read) {
    Overlap mine = read.overlap();
    Overlap its = rival.overlap();
    boolean fits = its.shared() >= OverlapGrade.MANY && 2 * its.fit() > 3 * mine.fit();
    boolean far = fits || its.chance() < OverlapGrade.UNLIKELY * mine.chance();
    boolean first = read.uses(candidates.get(0)) && read.uses(candidates.get(1));
    boolean bare = first && !profile.isHeaded() && profile.width() <= 4;
    boolean weak = !bare && read.holdsCounts() && mine.chance() > OverlapGrade.NOTABLE / 2;
    boolean tie =
        weak && rival.hasOneRange(Pair.LOOSE_RANGE) && rival.isOnePool() && its.shared() >= 10;
    return tie || (far && OverlapGrade.of(rival).isAtLeast(GOOD));
  }

  /** Grades a pair. A disqualified one gets NONE, unless it is a tree or its times may be ids. */
  private OverlapGrade gradeOf(Pair held) {
    if (!disqualified || !initial.isSame(held) || initial.isNamed()) {
      return OverlapGrade.of(held);
    }
    boolean times = held.shares() && !held.holdsCounts() && !held.sources().isMeasure();
    boolean ids = times && 4 * held.overlap().shared() >= held.vertices();
    return ids ? OverlapGrade.of(held) : times || held.isTree() ? SOME : NONE;
  }

  /** If a pair holds the labels of two id columns, returns those; else the pair itself. */
  private Pair withIds(Pair pair) {
    Evidence evidence = pair.evidence();
    for (Pair ids : rivals) {
      // Two ids can share a label, so prefer the id columns. If labels and ids match one to one,
      // prefer numeric ids only to text columns that were chosen by their values.
      int more = ids.vertices() - pair.vertices();
      boolean numbers = evidence == Evidence.VALUES && ids.isNumeric() && !pair.isNumeric();
      boolean better = more > 0 ? more <= pair.vertices() || !pair.isNamed() : more == 0 && numbers;
      boolean allowed =
          evidence != Evidence.CERTAIN_NAMES || profile.key(ids.source()).endsWith("id");
      // In a few rows, any two columns of mostly distinct numbers may fit the names by chance.
      allowed &=
          !pair.isNamed() || ids.names() != null || ids.overlap().shared() >= OverlapGrade.MANY;
      if (better && allowed && pair.shares() && ids.isLabelledBy(pair)) {
        return pair.isNamed() ? new Pair(profile, ids.source(), ids.target(), evidence) : ids;
      }
    }
    return pair;
  }

  /** Returns whether the initial pair has only its position in its favour, even given more rows. */
  private boolean restsOnPosition() {
    boolean mixed = initial.sources().isNumeric() != initial.targets().isNumeric();
    boolean unjoined = profile.rows().size() >= 3 && (!initial.shares() || initial.isMostlyLoops());
    boolean settled = disqualified || (!candidates.isEmpty() && (profile.isComplete() || mixed));
    return settled && unjoined && !initial.namesThings();
  }

  /** Returns the last other pair whose columns both hold numeric ids, or both text; or null. */
  private @Nullable Pair alike() {
    List<Integer> names = new ArrayList<>();
    for (int column = 0; column < profile.searchedWidth(); column++) {
      ColumnSample.Kind kind = profile.column(column).kind();
      if (kind == ColumnSample.Kind.ROW_NUMBER
          || (kind == ColumnSample.Kind.NAME && candidates.contains(column))) {
        names.add(column);
      }
    }
    List<Pair> pairs = pairsOf(names);
    pairs.removeIf(pair -> pair.sources().isNumeric() != pair.targets().isNumeric());
    return pairs.isEmpty() ? null : pairs.get(pairs.size() - 1);
  }

  /** Returns all pairs of these columns in order, except the initial pair. */
  private List<Pair> pairsOf(List<Integer> columns) {
    List<Pair> pairs = new ArrayList<>();
    for (int first : columns) {
      for (int second : columns) {
        if (first < second && !(initial.uses(first) && initial.uses(second))) {
          pairs.add(pair(first, second));
        }
      }
    }
    return pairs;
  }

  private Pair pair(int first, int second) {
    Pair pair = new Pair(profile, first, second, Evidence.VALUES);
    EndpointNames names = profile.isHeaded() && pair.shares() ? pair.names() : null;
    return names != null && names.source() == 1 ? pair.reversed() : pair;
  }

  private boolean has(Weight weight) {
    return !shapes.isEmpty() && shapes.stream().anyMatch(shape -> shape.weight() == weight);
  }

  private static String list(List<String> readings) {
    readings.subList(Math.min(MOST_NAMED, readings.size() - 1), readings.size() - 1).clear();
    return String.join("; or ", readings);
  }
}
