package dev.tricover.spark.internal.cetc;

import java.io.Serializable;

/**
 * The choices for one count.
 *
 * @param workers how many workers share the vertices
 * @param searched whether a breadth-first search gives the cover, rather than a cut
 * @param filtered whether a cover edge goes only to workers with a neighbour of both its ends
 */
public record Scheme(int workers, boolean searched, boolean filtered) implements Serializable {
  /** Every round has p² messages, which Spark could not track for more workers than this. */
  public static final int MOST_WORKERS = 1 << 16;
}
