package dev.tricover.spark.internal.cetc;

import org.apache.spark.api.java.JavaRDD;

/** The rounds that find the triangles, once every worker knows its neighbours' ids and degrees. */
interface EdgeExchange {

  /** A worker, and the triangles at each slot. Only the counts at owned slots are complete. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record SlotTriangles(Worker worker, long[] triangles) {}

  JavaRDD<CountTotals> count();

  JavaRDD<SlotTriangles> countAtVertices();
}
