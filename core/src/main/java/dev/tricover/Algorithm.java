package dev.tricover;

/**
 * A way to count triangles. {@link Algorithms} lists the known ones.
 *
 * <p>To add your own, write a public class with a public constructor without parameters, and name
 * it in {@code META-INF/services/dev.tricover.Algorithm} in its jar. Only {@link #name} and {@link
 * #count} are required.
 */
public interface Algorithm {
  /** Returns the name that selects it, in any letter case: one word, without commas. */
  String name();

  /**
   * Returns the exact number of triangles.
   *
   * <p>So that times compare fairly, each call does its own ordering and makes its own scratch
   * space, and keeps nothing for the next. It uses at most {@link Execution#threads()} threads.
   */
  long count(Graph graph, Execution execution);

  /** Returns the number of triangles, on every core if the algorithm is parallel. */
  default long count(Graph graph) {
    return count(graph, Execution.defaults());
  }

  /** Returns whether it can use more than one thread; by default, false. */
  default boolean isParallel() {
    return false;
  }

  /** Returns a word or two for its kind, such as "forward"; by default, "outside". */
  default String family() {
    return "outside";
  }

  /** Returns its idea in one line; by default, nothing. */
  default String idea() {
    return "";
  }

  /** Returns a bound on its work, such as "O(m^1.5)"; by default, nothing. */
  default String cost() {
    return "";
  }
}
