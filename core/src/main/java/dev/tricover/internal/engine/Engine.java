package dev.tricover.internal.engine;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/**
 * Picks a {@link Plan} and runs it.
 *
 * <p>A sample of the edges estimates each plan's work. A sample can miss a hub, so the plans that
 * do not rank by degree search a long row rather than scan it.
 */
public final class Engine {
  /** A count, and the label of the plan that gave it. */
  public record Result(long triangles, String plan) {}

  private Engine() {}

  /** Counts by the plan that promises the least work. */
  public static Result count(Rows rows, Team team) {
    WorkEstimate estimate = WorkEstimate.of(rows);
    if (!estimate.prefersInPlace() && TwoSidedProbe.looksTwoSided(rows)) {
      CoverSplit split = CoverSplit.of(rows, team);
      if (split.cost() < estimate.orderedCost()) {
        return result(split.count(team), Plan.COVER_SPLIT);
      }
    }
    return countWithoutCover(rows, estimate, team);
  }

  /** Counts by this plan, however badly it suits the graph. */
  public static long count(Rows rows, Plan plan, Team team) {
    return switch (plan) {
      case IN_PLACE -> InPlace.count(rows, null, team);
      case BY_ID -> ById.count(rows, team);
      case PACKED -> PackedCount.count(PackedRows.of(rows, team), team);
      case BY_DEGREE -> Forward.count(Oriented.of(rows, Ranks.of(rows, team), 0, team), team);
      case HUB_BITS -> {
        Ranks ranks = Ranks.of(rows, team);
        int hubs = Math.max(HubMatrix.STRIP, HubChoice.of(rows, ranks));
        yield Forward.count(Oriented.of(rows, ranks, hubs, team), team);
      }
      case COVER_SPLIT -> CoverSplit.of(rows, team).count(team);
    };
  }

  static Result countWithoutCover(Rows rows, WorkEstimate estimate, Team team) {
    if (estimate.prefersInPlace()) {
      return result(InPlace.count(rows, null, team), Plan.IN_PLACE);
    }
    if (estimate.prefersPacked()) {
      return result(PackedCount.count(PackedRows.of(rows, team), team), Plan.PACKED);
    }
    if (estimate.prefersById()) {
      return result(ById.count(rows, team), Plan.BY_ID);
    }
    Ranks ranks = Ranks.of(rows, team);
    int hubs = HubChoice.of(rows, ranks);
    long triangles = Forward.count(Oriented.of(rows, ranks, hubs, team), team);
    return result(triangles, hubs > 0 ? Plan.HUB_BITS : Plan.BY_DEGREE);
  }

  private static Result result(long triangles, Plan plan) {
    return new Result(triangles, plan.label());
  }
}
