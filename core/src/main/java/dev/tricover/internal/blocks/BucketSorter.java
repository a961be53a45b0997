package dev.tricover.internal.blocks;

import dev.tricover.internal.graph.BitWords;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.store.Extent;
import java.util.Arrays;

/**
 * Turns buckets into rows without repeats: a counting sort by row, and then a bit set that drops
 * the labels already seen in the row. A bucket that does not fit is read once for each range of
 * rows that does. Not thread-safe.
 */
final class BucketSorter {
  private interface PageTask {
    void run(int[] pairs, int length);
  }

  private final int mostEntries;
  private final int[] seen;
  private final Team team;
  private int[] page = new int[0];
  private int[] entries = new int[1];

  /** For each row of the bucket: its raw length, and then where its next entry goes. */
  private int[] next = new int[0];

  private int kept;

  BucketSorter(int labelLimit, int mostEntries, Team team) {
    this.mostEntries = mostEntries;
    this.seen = BitWords.forNumbersBelow(labelLimit);
    this.team = team;
  }

  /** Gives every row of the bucket to {@code rows}, in order, and frees the bucket. */
  void sort(Buckets.Bucket bucket, ChunkWriter rows) {
    int first = bucket.first();
    int count = bucket.end() - first;
    next = next.length < count ? new int[count] : next;
    Arrays.fill(next, 0, count, 0);
    forEachPage(bucket, (pairs, length) -> countRows(pairs, length, first, next));
    for (int from = 0, to; from < count; from = to) {
      long size = next[from];
      for (to = from + 1; to < count && size + next[to] <= mostEntries; to++) {
        size += next[to];
      }
      if (size > mostEntries) {
        sortLongRow(bucket, first + from, rows);
      } else {
        sortRows(bucket, from, to, (int) size, rows);
      }
    }
    bucket.pairs().forEach(Extent::free);
    bucket.pairs().clear();
  }

  private static void countRows(int[] pairs, int length, int first, int[] counts) {
    for (int i = 0; i < length; i += 2) {
      int row = pairs[i] - first;
      counts[row] = RawDegrees.plusOne(counts[row]);
    }
  }

  private void sortRows(Buckets.Bucket bucket, int from, int to, int size, ChunkWriter rows) {
    if (entries.length < size) {
      entries = new int[(int) Math.min(mostEntries, size + size / 2L)];
    }
    for (int row = from, at = 0; row < to; row++) {
      int length = next[row];
      next[row] = at;
      at += length;
    }
    forEachPage(bucket, (pairs, length) -> place(pairs, length, bucket.first(), from, to));
    for (int row = from, start = 0; row < to; start = next[row++]) {
      kept = keepNew(entries, start, next[row], start, seen);
      finishRow(start, next[row] - start, rows);
    }
  }

  private void place(int[] pairs, int length, int first, int from, int to) {
    int[] entries = this.entries;
    int[] next = this.next;
    for (int i = 0; i < length; i += 2) {
      int row = pairs[i] - first;
      if (row >= from && row < to) {
        entries[next[row]++] = pairs[i + 1];
      }
    }
  }

  /** Sorts a row whose repeats overflow the buffer, by dropping them as it reads. */
  private void sortLongRow(Buckets.Bucket bucket, int label, ChunkWriter rows) {
    kept = 0;
    forEachPage(
        bucket,
        (pairs, length) -> {
          for (int i = 0; i < length; i += 2) {
            if (pairs[i] == label) {
              entries = kept < entries.length ? entries : Arrays.copyOf(entries, 2 * kept);
              entries[kept] = pairs[i + 1];
              kept = keepNew(entries, kept, kept + 1, kept, seen);
            }
          }
        });
    finishRow(0, next[label - bucket.first()], rows);
  }

  /** Moves the labels that were not yet {@code seen} down to {@code at}, and returns their end. */
  private static int keepNew(int[] labels, int from, int to, int at, int[] seen) {
    for (int i = from; i < to; i++) {
      int label = labels[i];
      int word = seen[label >>> 5];
      labels[at] = label;
      at += ~word >>> label & 1;
      seen[label >>> 5] = word | 1 << label;
    }
    return at;
  }

  private void finishRow(int start, int rawLength, ChunkWriter rows) {
    for (int i = start; i < kept; i++) {
      seen[entries[i] >>> 5] = 0;
    }
    rows.add(entries, start, kept, rawLength);
  }

  private void forEachPage(Buckets.Bucket bucket, PageTask task) {
    for (Extent pairs : bucket.pairs()) {
      team.checkCancelled();
      page = pairs.readAll(page);
      task.run(page, pairs.length());
    }
  }
}
