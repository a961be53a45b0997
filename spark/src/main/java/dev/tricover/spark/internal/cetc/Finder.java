package dev.tricover.spark.internal.cetc;

import org.apache.spark.api.java.JavaRDD;

/** The rounds that find the triangles, once every worker knows its neighbours' ids and degrees. */
interface Finder {

  /** A worker, and the triangles at each slot. Only the counts at owned slots are complete. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Totals(Worker worker, long[] triangles) {}

  JavaRDD<CountOutcome> count();

  JavaRDD<Totals> countAtVertices();
}
