package dev.tricover.internal.truss;

import java.util.ArrayList;
import java.util.List;

/** One worker's edges that wait to be peeled, each an owner and a slot. Any number fit. */
final class EdgeStack {
  private static final int CHUNK = 1 << 10;

  private final List<long[]> chunks = new ArrayList<>();
  private long size;

  static int owner(long edge) {
    return (int) (edge >>> 32);
  }

  static int slot(long edge) {
    return (int) edge;
  }

  long size() {
    return size;
  }

  void push(int owner, int slot) {
    int chunk = (int) (size / CHUNK);
    if (chunk == chunks.size()) {
      chunks.add(new long[CHUNK]);
    }
    chunks.get(chunk)[(int) (size++ % CHUNK)] = (long) owner << 32 | slot;
  }

  long pop() {
    size--;
    return chunks.get((int) (size / CHUNK))[(int) (size % CHUNK)];
  }
}
