package dev.tricover.io.internal.table.decision;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.table.candidate.Candidate;
import dev.tricover.io.internal.table.candidate.Pair;
import dev.tricover.io.internal.table.candidate.Pairs;
import dev.tricover.io.internal.table.candidate.Scores;
import dev.tricover.io.internal.table.candidate.Shape;
import dev.tricover.io.internal.table.profile.Profile;
import dev.tricover.io.internal.table.profile.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Chooses the endpoint columns. They are known by their names, or by drawing on one pool of values.
 *
 * <p>The <em>usual</em> pair is the named one, or else the first two columns. A rival
 * <em>stands</em> if its score is near the best. Where one rival stands and clearly beats an
 * unnamed usual pair, it is read. Where several do, or the table looks like something else, it is
 * refused. In any other doubt the usual pair breaks the tie, with a warning.
 */
final class Decision {
  /** Scores this far apart are clearly different: odds of about twenty to one. */
  private static final double MARGIN = 3;

  /** No rival is read with less than this score, however poor the usual pair is. */
  private static final double LEAST_SCORE = 0;

  /** Fewer rows show nothing. */
  private static final int LEAST_ROWS = 3;

  /** So many other readings are named in a message. */
  private static final int MOST_NAMED = 4;

  private final String file;
  private final Notes notes;
  private final List<Shape> shapes;
  private final List<Pair> rivals;
  private final Pair usual;

  /** Takes the candidates. The {@code rivals} come best first. */
  Decision(String file, Pair usual, List<Pair> rivals, List<Shape> shapes, Notes notes) {
    this.file = file;
    this.usual = withIds(usual, rivals);
    this.rivals = rivals;
    this.shapes = shapes;
    this.notes = notes;
  }

  /**
   * Returns the pair to read, and warns if it is in doubt. With {@code forced} it never refuses.
   */
  Pair choose(boolean forced) throws Refusal {
    List<Pair> standing = standing();
    if (usual.isNamed()) {
      standing.removeIf(
          rival ->
              rival.score() < Math.max(usual.score(), MARGIN)
                  || (usual.evidence() == Pair.Evidence.CERTAIN_NAMES && rival.names() == null));
      return warned(
          Stream.concat(
                  shapes.stream().filter(shape -> shape.weight() != Shape.Weight.LIKELY),
                  standing.stream())
              .toList());
    }
    if (namesThings()) {
      standing.removeIf(rival -> rival.score() < MARGIN);
    }
    boolean beaten =
        !standing.isEmpty() && !has(Shape.Weight.POSSIBLE) && beatsUsual(standing.get(0));
    if (beaten && standing.size() == 1 && !has(Shape.Weight.AMBIGUOUS)) {
      return standing.get(0);
    }
    List<Candidate> others = new ArrayList<>(shapes);
    others.addAll(
        !standing.isEmpty()
                && standing.get(0).score() >= MARGIN
                && !has(Shape.Weight.POSSIBLE)
                && !has(Shape.Weight.AMBIGUOUS)
            ? 0
            : others.size(),
        standing);
    boolean measures =
        !standing.isEmpty() && (usual.sources().isMeasure() || usual.targets().isMeasure());
    if (!forced
        && (beaten || measures || has(Shape.Weight.AMBIGUOUS) || has(Shape.Weight.LIKELY))) {
      others.add(usual);
      throw Messages.refusal(file, "the endpoints are unclear. It may hold " + list(others) + ".");
    }
    Pair alike = others.isEmpty() && lacksEvidence() ? Pairs.alike(usual) : null;
    return warned(alike == null ? others : List.of(alike));
  }

  /**
   * The usual columns may be two kinds of thing that share nothing, so a rival must beat that too.
   * If they are clearly a graph of their own, no pair of other columns beats them.
   */
  private boolean beatsUsual(Pair rival) {
    double asTwoKinds = Scores.asTwoKinds(usual);
    boolean apart = !rival.uses(usual.source()) && !rival.uses(usual.target());
    if (apart && usual.score() >= MARGIN) {
      return false;
    }
    double bar = Math.max(usual.score() + MARGIN, asTwoKinds + (apart ? MARGIN : MARGIN / 2));
    return rival.score() >= Math.max(LEAST_SCORE, bar) && !Scores.mayBeMeasurements(rival, usual);
  }

  /** Returns the rivals that are about as good as the best pair, and give different graphs. */
  private List<Pair> standing() {
    double least = rivals.isEmpty() ? 0 : Math.max(usual.score(), rivals.get(0).score()) - MARGIN;
    List<Pair> standing = new ArrayList<>();
    for (Pair rival : rivals) {
      Pair ids = rival.score() > least || isFiner(rival, usual) ? withIds(rival, rivals) : usual;
      if (!(usual.uses(ids.source()) && usual.uses(ids.target()))
          && !Pairs.labels(usual, ids)
          && standing.stream().noneMatch(other -> other.equals(ids) || Pairs.labels(other, ids))) {
        standing.add(ids);
      }
    }
    return standing;
  }

  private static boolean isFiner(Pair ids, Pair labels) {
    return Pairs.vertices(ids) > Pairs.vertices(labels)
        && labels.pool().shared() > 0
        && Pairs.labels(ids, labels);
  }

  /** Returns the pair of ids that a pair only labels, if there is one; else the pair itself. */
  private static Pair withIds(Pair pair, List<Pair> rivals) {
    for (Pair ids : rivals) {
      int more = Pairs.vertices(ids) - Pairs.vertices(pair);
      // Ids are more than their labels, some of which repeat. If none does, only the names differ.
      boolean better =
          more > 0
              ? more <= Pairs.vertices(pair) || pair.evidence() == Pair.Evidence.POOL
              : more == 0
                  && pair.evidence() == Pair.Evidence.POOL
                  && ids.sources().isNumeric()
                  && !pair.sources().isNumeric();
      boolean allowed =
          pair.evidence() != Pair.Evidence.CERTAIN_NAMES
              || ids.profile().key(ids.source()).endsWith("id");
      if (better && allowed && pair.pool().shared() > 0 && Pairs.labels(ids, pair)) {
        return pair.isNamed()
            ? new Pair(ids.profile(), ids.source(), ids.target(), pair.evidence())
            : ids;
      }
    }
    return pair;
  }

  /**
   * Returns whether nothing but position speaks for the usual pair, and a larger sample would not.
   */
  private boolean lacksEvidence() {
    Profile profile = usual.profile();
    if (profile.width() == 2
        || profile.rows().size() < LEAST_ROWS
        || profile.share(usual.source(), usual.target())) {
      return false;
    }
    return !namesThings()
        && (profile.isComplete()
            || Scores.asTwoKinds(usual) < 0
            || usual.sources().isNumeric() != usual.targets().isNumeric());
  }

  private boolean namesThings() {
    Profile profile = usual.profile();
    return Vocabulary.isThing(profile.key(usual.source()))
        && Vocabulary.isThing(profile.key(usual.target()));
  }

  private boolean has(Shape.Weight weight) {
    for (Shape shape : shapes) {
      if (shape.weight() == weight) {
        return true;
      }
    }
    return false;
  }

  private Pair warned(List<? extends Candidate> others) {
    if (!others.isEmpty()) {
      notes.warn(
          "the table may hold "
              + list(others)
              + ". It was read as "
              + usual.description()
              + "; "
              + usual.advice()
              + " confirms that.");
    }
    return usual;
  }

  private static String list(List<? extends Candidate> candidates) {
    StringJoiner text = new StringJoiner("; or ");
    for (int i = 0; i < candidates.size(); i++) {
      if (i < MOST_NAMED || i == candidates.size() - 1) {
        text.add(candidates.get(i).description() + " (" + candidates.get(i).advice() + ")");
      }
    }
    return text.toString();
  }
}
