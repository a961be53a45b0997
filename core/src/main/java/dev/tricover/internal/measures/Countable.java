package dev.tricover.internal.measures;

import dev.tricover.internal.engine.Engine;
import dev.tricover.internal.engine.VertexTriangles;
import dev.tricover.internal.graph.Degrees;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/**
 * What can be asked of a graph whether it is in memory or stored: its size, degrees, triangle
 * counts and centrality. Thread-safe.
 */
public interface Countable {
  int vertexCount();

  long edgeCount();

  Degrees degrees();

  Engine.Result count(Team team);

  /** Returns the triangles at every vertex. */
  long[] triangles(Team team);

  /** Returns every vertex's centrality, given the {@code triangles} at each and their total. */
  double[] centrality(long[] triangles, long total, Team team);

  /** A graph that has all its rows in memory. */
  record Whole(Rows rows) implements Countable {
    @Override
    public int vertexCount() {
      return rows.vertexCount();
    }

    @Override
    public long edgeCount() {
      return rows.entryCount() / 2;
    }

    @Override
    public Degrees degrees() {
      return rows;
    }

    @Override
    public Engine.Result count(Team team) {
      return Engine.count(rows, team);
    }

    @Override
    public long[] triangles(Team team) {
      return VertexTriangles.count(rows, team);
    }

    @Override
    public double[] centrality(long[] triangles, long total, Team team) {
      return Centrality.compute(rows, triangles, total, team);
    }
  }
}
