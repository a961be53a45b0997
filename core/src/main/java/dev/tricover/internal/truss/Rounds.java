package dev.tricover.internal.truss;

import dev.tricover.internal.graph.EdgeInts;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Peels one copy of the graph in rounds of two steps. First all workers search for the leaving
 * edges' triangles, and post the edges that lose one to their {@link Shard}s. Then each shard
 * lowers its own supports.
 */
final class Rounds {
  private static final int MOST_SHARDS = 64;

  /** A round with fewer triangles than this is over sooner than it is shared out. */
  private static final int LEAST_SHARED = Integer.getInteger("ls", 256);

  private static final int RANGES_PER_WORKER = 8;

  private final Rows oriented;
  private final EdgeInts supports;
  private final EdgeStates states;
  private final Team team;
  private final Shard[] shards;
  private final int shardLimit;

  /** For each worker that has searched, and each shard, the edges that lose a triangle. */
  private final IdList[] @Nullable [] mail;

  /** Made for the first search, which may never come. */
  private @Nullable PerWorker<Peeler> peelers;

  /** Takes the number of triangles that a round may hold. */
  Rounds(Rows oriented, EdgeInts supports, int roundLimit, Team team) {
    this.oriented = oriented;
    this.supports = supports;
    this.states = new EdgeStates(supports.size());
    this.team = team;
    this.shards = new Shard[Math.min(MOST_SHARDS, Integer.highestOneBit(2 * team.size() - 1))];
    this.shardLimit = roundLimit / shards.length + 1;
    this.mail = new IdList[team.size()][];
    Arrays.setAll(shards, s -> new Shard(supports, states));
  }

  /** Begins the first round of a level. */
  void begin(int level) {
    onEveryShard(
        supports.chunkCount() > shards.length,
        s -> {
          Shard shard = shards[s];
          shard.leastAbove = Integer.MAX_VALUE;
          shard.sumAbove = 0;
          for (int chunk = s; chunk < supports.chunkCount(); chunk += shards.length) {
            supports.inChunk(
                s,
                chunk,
                (unused, first, values, from, to) -> shard.collect(first, values, from, to, level));
          }
          shard.turn(level, shardLimit);
        });
  }

  /** Plays the round that has begun, and begins the next. */
  void play(int level) {
    int leaving = 0;
    for (Shard shard : shards) {
      leaving += shard.leaving.size;
    }
    boolean shared = leaving * (level + 4L) >= LEAST_SHARED;
    int grain = shared ? Math.min(1024, 1 + leaving / (RANGES_PER_WORKER * team.size())) : leaving;
    PerWorker<Peeler> workers = peelers();
    team.forEach(
        leaving, grain, (worker, from, to) -> search(worker, workers.get(worker), from, to));
    onEveryShard(
        shared,
        s -> {
          for (IdList[] posted : mail) {
            if (posted != null) {
              shards[s].charge(posted[s], level);
            }
          }
          shards[s].turn(level, shardLimit);
        });
  }

  /** Peels all edges at the level, and leaves the others' supports out of date. */
  void abandon(int level) {
    onEveryShard(true, s -> shards[s].abandon(level));
  }

  /** Returns the number of edges that are known to be at the level, and are not yet peeled. */
  long pending() {
    long edges = 0;
    for (Shard shard : shards) {
      edges += shard.leaving.size + (long) shard.waiting.size;
    }
    return edges;
  }

  long peeled() {
    long edges = 0;
    for (Shard shard : shards) {
      edges += shard.peeled;
    }
    return edges;
  }

  /** Returns the least support that was above the level when that began. */
  int leastAbove() {
    int least = Integer.MAX_VALUE;
    for (Shard shard : shards) {
      least = Math.min(least, shard.leastAbove);
    }
    return least;
  }

  /** Returns the sum of the supports that were above the level when that began. */
  long sumAbove() {
    long sum = 0;
    for (Shard shard : shards) {
      sum += shard.sumAbove;
    }
    return sum;
  }

  private PerWorker<Peeler> peelers() {
    if (peelers == null) {
      Adjacency graph = new Adjacency(oriented, team);
      peelers = new PerWorker<>(team, () -> new Peeler(graph, supports, states));
    }
    return peelers;
  }

  /** Searches a range of the leaving edges, which are numbered shard after shard. */
  private void search(int worker, Peeler peeler, int from, int to) {
    IdList[] posted = mail[worker];
    if (posted == null) {
      posted = new IdList[shards.length];
      Arrays.setAll(posted, s -> new IdList());
      mail[worker] = posted;
    }
    for (int s = 0, first = 0; s < shards.length; first += shards[s++].leaving.size) {
      IdList leaving = shards[s].leaving;
      for (int i = Math.max(0, from - first); i < Math.min(leaving.size, to - first); i++) {
        peeler.peel(leaving.ids[i]);
      }
    }
    post(peeler.losers, posted);
  }

  private static void post(IdList losers, IdList[] posted) {
    for (int i = 0; i < losers.size; i++) {
      long id = losers.ids[i];
      posted[(int) (id >>> EdgeInts.CHUNK_BITS) & (posted.length - 1)].add(id);
    }
    losers.size = 0;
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
