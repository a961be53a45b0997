package dev.tricover.io.internal.names;

import dev.tricover.internal.generate.Mix;

/** Gives each different run of bytes a slot, and keeps the bytes. Thread-safe. */
final class TextSlots {
  private final long seed = Hashing.newSeed();
  private final TextShard[] shards = new TextShard[Hashing.SHARDS];

  TextSlots() {
    for (int i = 0; i < shards.length; i++) {
      shards[i] = new TextShard();
    }
  }

  /** Returns the hash of a name's words, which begin at 0. */
  long hash(long[] words, int length) {
    long state = seed;
    for (int i = 0; i < length - 1; i++) {
      state = Mix.of(state ^ words[i]) + seed;
    }
    return Mix.of(state ^ words[length - 1]);
  }

  TextShard shard(int number) {
    return shards[number];
  }

  /** Returns the slot of a name, which is added if it is new. */
  int intern(byte[] bytes, int from, int to) {
    long[] words = TextKeys.words(bytes, from, to);
    long hash = hash(words, words.length);
    int number = Hashing.shardOf(hash);
    return Hashing.slot(shards[number].intern((int) hash, words, 0, words.length), number);
  }

  /** Returns the slot of a name, or -1. For use once all names are in. */
  int find(byte[] name) {
    if (name.length == 0) {
      return -1;
    }
    long[] words = TextKeys.words(name, 0, name.length);
    long hash = hash(words, words.length);
    int number = Hashing.shardOf(hash);
    int index = shards[number].find((int) hash, words, 0, words.length);
    return index < 0 ? -1 : Hashing.slot(index, number);
  }

  /** Returns a number above every slot. */
  int slotLimit() {
    int largest = 0;
    for (TextShard shard : shards) {
      largest = Math.max(largest, shard.size());
    }
    return Hashing.slot(largest, 0);
  }

  int count() {
    int count = 0;
    for (TextShard shard : shards) {
      count += shard.size();
    }
    return count;
  }

  long heapBytes() {
    long bytes = 0;
    for (TextShard shard : shards) {
      bytes += shard.heapBytes();
    }
    return bytes;
  }

  boolean isUsed(int slot) {
    return slot >>> Hashing.SHARD_BITS < shards[slot % Hashing.SHARDS].size();
  }

  /** Returns a copy of the name in a slot. */
  byte[] bytes(int slot) {
    return shards[slot % Hashing.SHARDS].bytes(slot >>> Hashing.SHARD_BITS);
  }
}
