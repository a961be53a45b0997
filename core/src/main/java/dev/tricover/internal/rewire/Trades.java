package dev.tricover.internal.rewire;

import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/**
 * Curveball trades (Strona et al., 2014; Carstens, Berger and Strona, 2018). Two vertices pool the
 * neighbours that only one of them has, and deal them out again at random.
 *
 * <p>In random pairs, a hub nearly always meets a small vertex, which can take only a few of its
 * edges, so the edges among hubs hardly move. Here one vertex, the <em>dealer</em>, trades with one
 * partner after another until they have offered about twice its stubs, or the last partner has at
 * least half as many stubs as are still wanted. That partner deals next. Its neighbours stay
 * indexed meanwhile, so a trade costs only the partner's degree. Who trades with whom depends on
 * chance and the degrees, never on the edges, so the limit stays uniform. Any two vertices can be
 * the first of a pass, so every switch of two edges can happen.
 */
final class Trades {
  /** A dealer's partners offer up to this many stubs for each of its own. */
  private static final int OFFERS = 2;

  /** So many stubs fit the second-level cache, and need no prefetch. */
  private static final int CACHED_STUBS = 1 << 16;

  /** The most that is prefetched at once, which the first-level cache about holds. */
  private static final int BATCH_VERTICES = 32;

  private static final int BATCH_STUBS = 2048;

  /** In {@link #index}: a vertex that the dealer may take as a neighbour. */
  private static final int FREE = -1;

  /** In {@link #index}: the dealer itself, or its neighbour by a kind that is not being traded. */
  private static final int BARRED = -2;

  private final Stubs stubs;
  private final RandomStream random;

  /**
   * The dealer's stubs, and then those that its partner offers. Each has the neighbour at its
   * edge's other end in the upper half.
   */
  private final long[] pool;

  /** For each neighbour of the dealer, where it is in the pool. */
  private final int[] index;

  /** The partner's stubs that must stay, in the form of the pool's. */
  private final long[] kept;

  /** The stubs that are being prefetched; empty for a graph that fits the cache. */
  private final int[] ahead;

  /** Only written, so that the prefetching loads are not optimised away. */
  int sum;

  private int kind;
  private int dealer;
  private int held;

  Trades(Stubs stubs, int maxDegree, RandomStream random) {
    this.stubs = stubs;
    this.random = random;
    this.pool = new long[2 * maxDegree + 1];
    this.kept = new long[maxDegree + 1];
    this.ahead = new int[stubs.places.length > CACHED_STUBS ? BATCH_STUBS : 0];
    this.index = new int[stubs.vertexCount];
    Arrays.fill(index, FREE);
  }

  /** Lets these vertices trade their stubs of a kind, in this order. */
  void pass(int[] order, int kind, Team team) {
    this.kind = kind;
    int fetched = ahead.length == 0 ? order.length : 0;
    for (int i = 0; i < order.length - 1; ) {
      team.checkCancelled();
      takeUp(order[i]);
      long wanted = (long) OFFERS * held;
      int degree;
      do {
        int v = order[++i];
        if (i >= fetched) {
          fetched = prefetch(order, i);
        }
        trade(v);
        degree = stubs.degree(v, kind);
        wanted -= degree;
      } while (wanted > (long) OFFERS * degree && i < order.length - 1);
      putDown();
    }
  }

  /**
   * Reads the next vertices' stubs in tight loops, so that their cache misses overlap. Returns the
   * first position in the order that it left out.
   */
  private int prefetch(int[] order, int from) {
    int to = Math.min(order.length, from + BATCH_VERTICES);
    for (int i = from; i < to; i++) {
      sum += stubs.places[stubs.start(order[i], kind)];
      sum += stubs.places[stubs.start(order[i], kind + 1) - 1];
    }
    int count = 0;
    int i = from;
    for (; i < to && count < ahead.length; i++) {
      int length = Math.min(stubs.degree(order[i], kind), ahead.length - count);
      System.arraycopy(stubs.places, stubs.start(order[i], kind), ahead, count, length);
      count += length;
    }
    for (int j = 0; j < count; j++) {
      sum += stubs.owners[ahead[j]];
    }
    return i;
  }

  private void takeUp(int u) {
    dealer = u;
    held = stubs.degree(u, kind);
    markBarred(BARRED);
    for (int i = 0, start = stubs.start(u, kind); i < held; i++) {
      pool[i] = entry(start + i);
      index[neighbor(pool[i])] = i;
    }
  }

  private void putDown() {
    markBarred(FREE);
    for (int i = 0, start = stubs.start(dealer, kind); i < held; i++) {
      stubs.places[start + i] = (int) pool[i];
      index[neighbor(pool[i])] = FREE;
    }
  }

  private void markBarred(int mark) {
    index[dealer] = mark;
    if (stubs.kinds > Stubs.MUTUAL) {
      for (int at = stubs.start(dealer, 0); at < stubs.start(dealer, stubs.kinds); at++) {
        index[stubs.neighbor(at)] = mark;
      }
    }
  }

  private void trade(int v) {
    int start = stubs.start(v, kind);
    int end = stubs.start(v, kind + 1);
    int offered = offer(start, end);
    int aside = keep(start + offered, end, setAside(v, 0));
    if (stubs.kinds > Stubs.MUTUAL) {
      aside = setAside(stubs.start(v, 0), start, aside);
      aside = setAside(end, stubs.start(v, stubs.kinds), aside);
    }
    deal(aside, held + offered);
    handBack(v, start, offered);
  }

  /** Moves the stubs in these places to the pool or to {@link #kept}; returns the pool's share. */
  private int offer(int start, int end) {
    int size = held;
    int keptCount = 0;
    for (int place = start; place < end; place++) {
      long entry = entry(place);
      int mark = index[neighbor(entry)];
      int free = (mark >>> 31) & mark; // 1 for FREE alone, without a branch
      pool[size] = entry;
      kept[keptCount] = entry;
      size += free;
      keptCount += 1 - free;
    }
    return size - held;
  }

  /** Puts the kept stubs in these places, and sets aside the dealer's to the same neighbours. */
  private int keep(int start, int end, int aside) {
    for (int i = 0; i < end - start; i++) {
      stubs.places[start + i] = (int) kept[i];
      aside = setAside(neighbor(kept[i]), aside);
    }
    return aside;
  }

  /** Leaves the dealer a uniform choice of the pool from {@code aside} on: reservoir sampling. */
  private void deal(int aside, int size) {
    for (int i = held; i < size; i++) {
      int j = aside + random.below(i + 1 - aside);
      long entry = pool[i];
      pool[i] = pool[j];
      pool[j] = entry;
      index[neighbor(entry)] = j;
      stubs.owners[(int) entry] = dealer;
    }
  }

  private void handBack(int v, int start, int count) {
    for (int i = 0; i < count; i++) {
      long entry = pool[held + i];
      stubs.places[start + i] = (int) entry;
      stubs.owners[(int) entry] = v;
      index[neighbor(entry)] = FREE;
    }
  }

  private int setAside(int from, int to, int aside) {
    for (int place = from; place < to; place++) {
      aside = setAside(stubs.neighbor(place), aside);
    }
    return aside;
  }

  /** Moves the dealer's stub to w, if any, to those at the pool's front; returns their number. */
  private int setAside(int w, int aside) {
    int at = index[w];
    if (at < 0) {
      return aside;
    }
    long entry = pool[at];
    pool[at] = pool[aside];
    index[neighbor(pool[at])] = at;
    pool[aside] = entry;
    index[w] = aside;
    return aside + 1;
  }

  private long entry(int place) {
    return (long) stubs.neighbor(place) << 32 | stubs.places[place];
  }

  private static int neighbor(long entry) {
    return (int) (entry >>> 32);
  }
}
