package dev.tricover.internal.temporal;

import dev.tricover.internal.engine.visit.TriangleSearch;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Lists triples on the calling thread, one triangle after another. It forms them only where the
 * sweep has counted some of a wanted type, so each costs a logarithm on top of the count.
 */
public final class TripleListing extends TripleSweep {
  /** Takes a triple's vertices, and its rows in order of time. Returns whether to go on. */
  @FunctionalInterface
  public interface Receiver {
    boolean take(int a, int b, int c, int type, int first, int second, int third);
  }

  private final IntPredicate wanted;
  private final Receiver receiver;
  private final int[] xBounds = new int[PLACES];

  private TripleListing(
      Timelines lines, Window window, IntPredicate wanted, Receiver receiver, Team team) {
    super(lines, window, team);
    this.wanted = wanted;
    this.receiver = receiver;
  }

  /** Hands over the triples of the {@code wanted} types. */
  public static void run(
      Timelines lines, Window window, IntPredicate wanted, Receiver receiver, Team team) {
    TripleSweep sweep = new TripleListing(lines, window, wanted, receiver, team);
    try {
      TriangleSearch.run(lines.ids.edges(), 0, () -> sweep, "Listing", team.atMost(1));
    } catch (Enough e) {
      // The receiver wants no more.
    }
  }

  @Override
  void found(long triples, int type, int y, int place, int xDirection, int zDirection) {
    if (triples == 0 || !wanted.test(type)) {
      return;
    }
    int firstArc = place == 0 ? zArc + zDirection : xArc + xDirection;
    int a = vertex(TripleTypes.corner(firstArc, 'a'));
    int b = vertex(TripleTypes.corner(firstArc, 'b'));
    int c = vertex(TripleTypes.corner(firstArc, 'c'));
    // The x that have any z are the oldest of the window if z is second, and else the newest.
    int step = place == 1 ? 1 : -1;
    int xRank = place == 1 ? lines.rank(xDirection, oldest) : lines.rank(xDirection, next) - 1;
    for (long left = triples; left > 0; xRank += step) {
      team.checkCancelled();
      int x = lines.select(xDirection, xRank, oldest, next);
      Arrays.fill(xBounds, zStart);
      moveToX(x, xBounds);
      int from = Math.min(xBounds[place], yBounds[place]);
      int to = Math.max(xBounds[place], yBounds[place]);
      int end = lines.rank(zDirection, to);
      for (int zRank = lines.rank(zDirection, from); zRank < end; zRank++, left--) {
        int z = lines.select(zDirection, zRank, from, to);
        int first = lines.row(place == 0 ? z : x);
        int second = lines.row(place == 0 ? x : place == 1 ? z : y);
        if (!receiver.take(a, b, c, type, first, second, lines.row(place == 2 ? z : y))) {
          throw new Enough();
        }
      }
    }
  }

  /** Leaves the engine's search, which has no other way to stop. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
