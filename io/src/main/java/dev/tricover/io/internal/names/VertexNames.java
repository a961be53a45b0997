package dev.tricover.io.internal.names;

import java.util.OptionalInt;

/** The names of the vertices 0 to {@code count() - 1}, all different. Immutable. */
public interface VertexNames {
  int count();

  String name(int vertex);

  /** Returns the vertex of this name, or -1. */
  int vertex(String name);

  /** Returns the vertex of a name as a user gives it, perhaps with spaces round it. */
  default OptionalInt find(String name) {
    int vertex = vertex(name);
    vertex = vertex < 0 ? vertex(name.strip()) : vertex;
    return vertex < 0 ? OptionalInt.empty() : OptionalInt.of(vertex);
  }

  /** Returns about what the names take of the heap; by default, what strings in a table do. */
  default long heapBytes() {
    return 100L * count();
  }
}
