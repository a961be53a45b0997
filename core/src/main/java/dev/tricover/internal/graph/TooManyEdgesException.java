package dev.tricover.internal.graph;

/** The graph has more edges than an array by edge can hold. The message is a sentence. */
public final class TooManyEdgesException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public TooManyEdgesException(String limit, long count) {
    super(limit + ", and this one has " + count + ".");
  }

  /** Returns a graph's number of edges, or throws if an array cannot have an entry for each. */
  public static int checkedEdgeCount(Rows rows) {
    long edges = rows.entryCount() / 2;
    if (edges > Rows.MAX_ARRAY) {
      throw new TooManyEdgesException("this measure takes graphs of up to 2^31 edges", edges);
    }
    return (int) edges;
  }
}
