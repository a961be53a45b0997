package dev.tricover.front.internal.child;

/** Which of Spark's workers get an edge. The names are those of {@code --exchange}. */
public enum Route {
  ALL,
  FILTERED,
  GRID,
  AUTO;

  /** Returns the default. AUTO may take the grid, which would ignore a cover that was named. */
  public static Route usual(boolean coverNamed) {
    return coverNamed ? FILTERED : AUTO;
  }
}
