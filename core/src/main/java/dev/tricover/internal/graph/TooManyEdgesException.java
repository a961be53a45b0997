package dev.tricover.internal.graph;

/** The graph has more edges than an array by edge can hold. The message is a sentence. */
public final class TooManyEdgesException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public TooManyEdgesException(String limit, long count) {
    super(limit + ", and this one has " + count + ".");
  }
}
