package dev.tricover.internal.truss;

import java.util.Arrays;

/** A list of edge ids, whose array a loop may use directly. */
final class IdList {
  long[] ids = new long[16];
  int size;

  void add(long id) {
    reserve(1);
    ids[size++] = id;
  }

  /** Makes room for this many more. */
  void reserve(int more) {
    if (more > ids.length - size) {
      ids = Arrays.copyOf(ids, Math.addExact(size + size / 2, more));
    }
  }
}
