package dev.tricover.io.internal.table.candidate;

import dev.tricover.io.internal.table.profile.Column;
import dev.tricover.io.internal.table.profile.Pool;
import dev.tricover.io.internal.table.profile.Vocabulary;
import java.util.List;

/**
 * Weighs the evidence for a pair of columns, roughly as the log of the odds that they are the
 * endpoints. A few points of difference are decisive.
 */
public final class Scores {
  /**
   * What names that pair count for. A name such as "weight", or a column of times, counts against.
   */
  private static final double HINT = 3.5;

  /** Row numbers may be vertices too, as in a tree that lists each one's parent. */
  private static final double ROW_NUMBERS = -2;

  /**
   * What it counts for to share text or large numbers, which no count or rating does by accident.
   */
  private static final double NO_ACCIDENT = 2.5;

  /** About one list of edges in three has loops, and as many have repeats. */
  private static final double NOT_AVOIDED = -1;

  /** The fit that is granted where sorting hides the true one. */
  private static final double UNKNOWN_FIT = 0.5;

  private Scores() {}

  /** Scores the columns as the ends of edges among one kind of vertex. */
  static double asOneKind(Pair pair) {
    Pool pool = pair.pool();
    double sharing = isHidden(pair) ? 3 * Math.log(UNKNOWN_FIT) : sharing(pair);
    double variety = Math.log((pool.edges() + 0.1) / (pair.profile().rows().size() + 0.1));
    double signs =
        avoided(pool.loops())
            + avoided(pool.repeats())
            + Math.max(pool.descents().avoidance(), pool.unsorted().avoidance());
    boolean named = pair.isNamed() || pair.names() != null;
    return sharing
        + variety
        + signs
        + (named ? HINT : hint(pair, pair.source()) + hint(pair, pair.target()));
  }

  /** Scores the first two columns as two kinds of thing, which need share nothing. */
  public static double asTwoKinds(Pair pair) {
    double score = pair.sources().isNumeric() == pair.targets().isNumeric() ? 1.5 : 0.5;
    for (int index : List.of(pair.source(), pair.target())) {
      Column column = pair.profile().column(index);
      boolean doubtful = column.kind() == Column.Kind.CATEGORY || column.isDistinct();
      score +=
          hint(pair, index)
              + (doubtful ? -1.5 : 0)
              + (Vocabulary.isThing(pair.profile().key(index)) ? 1 : 0);
    }
    return score;
  }

  /**
   * Returns whether a rival's numbers may share their values only because they have one range, as a
   * start and an end do, or a student's number and a grade.
   */
  public static boolean mayBeMeasurements(Pair rival, Pair usual) {
    if (!rival.sources().isNumeric()) {
      return false;
    }
    Pool pool = rival.pool();
    boolean labelled = Pairs.labels(rival, usual);
    boolean afterNames =
        !labelled
            && isText(usual.sources())
            && isText(usual.targets())
            && (isName(usual.sources()) || isName(usual.targets()));
    // A column that never repeats is more likely the key of a table of nodes than one end of a
    // tree.
    boolean keyed =
        rival.profile().isComplete()
            && (rival.sources().isDistinct() || rival.targets().isDistinct());
    boolean avoids = pool.loops().avoidance() + pool.repeats().avoidance() >= 2;
    boolean apart = !rival.uses(usual.source()) && !rival.uses(usual.target());
    double usualScore = asTwoKinds(usual);
    boolean onePool =
        !isSmall(rival)
            || (overlap(rival) > 0.9 && pool.shared() >= 20 && !pool.loops().isByChance());
    boolean likely = avoids || usualScore < 0 || (onePool && !(apart && usualScore > 1));
    boolean proved = labelled || (likely && !(isSmall(rival) && isStar(usual)));
    return pool.shared() <= 3 || afterNames || keyed || !proved;
  }

  /** A few hubs at the top of a sorted list leave its two columns nothing to share. */
  private static boolean isStar(Pair pair) {
    Column hubs = pair.sources();
    return hubs.isNumeric()
        && hubs.isSorted()
        && !hubs.isDistinct()
        && !hubs.holdsYears()
        && pair.targets().isNumeric()
        && pair.targets().isDistinct()
        && !pair.profile().isHeaded();
  }

  private static boolean isText(Column column) {
    return !column.isNumeric() && !column.isMeasure();
  }

  /** Text with spaces that never repeats is a remark. */
  private static boolean isName(Column column) {
    return column.kind() == Column.Kind.NAME
        && !(column.isDistinct() && column.cells().stream().anyMatch(cell -> cell.contains(" ")));
  }

  /** Returns whether the sample is the top of a table that is sorted by one of the two columns. */
  static boolean isHidden(Pair pair) {
    return !pair.profile().isComplete()
        && pair.sources().isNumeric() == pair.targets().isNumeric()
        && (hides(pair.sources(), pair.targets()) || hides(pair.targets(), pair.sources()));
  }

  private static boolean hides(Column sorted, Column other) {
    return sorted.isSorted()
        && (!other.isSorted() || other.isDistinct())
        && !sorted.isDistinct()
        && sorted.kind() == Column.Kind.NAME
        && other.distinct() >= sorted.distinct() / 2;
  }

  private static double sharing(Pair pair) {
    Pool pool = pair.pool();

    double score =
        3 * Math.log(pool.fit())
            + Math.log(1.0 + pool.shared())
            + Math.log(Math.max(0.1, (double) pool.shared() / Math.max(1, Pairs.vertices(pair))))
                / 2;
    boolean numbers = pair.sources().isNumeric() && pair.targets().isNumeric();
    score += numbers ? 2 * Math.log(Math.max(0.1, overlap(pair))) : 0;
    return score + (pool.shared() < 2 || (numbers && isSmall(pair)) ? 0 : NO_ACCIDENT);
  }

  /** Returns the share of the two columns' whole range that lies in both. */
  private static double overlap(Pair pair) {
    Column a = pair.sources();
    Column b = pair.targets();
    return ((double) Math.min(a.most(), b.most()) - Math.max(a.least(), b.least()) + 2)
        / span(pair);
  }

  private static double span(Pair pair) {
    return (double) Math.max(pair.sources().most(), pair.targets().most())
        - Math.min(pair.sources().least(), pair.targets().least())
        + 2;
  }

  /** Returns whether the numbers are years, or lie close together from about 0 on, as counts do. */
  private static boolean isSmall(Pair pair) {
    boolean low =
        Math.min(pair.sources().least(), pair.targets().least()) < Math.max(10, span(pair) / 10);
    return pair.sources().holdsYears() || (low && span(pair) < 20.0 * Pairs.vertices(pair));
  }

  private static double avoided(Pool.Sign sign) {
    return sign.found() > 0 && sign.avoidance() == 0 ? NOT_AVOIDED : sign.avoidance();
  }

  private static double hint(Pair pair, int column) {
    Column.Kind kind = pair.profile().column(column).kind();
    String name = pair.profile().names().get(column);
    // The last word tells what a column holds, as in "home_score".
    String last = name.substring(Math.max(name.lastIndexOf('_'), name.lastIndexOf(' ')) + 1);
    boolean index =
        pair.profile().isHeaded()
            && Vocabulary.isIndex(Vocabulary.key(name))
            && pair.profile().column(column).mayNumberRows();
    if (index
        || kind == Column.Kind.TIME
        || kind == Column.Kind.DECIMAL
        || Vocabulary.isAttribute(Vocabulary.key(last))) {
      return index ? -2 * HINT : -HINT;
    }
    return kind == Column.Kind.ROW_NUMBER ? ROW_NUMBERS : 0;
  }
}
