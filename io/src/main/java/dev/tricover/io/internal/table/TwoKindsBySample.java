package dev.tricover.io.internal.table;

/** Recognises a bipartite table whose sides reuse the same ids, such as users and films. */
record TwoKindsBySample(Pair pair, String left, String right) {
  /** Returns whether the endpoints are numbers, and nothing shows them to be of one kind. */
  boolean mayBe() {
    Profile profile = pair.profile();
    if (!pair.isNumeric() || (profile.isComplete() && !pair.shares())) {
      return false;
    } else if (!profile.isHeaded()) {
      return profile.isComplete() || hasRatings();
    } else if (knownKinds() == 2) {
      return !Vocabulary.kindOfThing(left).equals(Vocabulary.kindOfThing(right));
    }
    return pair.names() == null && !holdsStem(left, right) && !holdsStem(right, left);
  }

  /** Returns whether the names or the sample already show two kinds. If not, all the rows may. */
  boolean isPlain() {
    boolean sorted = pair.sources().isSorted() || pair.targets().isSorted();
    boolean ids = knownKinds() == 1 && left.matches(".+id") && right.matches(".+id");
    boolean sample = !pair.profile().isComplete() && (ids || (hasRatings() && !sorted));
    boolean avoids = sample && pair.overlap().loops() == 0 && pair.overlap().chanceLoops() >= 2;
    return knownKinds() == 2 || (sample && !avoids && !pair.hasOneRange(Pair.ONE_RANGE));
  }

  private int knownKinds() {
    int first = Vocabulary.kindOfThing(left).isEmpty() ? 0 : 1;
    return first + (Vocabulary.kindOfThing(right).isEmpty() ? 0 : 1);
  }

  /** Recognises "nextNode" beside "node". A bare "id" says nothing. */
  private static boolean holdsStem(String key, String other) {
    return !Vocabulary.stem(other).isEmpty() && key.contains(Vocabulary.stem(other));
  }

  private boolean hasRatings() {
    ColumnSample next = pair.profile().column(Math.max(pair.source(), pair.target()) + 1);
    boolean stars = next.isNumeric() && next.least() >= 0 && next.most() <= 10;
    return stars && next.distinct() > 2 && next.distinct() <= 11;
  }
}
