package dev.tricover.io.internal.names;

/** Consecutive numbers from {@code first} on, which take no memory. */
public record RangeNames(long first, int count) implements VertexNames {
  @Override
  public long heapBytes() {
    return 0;
  }

  @Override
  public String name(int vertex) {
    return Long.toString(first + vertex);
  }

  @Override
  public int vertex(String name) {
    long id = NumberNames.idOf(name);
    return id >= first && id < first + count ? (int) (id - first) : -1;
  }
}
