package dev.tricover.io.internal.table;

import dev.tricover.io.internal.table.Pair.Evidence;
import java.util.ArrayList;
import java.util.List;

/** Finds the endpoints by the options, the header or position, before values are compared. */
final class InitialPair {
  private InitialPair() {}

  /** Takes the columns that the options give, or -1; and whether the endpoints come first. */
  static Pair of(Profile profile, int source, int target, boolean byConvention) {
    if (source >= 0 && target >= 0) {
      return new Pair(profile, source, target, Evidence.GIVEN);
    }
    List<Integer> order = byPosition(profile);
    Evidence evidence = byConvention ? Evidence.CONVENTION : Evidence.POSITION;
    EndpointNames names = profile.isHeaded() ? EndpointNames.find(profile.names()) : null;
    if (names != null && !isMisleading(profile, names)) {
      order = List.of(names.source(), names.target());
      evidence = names.isCertain() ? Evidence.CERTAIN_NAMES : Evidence.LIKELY_NAMES;
    }
    int first = source >= 0 ? source : order.get(order.get(0) == target ? 1 : 0);
    int preferred = source >= 0 && evidence == Evidence.POSITION ? 0 : 1;
    int other = order.get(order.get(preferred) == first ? 1 - preferred : preferred);
    return new Pair(profile, first, target >= 0 ? target : other, evidence);
  }

  /** "From" and "to" may bound a period, and weaker names may be those of two flags. */
  private static boolean isMisleading(Profile profile, EndpointNames names) {
    Pair pair = new Pair(profile, names.source(), names.target(), Evidence.LIKELY_NAMES);
    return profile.width() > 3
        && ((isTime(pair.sources()) && isTime(pair.targets()))
            || (!names.isCertain() && pair.isMostlyLoops() && pair.holdsCategories()));
  }

  private static boolean isTime(ColumnSample column) {
    return column.isMeasure()
        || (column.holdsYears()
            && column.kind() != ColumnSample.Kind.ROW_NUMBER
            && column.filled() > 10);
  }

  /** Returns the first two columns, skipping empty ones and any leading index or attributes. */
  private static List<Integer> byPosition(Profile profile) {
    List<Integer> order = new ArrayList<>();
    for (int i = 0; profile.width() > 2 && i < profile.width() && order.size() < 2; i++) {
      boolean beside = profile.isHeaded() && order.isEmpty() && Vocabulary.isBeside(profile.key(i));
      beside |= i == 0 && startsWithEdgeId(profile);
      if (!beside && (profile.isHeaded() || profile.column(i).filled() > 0)) {
        order.add(i);
      }
    }
    return order.size() == 2 ? order : List.of(0, 1);
  }

  /** Row numbers, as in {@code id,buyer,seller}, number the edges unless they are vertices too. */
  private static boolean startsWithEdgeId(Profile profile) {
    Pair first = new Pair(profile, 0, 1, Evidence.POSITION);
    return Vocabulary.isSerial(profile.key(0))
        && first.sources().kind() == ColumnSample.Kind.ROW_NUMBER
        && new Pair(profile, 1, 2, Evidence.POSITION).mayBeEdges()
        && !first.isTree()
        && !LookAlikes.hasThirdEnd(first);
  }
}
