package dev.tricover.internal.bridge;

import dev.tricover.Clustering;
import dev.tricover.Execution;
import dev.tricover.TriangleCount;
import dev.tricover.internal.engine.Engine;
import dev.tricover.internal.graph.Degrees;
import dev.tricover.internal.measures.Countable;
import dev.tricover.internal.parallel.Team;
import java.lang.reflect.Constructor;

/** Gives the API's results for a graph that need not be in memory. */
public final class Countables {
  private Countables() {}

  public static TriangleCount count(Countable graph, Execution execution) {
    try (Team team = Teams.open(execution)) {
      Engine.Result result = graph.count(team);
      Constructor<TriangleCount> constructor =
          TriangleCount.class.getDeclaredConstructor(Engine.Result.class);
      constructor.setAccessible(true);
      return constructor.newInstance(result);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("TriangleCount has no constructor from a result", e);
    }
  }

  public static Clustering clustering(Countable graph, Execution execution) {
    try (Team team = Teams.open(execution)) {
      long[] triangles = graph.triangles(team);
      Constructor<Clustering> constructor =
          Clustering.class.getDeclaredConstructor(Countable.class, Degrees.class, long[].class);
      constructor.setAccessible(true);
      return constructor.newInstance(graph, graph.degrees(), triangles);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Clustering has no constructor from counts", e);
    }
  }
}
