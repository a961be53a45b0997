package dev.tricover;

/** Receives triangles from {@link TriangleListing}, on the thread that asked for them. */
@FunctionalInterface
public interface TriangleVisitor {
  /**
   * Takes the triangle on the vertices {@code a < b < c}.
   *
   * @return true to go on, false to end the listing
   */
  boolean visit(int a, int b, int c);
}
