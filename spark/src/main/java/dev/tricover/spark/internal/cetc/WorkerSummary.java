package dev.tricover.spark.internal.cetc;

import dev.tricover.internal.graph.Rows;
import java.io.Serializable;
import java.util.Arrays;

/**
 * What a worker tells the driver of the vertices that it owns. The arrays are by degree class.
 *
 * @param borders how many other workers own a neighbour
 * @param vertices how many vertices there are
 * @param ends the sum of their degrees
 * @param ghosts the sum of the numbers of other workers that each is next to
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record WorkerSummary(int borders, long[] vertices, long[] ends, long[] ghosts)
    implements Serializable {
  static WorkerSummary of(Worker worker) {
    Rows rows = worker.rows();
    long[] vertices = new long[Integer.SIZE];
    long[] ends = new long[Integer.SIZE];
    long[] ghosts = new long[Integer.SIZE];
    int classes = 0;
    for (int v = worker.from; v < worker.to; v++) {
      int degreeClass = SlotDirectory.degreeClass(rows.degree(v));
      vertices[degreeClass]++;
      ends[degreeClass] += rows.degree(v);
      classes = Math.max(classes, degreeClass + 1);
    }
    int borders = 0;
    for (int other = 0; other < worker.workers(); other++) {
      borders += Math.min(1, worker.border(other).length);
      for (int v : worker.border(other)) {
        ghosts[SlotDirectory.degreeClass(rows.degree(v))]++;
      }
    }
    return new WorkerSummary(
        borders,
        Arrays.copyOf(vertices, classes),
        Arrays.copyOf(ends, classes),
        Arrays.copyOf(ghosts, classes));
  }

  long vertexCount() {
    return Arrays.stream(vertices).sum();
  }

  long edgeEnds() {
    return Arrays.stream(ends).sum();
  }
}
