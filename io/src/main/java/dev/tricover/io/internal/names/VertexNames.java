package dev.tricover.io.internal.names;

/** The names of the vertices 0 to {@code count() - 1}, all different. Immutable. */
public interface VertexNames {
  int count();

  String name(int vertex);

  /** Returns the vertex of this name, or -1. */
  int vertex(String name);
}
