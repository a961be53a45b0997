package dev.tricover.io.internal.names;

import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.WholeNumbers;
import java.util.Arrays;

/** Names that all fit a {@code long}, in ascending order. */
final class NumberNames implements VertexNames {
  private final long[] ids;

  NumberNames(long[] ids) {
    this.ids = ids;
  }

  /** Returns the id that a name spells, or {@link Numerals#NONE}. */
  static long idOf(String name) {
    String canonical = WholeNumbers.canonical(name);
    return canonical == null ? Numerals.NONE : Numerals.plain(canonical);
  }

  @Override
  public long heapBytes() {
    return (long) Long.BYTES * ids.length;
  }

  @Override
  public int count() {
    return ids.length;
  }

  @Override
  public String name(int vertex) {
    return Long.toString(ids[vertex]);
  }

  @Override
  public int vertex(String name) {
    long id = idOf(name);
    return id == Numerals.NONE ? -1 : Math.max(-1, Arrays.binarySearch(ids, id));
  }
}
