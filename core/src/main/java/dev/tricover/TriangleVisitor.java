package dev.tricover;

/** Receives triangles from {@link TriangleListing}, on the thread that asked for them. */
@FunctionalInterface
public interface TriangleVisitor {
  /**
   * Takes the triangle on the vertices {@code u < v < w}.
   *
   * @return true to go on, false to end the listing
   */
  boolean visit(int u, int v, int w);
}
