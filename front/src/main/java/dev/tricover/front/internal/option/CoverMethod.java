package dev.tricover.front.internal.option;

/** How a cover is found: by the paper's breadth-first search, or from a large cut. */
public enum CoverMethod {
  BFS,
  CUT
}
