package dev.tricover.io.internal.table.decision;

import dev.tricover.io.internal.table.candidate.Pair;
import dev.tricover.io.internal.table.profile.Column;
import dev.tricover.io.internal.table.profile.Profile;
import dev.tricover.io.internal.table.profile.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Recognises two kinds of thing that are each numbered from the start, as users and films are. */
final class TwoKinds {
  /** One pool gives its two columns about the same largest value. */
  private static final double UNLIKE_RANGES = 1.25;

  /** Fewer rows say nothing of ranges. */
  private static final int LEAST_ROWS = 30;

  private static final int MOST_STARS = 10;

  private TwoKinds() {}

  /** Returns why the endpoints look like two kinds whose ids would merge, or null. */
  static @Nullable String evidence(Pair pair) {
    Profile profile = pair.profile();
    boolean numbers = pair.sources().isNumeric() && pair.targets().isNumeric();
    if (!numbers
        || (!profile.isHeaded() && profile.width() == 2 && !profile.isComplete())
        || (profile.isComplete() && !profile.share(pair.source(), pair.target()))) {
      return null;
    }
    String left = profile.key(pair.source());
    String right = profile.key(pair.target());
    String leftKind = Vocabulary.kindOfThing(left);
    String rightKind = Vocabulary.kindOfThing(right);
    if (!leftKind.isEmpty() && !rightKind.isEmpty()) {
      return leftKind.equals(rightKind) ? null : "by their names";
    } else if (profile.isHeaded()
        && (pair.names() != null
            || left.contains(Vocabulary.stem(right))
            || right.contains(Vocabulary.stem(left)))) {
      return null;
    }
    double low = Math.min(pair.sources().most(), pair.targets().most());
    boolean unlike =
        Math.max(pair.sources().most(), pair.targets().most()) >= UNLIKE_RANGES * low
            && profile.rows().size() >= LEAST_ROWS;
    boolean ids = left.endsWith("id") && right.endsWith("id");
    if (!unlike || pair.pool().loops().avoidance() >= 2) {
      return null;
    }
    // The top of a sorted table has unlike ranges anyway, so it needs loops as a second sign.
    boolean fair =
        profile.isComplete() || !(pair.sources().isSorted() || pair.targets().isSorted());
    boolean loops = pair.pool().loops().isByChance();
    boolean byChance =
        hasRatings(pair) ? loops || (fair && !profile.isComplete()) : loops && profile.isComplete();
    return byChance
            || (ids
                && (pair.pool().loops().found() > 0 || !profile.isComplete())
                && !(leftKind + rightKind).isEmpty())
        ? "by their ranges"
        : null;
  }

  private static boolean hasRatings(Pair pair) {
    Column next = pair.profile().column(Math.max(pair.source(), pair.target()) + 1);
    return next.isNumeric()
        && next.distinct() > 2
        && next.least() >= 0
        && next.most() <= MOST_STARS
        && next.distinct() <= MOST_STARS + 1;
  }
}
