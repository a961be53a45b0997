package dev.tricover.internal.graph;

/** The vertices of a graph, and the number of edges at each. */
public interface Degrees {
  int vertexCount();

  int degree(int v);

  /** Returns the degrees in an array, without copying it. */
  static Degrees of(int[] degrees) {
    return new Degrees() {
      @Override
      public int vertexCount() {
        return degrees.length;
      }

      @Override
      public int degree(int v) {
        return degrees[v];
      }
    };
  }
}
