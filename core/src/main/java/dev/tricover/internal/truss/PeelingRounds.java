package dev.tricover.internal.truss;

import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Peels one copy of the graph in rounds of two steps. First all workers search for the leaving
 * edges' triangles, and list their other edges by {@link EdgeShard}. Then each shard lowers its own
 * supports.
 */
final class PeelingRounds {
  private static final int MOST_SHARDS = 64;

  /** A round with fewer triangles runs on one thread, since waking the others takes longer. */
  private static final int LEAST_SHARED = 256;

  private static final int RANGES_PER_WORKER = 8;
  private static final int MOST_GRAIN = 1024;

  private final OrientedEdges edges;
  private final int[] supports;
  private final byte[] states;
  private final Team team;
  private final EdgeShard[] shards;
  private final int shardLimit;

  /** Made for the first search, which may never come. */
  private @Nullable PerWorker<Peeler> peelers;

  /** Takes the number of triangles that a round may hold. */
  PeelingRounds(OrientedEdges edges, int[] supports, int roundLimit, Team team) {
    this.edges = edges;
    this.supports = supports;
    this.states = new byte[supports.length];
    this.team = team;
    this.shards = new EdgeShard[Math.min(MOST_SHARDS, Integer.highestOneBit(2 * team.size() - 1))];
    this.shardLimit = roundLimit / shards.length + 1;

    Arrays.setAll(shards, s -> new EdgeShard(supports, states));
  }

  /** Begins the first round of a level. */
  void begin(int level) {
    onEveryShard(
        supports.length >>> EdgeShard.CHUNK_BITS > shards.length,
        s -> {
          shards[s].collect(s, shards.length, level);
          shards[s].nextRound(level, shardLimit);
        });
  }

  /** Runs the round that has begun, and begins the next. */
  void runRound(int level) {
    int leaving = 0;
    for (EdgeShard shard : shards) {
      leaving += shard.leaving.size;
    }
    boolean shared = leaving * (level + 4L) >= LEAST_SHARED;
    int grain =
        shared ? Math.min(MOST_GRAIN, 1 + leaving / (RANGES_PER_WORKER * team.size())) : leaving;
    PerWorker<Peeler> workers = peelers();
    team.forEach(leaving, grain, (worker, from, to) -> search(workers.get(worker), from, to));
    List<Peeler> searchers = workers.made();
    onEveryShard(
        shared,
        s -> {
          for (Peeler searcher : searchers) {
            shards[s].decrement(searcher.decrements.lists[s], level);
          }
          shards[s].nextRound(level, shardLimit);
        });
  }

  /** Peels all edges at the level, and leaves the others' supports out of date. */
  void abandon(int level) {
    onEveryShard(true, s -> shards[s].abandon(level));
  }

  /** Returns the number of edges that are known to be at the level, and are not yet peeled. */
  long pending() {
    long edges = 0;
    for (EdgeShard shard : shards) {
      edges += shard.leaving.size + (long) shard.waiting.size;
    }
    return edges;
  }

  long peeled() {
    long edges = 0;
    for (EdgeShard shard : shards) {
      edges += shard.peeled;
    }
    return edges;
  }

  private PerWorker<Peeler> peelers() {
    if (peelers == null) {
      Adjacency graph = new Adjacency(edges, team);
      peelers = new PerWorker<>(team, () -> new Peeler(graph, supports, states, shards.length));
    }
    return peelers;
  }

  /** Searches a range of the leaving edges, which are numbered shard after shard. */
  private void search(Peeler peeler, int from, int to) {
    for (int s = 0, first = 0; s < shards.length; first += shards[s++].leaving.size) {
      IdList leaving = shards[s].leaving;
      peeler.peel(leaving.ids, Math.max(0, from - first), Math.min(leaving.size, to - first));
    }
  }

  private void onEveryShard(boolean shared, IntConsumer task) {
    team.forEach(
        shards.length,
        shared ? 1 : shards.length,
        (worker, from, to) -> {
          for (int s = from; s < to; s++) {
            task.accept(s);
          }
        });
  }
}
