package dev.tricover.io.internal.names;

import dev.tricover.internal.generate.Mix;

/**
 * What the two tables of names share: a seeded hash, so that no input can be made to collide, and
 * shards, so that workers seldom wait for each other. An entry's slot is its index within its
 * shard, followed by the shard's number.
 */
final class Hashing {
  static final int SHARD_BITS = 8;
  static final int SHARDS = 1 << SHARD_BITS;

  /** Keeps a slot within 30 bits: one more tells the tables apart, and one is the sign. */
  private static final int SHARD_ENTRIES = (1 << (30 - SHARD_BITS)) - 1;

  private Hashing() {}

  static long newSeed() {
    return Mix.of(System.nanoTime()) ^ Mix.of(System.identityHashCode(new Object()));
  }

  static int shardOf(long hash) {
    return (int) (hash >>> (Long.SIZE - SHARD_BITS));
  }

  static int slot(int index, int shard) {
    return index << SHARD_BITS | shard;
  }

  /** Returns whether a table of this capacity is too full for short probes. */
  static boolean isCrowded(int entries, int capacity) {
    if (entries >= SHARD_ENTRIES) {
      throw new OutOfMemoryError("more than a billion different names that are not small numbers");
    }
    return entries > capacity / 8 * 5;
  }
}
