package dev.tricover.io.internal.table;

/** How strongly the {@link Overlap} of two columns suggests endpoints, from the weakest up. */
enum OverlapGrade {
  /** They share few values or none, as users and films do. */
  NONE,
  /** They share values, but so do any two columns of counts, or of a few categories. */
  SOME,
  /** They draw on one pool of values, as endpoints do and other columns seldom. */
  GOOD,
  /** They share many names, or avoid loops, repeats or disorder far beyond chance. */
  OVERWHELMING;

  /** The least fit of two columns that draw on one pool: they share half of what they could. */
  static final double ONE_POOL = 0.5;

  /** So many shared values are more than ratings or categories have. */
  static final int MANY = 20;

  /** The chances below which a pattern counts at all, is worth a warning, and is beyond doubt. */
  static final double NOTABLE = 0.15;

  static final double UNLIKELY = 1e-2;
  private static final double IMPOSSIBLE = 1e-4;

  static OverlapGrade of(Pair pair) {
    if (!pair.shares() || pair.isMostlyLoops()) {
      return NONE;
    }
    Overlap overlap = pair.overlap();
    boolean varied = pair.hasFewLoops() || (pair.isOnePool() && !pair.holdsCategories());
    boolean names = !pair.holdsCounts() && overlap.shared() > 1 && varied;
    // Sources and targets of one pool overlap less if the list is sorted or directed.
    double needed = overlap.chance() < IMPOSSIBLE || names ? ONE_POOL / 2 : ONE_POOL;
    boolean sorted = pair.isTopOfSortedList();
    if (overlap.fit() < needed && !(sorted && overlap.shared() >= MANY && needed < ONE_POOL)) {
      boolean weak = names || sorted || overlap.chance() < UNLIKELY;
      return weak || pair.hasOneRange(Pair.LOOSE_RANGE) ? SOME : NONE;
    } else if (overlap.chance() < IMPOSSIBLE || (names && 2 * overlap.shared() >= MANY)) {
      return OVERWHELMING;
    }
    boolean signs =
        overlap.chance() < NOTABLE
            || (overlap.shared() >= MANY && pair.hasOneRange(Pair.ONE_RANGE));
    return names || (signs && pair.hasFewLoops() && pair.isOnePool()) ? GOOD : SOME;
  }

  boolean isAtLeast(OverlapGrade other) {
    return compareTo(other) >= 0;
  }
}
