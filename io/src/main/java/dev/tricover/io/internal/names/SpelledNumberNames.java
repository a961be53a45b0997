package dev.tricover.io.internal.names;

import dev.tricover.io.internal.text.WholeNumbers;
import java.util.Collections;
import java.util.List;

/** Whole numbers in ascending order, of which some have leading zeros or exceed a {@code long}. */
record SpelledNumberNames(List<String> names) implements VertexNames {
  @Override
  public int count() {
    return names.size();
  }

  @Override
  public String name(int vertex) {
    return names.get(vertex);
  }

  @Override
  public int vertex(String name) {
    String canonical = WholeNumbers.canonical(name);
    return canonical == null
        ? -1
        : Math.max(-1, Collections.binarySearch(names, canonical, WholeNumbers::compare));
  }
}
