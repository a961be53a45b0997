package dev.tricover.io.internal.edge;

/** The direction of the edge between the two names of an entry. */
public enum Direction {
  /** An arc runs from the first to the second. */
  FORWARD,
  BACKWARD,
  /** The edge is undirected, and so is both arcs. */
  BOTH,
  /** There is no edge, as in a filtered row, but both names are vertices. */
  NONE
}
