package dev.tricover.internal.listing;

/** Takes the triangles of a listing, one by one. */
@FunctionalInterface
public interface TriangleReceiver {
  /** Takes the triangle a &lt; b &lt; c, and returns whether to go on. */
  boolean visit(int a, int b, int c);
}
