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

  /** Returns whether the sample is the top of a table that is sorted by one of the two columns. */
  static boolean isHidden(Pair pair) {
    return !pair.profile().isComplete()
        && pair.sources().isNumeric() == pair.targets().isNumeric()
        && (hides(pair.sources(), pair.targets()) || hides(pair.targets(), pair.sources()));
  }

  private static boolean hides(Column sorted, Column other) {
    return sorted.isSorted()
        && !other.isSorted()
        && !sorted.isDistinct()
        && sorted.kind() == Column.Kind.NAME
        && other.distinct() >= sorted.distinct() / 2;
  }

  private static double sharing(Pair pair) {
    Pool pool = pair.pool();
    Column a = pair.sources();
    Column b = pair.targets();
    double score =
        3 * Math.log(pool.fit())
            + Math.log(1.0 + pool.shared())
            + Math.log(Math.max(0.1, (double) pool.shared() / Math.max(1, Pairs.vertices(pair))))
                / 2;
    boolean small = false;
    if (a.isNumeric() && b.isNumeric()) {
      double overlap = (double) Math.min(a.most(), b.most()) - Math.max(a.least(), b.least()) + 2;
      double span = (double) Math.max(a.most(), b.most()) - Math.min(a.least(), b.least()) + 2;
      score += 2 * Math.log(Math.max(0.1, overlap / span));
      long least = Math.min(a.least(), b.least());
      boolean years = least >= 1900 && least + span <= 2100;
      small =
          years || (least < Math.max(10, span / 10) && span < 20.0 * (a.distinct() + b.distinct()));
    }
    return score + (small || pool.shared() < 2 ? 0 : NO_ACCIDENT);
  }

  private static double avoided(Pool.Sign sign) {
    return sign.found() > 0 && sign.avoidance() == 0 ? NOT_AVOIDED : sign.avoidance();
  }

  private static double hint(Pair pair, int column) {
    Column.Kind kind = pair.profile().column(column).kind();
    String name = pair.profile().names().get(column);
    // The last word tells what a column holds, as in "home_score".
    String last = name.substring(Math.max(name.lastIndexOf('_'), name.lastIndexOf(' ')) + 1);
    boolean index = pair.profile().isHeaded() && Vocabulary.isIndex(Vocabulary.key(name));
    if (index
        || kind == Column.Kind.TIME
        || kind == Column.Kind.DECIMAL
        || Vocabulary.isAttribute(Vocabulary.key(last))) {
      return index ? -2 * HINT : -HINT;
    }
    return kind == Column.Kind.ROW_NUMBER ? ROW_NUMBERS : 0;
  }
}
