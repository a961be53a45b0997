package dev.tricover.internal.truss;

/** Whether each edge is live, leaving or gone, in two bits, so that all fit a core's cache. */
final class EdgeStates {
  static final int LEAVING = 1;
  static final int GONE = 2;

  private final long[] words;

  EdgeStates(long edges) {
    this.words = new long[Math.toIntExact(edges / 32 + 1)];
  }

  /** Returns the bits that were added to an edge. */
  int of(long id) {
    return (int) (words[(int) (id >>> 5)] >>> (2 * id)) & 3;
  }

  /** One thread at a time may change the edges of a word. */
  void add(long id, int state) {
    words[(int) (id >>> 5)] |= (long) state << (2 * id);
  }
}
