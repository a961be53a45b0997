package dev.tricover.spark.internal.cetc;

import java.io.Serializable;
import org.apache.spark.api.java.JavaRDD;

/** The rounds that find the triangles, once every worker knows its neighbours' ids and degrees. */
interface Finder {
  /** What one task found, and how many edges it was the first to hold as closing edges. */
  record Found(long coverEdges, long triangles) implements Serializable {}

  /** A worker, and the triangles at each slot. Only the owned slots' are whole. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Totals(Worker worker, long[] triangles) {}

  JavaRDD<Found> count();

  JavaRDD<Totals> countAtVertices();
}
