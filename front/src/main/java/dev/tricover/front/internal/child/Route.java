package dev.tricover.front.internal.child;

/** Which way the edges take between Spark's workers. The names are those of {@code --exchange}. */
public enum Route {
  ALL,
  FILTERED,
  GRID,
  AUTO
}
