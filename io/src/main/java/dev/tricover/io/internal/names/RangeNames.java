package dev.tricover.io.internal.names;

/** Consecutive numbers from {@code first} on, which take no memory. */
public record RangeNames(long first, int count) implements VertexNames {
  @Override
  public String name(int vertex) {
    return Long.toString(first + vertex);
  }

  @Override
  public int vertex(String name) {
    long value = name.matches("[0-9]{1,18}") ? Long.parseLong(name) : -1;
    return value >= first && value < first + count ? (int) (value - first) : -1;
  }
}
