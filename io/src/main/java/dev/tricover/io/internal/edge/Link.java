package dev.tricover.io.internal.edge;

/** What an input says of two names. */
public enum Link {
  /** An arc runs from the first to the second. */
  FORWARD,
  BACKWARD,
  /** The edge is undirected, and so is both arcs. */
  BOTH,
  /** They are vertices, and this entry gives them no edge. */
  NONE
}
