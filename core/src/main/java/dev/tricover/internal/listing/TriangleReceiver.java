package dev.tricover.internal.listing;

/** Takes the triangles of a listing, one by one. */
@FunctionalInterface
public interface TriangleReceiver {
  /** Takes the triangle u &lt; v &lt; w, and returns whether to go on. */
  boolean visit(int u, int v, int w);
}
