package dev.tricover.internal.engine;

import dev.tricover.internal.engine.byid.ById;
import dev.tricover.internal.engine.choice.HubChoice;
import dev.tricover.internal.engine.choice.Plan;
import dev.tricover.internal.engine.choice.TwoSidedProbe;
import dev.tricover.internal.engine.choice.WorkEstimate;
import dev.tricover.internal.engine.hubs.HubMatrix;
import dev.tricover.internal.engine.inplace.InPlace;
import dev.tricover.internal.engine.near.Near;
import dev.tricover.internal.engine.packed.PackedCount;
import dev.tricover.internal.engine.packed.PackedRows;
import dev.tricover.internal.engine.ranked.PaddedOrientation;
import dev.tricover.internal.engine.ranked.RankedSearch;
import dev.tricover.internal.engine.split.CoverSplit;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.order.Ranks;
import dev.tricover.internal.parallel.Team;

/**
 * Runs the {@link Plan} with the least estimated work.
 *
 * <p>Two plans can be priced only after some of their work. The cover split needs a breadth-first
 * search, which is made if a probe finds the graph nearly bipartite. The hub matrix needs the
 * degree order.
 */
public final class Engine {
  /** A count, and the plan that gave it. */
  public record Result(long triangles, Plan plan) {}

  private Engine() {}

  /** Counts by the plan that promises the least work. */
  public static Result count(Rows rows, Team team) {
    WorkEstimate whole = WorkEstimate.of(rows);
    if (whole.isWorthASearch() && TwoSidedProbe.looksTwoSided(rows)) {
      CoverSplit split = CoverSplit.of(rows, team);
      WorkEstimate cover = WorkEstimate.of(split.cover());
      if (split.scannedEntries() + cover.leastCost() < whole.leastCost()) {
        return new Result(count(split, cover, team), Plan.COVER_SPLIT);
      }
    }
    return countWithoutCover(rows, whole, team);
  }

  /** Counts by this plan, however badly it suits the graph. */
  public static long count(Rows rows, Plan plan, Team team) {
    return switch (plan) {
      case IN_PLACE -> InPlace.count(rows, null, team);
      case NEAR -> Near.count(rows, team);
      case BY_ID -> ById.count(rows, team);
      case PACKED -> PackedCount.count(PackedRows.of(rows, team), team);
      case BY_DEGREE -> countRanked(rows, Ranks.of(rows, 0, team), 0, team);
      case HUB_BITS -> {
        Ranks ranks = Ranks.of(rows, HubMatrix.MAX_HUBS, team);
        yield countRanked(rows, ranks, Math.max(HubMatrix.STRIP, HubChoice.of(rows, ranks)), team);
      }
      case COVER_SPLIT -> {
        CoverSplit split = CoverSplit.of(rows, team);
        yield count(split, WorkEstimate.of(split.cover()), team);
      }
    };
  }

  private static long count(CoverSplit split, WorkEstimate cover, Team team) {
    return split.countAcross() + countWithoutCover(split.cover(), cover, team).triangles();
  }

  private static Result countWithoutCover(Rows rows, WorkEstimate estimate, Team team) {
    Plan plan = estimate.cheapest();
    if (plan != Plan.BY_DEGREE) {
      return new Result(count(rows, plan, team), plan);
    }
    Ranks ranks = Ranks.of(rows, HubMatrix.MAX_HUBS, team);
    int hubs = HubChoice.of(rows, ranks);
    return new Result(countRanked(rows, ranks, hubs, team), hubs > 0 ? Plan.HUB_BITS : plan);
  }

  private static long countRanked(Rows rows, Ranks ranks, int hubs, Team team) {
    return RankedSearch.count(PaddedOrientation.of(rows, ranks, hubs, team), team);
  }
}
