package dev.tricover.io.internal.table.candidate;

import dev.tricover.io.internal.table.profile.Column;
import dev.tricover.io.internal.table.profile.EndpointNames;
import dev.tricover.io.internal.table.profile.Profile;
import dev.tricover.io.internal.table.profile.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the pairs of columns that may be the endpoints. */
public final class Pairs {
  /** Below this score, what two columns share is an accident. */
  private static final double LEAST_SCORE = -6;

  private Pairs() {}

  /**
   * Returns the pair to take if the values say nothing: by the options, by the names, or else the
   * first two columns that are not about the edge.
   *
   * @param source the column that the user gave, or -1
   * @param target likewise
   * @param byConvention whether the file's convention puts the endpoints first
   */
  public static Pair usual(Profile profile, int source, int target, boolean byConvention) {
    if (source >= 0 && target >= 0) {
      return new Pair(profile, source, target, Pair.Evidence.GIVEN);
    }
    List<Integer> order = byPosition(profile);
    Pair.Evidence evidence = byConvention ? Pair.Evidence.CONVENTION : Pair.Evidence.POSITION;
    EndpointNames names = profile.isHeaded() ? EndpointNames.find(profile.names()) : null;
    // "from" and "to" also name the ends of a period.
    if (names != null
        && !(profile.width() > 3
            && isTime(profile.column(names.source()))
            && isTime(profile.column(names.target())))) {
      order = List.of(names.source(), names.target());
      evidence =
          names.certainty() == EndpointNames.Certainty.HIGH
              ? Pair.Evidence.CERTAIN_NAMES
              : Pair.Evidence.LIKELY_NAMES;
    }
    int first = source >= 0 ? source : order.get(order.get(0) == target ? 1 : 0);
    int second =
        target >= 0
            ? target
            : order.get(
                source >= 0 && evidence == Pair.Evidence.POSITION
                    ? (order.get(0) == first ? 1 : 0)
                    : (order.get(1) == first ? 0 : 1));
    return new Pair(profile, first, second, evidence);
  }

  /** Returns the other pairs that have some evidence, the best first. */
  public static List<Pair> pooled(Pair usual) {
    Profile profile = usual.profile();
    Map<Pair, Double> scores = new LinkedHashMap<>();
    for (int second = 1;
        profile.width() > 2 && second < Math.min(Profile.MOST_COLUMNS, profile.width());
        second++) {
      for (int first = 0; first < second && !profile.column(second).isMeasure(); first++) {
        boolean shares = profile.share(first, second);
        Pair pair =
            new Pair(profile, first, second, shares ? Pair.Evidence.POOL : Pair.Evidence.SORTING);
        if (!(usual.uses(first) && usual.uses(second))
            && !pair.sources().isMeasure()
            && (shares
                || (Scores.isHidden(pair)
                    && (pair.targets().isNumeric()
                        || pair.targets().hasSpellingOf(pair.sources().cells().get(0)))))
            && pair.pool().edges() > 0) {
          EndpointNames names = pair.names();
          scores.put(names != null && names.source() == 1 ? pair.reversed() : pair, pair.score());
        }
      }
    }
    scores.values().removeIf(score -> score < LEAST_SCORE);
    List<Pair> pairs = new ArrayList<>(scores.keySet());
    pairs.sort(Comparator.comparingDouble(pair -> -scores.getOrDefault(pair, 0.0)));
    return pairs;
  }

  /**
   * Returns another two columns that hold the same sort of value, though they share none; or null.
   */
  public static @Nullable Pair alike(Pair usual) {
    Profile profile = usual.profile();
    int width = Math.min(Profile.MOST_COLUMNS, profile.width());
    for (int first = width - 2; first >= 0; first--) {
      for (int second = first + 1; second < width; second++) {
        if (!(usual.uses(first) && usual.uses(second))
            && mayName(profile, first)
            && mayName(profile, second)
            && profile.column(first).isNumeric() == profile.column(second).isNumeric()) {
          return new Pair(profile, first, second, Pair.Evidence.POSITION);
        }
      }
    }
    return null;
  }

  /**
   * Returns whether the second pair only labels the first: wherever a vertex of the first stands,
   * the second has one and the same name for it.
   */
  public static boolean labels(Pair ids, Pair labels) {
    boolean apart = !ids.uses(labels.source()) && !ids.uses(labels.target());
    return apart
        && (labels(ids, labels.sources(), labels.targets())
            || labels(ids, labels.targets(), labels.sources()));
  }

  /** Returns the number of different names in both columns. */
  public static int vertices(Pair pair) {
    return pair.sources().distinct() + pair.targets().distinct() - pair.pool().shared();
  }

  private static boolean labels(Pair ids, Column sources, Column targets) {
    Map<String, String> labelOf = new HashMap<>();
    int confirmed = 0;
    for (int i = 0; i < 2 * sources.cells().size(); i++) {
      String id = (i % 2 == 0 ? ids.sources() : ids.targets()).cells().get(i / 2);
      String label = (i % 2 == 0 ? sources : targets).cells().get(i / 2);
      String known = id.isEmpty() || label.isEmpty() ? null : labelOf.putIfAbsent(id, label);
      if (known != null && !known.equals(label)) {
        return false;
      }
      confirmed += known == null ? 0 : 1;
    }
    return confirmed > (ids.pool().shared() > 0 ? 0 : sources.cells().size() / 2);
  }

  private static boolean isTime(Column column) {
    return column.isMeasure()
        || (column.holdsYears() && column.kind() != Column.Kind.ROW_NUMBER && column.filled() > 10);
  }

  private static boolean mayName(Profile profile, int column) {
    Column values = profile.column(column);
    boolean varied = values.kind() == Column.Kind.NAME || values.kind() == Column.Kind.ROW_NUMBER;
    return varied && (!profile.isHeaded() || !Vocabulary.isBeside(profile.key(column)));
  }

  private static List<Integer> byPosition(Profile profile) {
    List<Integer> order = new ArrayList<>();
    for (int column = 0;
        profile.width() > 2 && column < profile.width() && order.size() < 2;
        column++) {
      boolean passed =
          profile.isHeaded()
              ? order.isEmpty() && Vocabulary.isBeside(profile.key(column))
              : profile.column(column).filled() == 0;
      if (!passed) {
        order.add(column);
      }
    }
    return order.size() == 2 ? order : List.of(0, 1);
  }
}
