package dev.tricover.internal.truss;

/**
 * The one {@code int} that peeling keeps for an edge.
 *
 * <p>It starts as the number of the edge's triangles and falls as they go, but never below the
 * level being peeled. It is {@link #LEAVING} while the edge's batch is at work, and minus the
 * trussness afterwards. An edge without triangles is never touched, and keeps its 0.
 */
final class EdgeState {
  static final int LEAVING = -1;

  private EdgeState() {}

  /** Returns the state of an edge that was peeled with {@code level} triangles left. */
  static int peeledAt(int level) {
    return -(level + 2);
  }

  static boolean isPeeled(int state) {
    return state < LEAVING;
  }

  static int trussness(int finalState) {
    return Math.max(2, -finalState);
  }
}
