package dev.tricover;

/** Receives the edges of a graph, one at a time. */
@FunctionalInterface
public interface EdgeVisitor {
  /** Takes the edge between {@code u < v}. */
  void visit(int u, int v);
}
