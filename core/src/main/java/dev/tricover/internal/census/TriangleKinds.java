package dev.tricover.internal.census;

import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.engine.visit.TriangleBatch;
import dev.tricover.internal.engine.visit.TriangleSearch;
import dev.tricover.internal.parallel.SharedCounters;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Counts the triangles of each kind, in the whole graph or at each vertex. */
final class TriangleKinds {
  static final int CODES = 64;

  private static final String STAGE = "Counting by kind";

  private final OrientedEdges edges;
  private final byte[] states;
  private final int kinds;
  private final int[] kindOf = new int[CODES];

  /** Takes the state of each edge, and the kind of each code, which is below {@code kinds}. */
  TriangleKinds(OrientedEdges edges, byte[] states, int kinds, IntUnaryOperator kindOfCode) {
    this.edges = edges;
    this.states = states;
    this.kinds = kinds;
    Arrays.setAll(kindOf, kindOfCode);
  }

  static int code(int uv, int uw, int vw) {
    return uv + 4 * uw + 16 * vw;
  }

  /** Returns the number of triangles of each kind. */
  long[] inGraph(Team team) {
    long[] byCode =
        TriangleSearch.tally(
            edges, new SharedCounters(CODES, CODES), this::countCodes, STAGE, team);
    long[] byKind = new long[kinds];
    for (int code = 0; code < CODES; code++) {
      byKind[kindOf[code]] += byCode[code];
    }
    return byKind;
  }

  /** Returns, for each kind, the number of its triangles at each label. */
  long[][] atLabels(Team team) {
    SharedCounters[] tallies = new SharedCounters[kinds];
    int own = SharedCounters.ownShare(edges.edgeCount(), team) / kinds;
    Arrays.setAll(tallies, kind -> new SharedCounters(edges.labelLimit(), own));
    TriangleSearch.run(
        edges,
        0,
        () -> {
          SharedCounters.Part[] parts = new SharedCounters.Part[kinds];
          Arrays.setAll(parts, kind -> tallies[kind].newPart());
          return batch -> creditCorners(batch, parts);
        },
        STAGE,
        team);
    return Arrays.stream(tallies).map(tally -> tally.totals(team)).toArray(long[][]::new);
  }

  private void countCodes(TriangleBatch batch, SharedCounters.Part tally) {
    for (int fan = 0, t = 0; fan < batch.fans(); fan++) {
      int first = states[batch.uv[fan]];
      for (int end = batch.starts[fan + 1]; t < end; t++) {
        tally.add(code(first, states[batch.uw[t]], states[batch.vw[t]]), 1);
      }
    }
  }

  private void creditCorners(TriangleBatch batch, SharedCounters.Part[] tallies) {
    for (int fan = 0, t = 0; fan < batch.fans(); fan++) {
      int uv = batch.uv[fan];
      for (int end = batch.starts[fan + 1]; t < end; t++) {
        SharedCounters.Part tally =
            tallies[kindOf[code(states[uv], states[batch.uw[t]], states[batch.vw[t]])]];
        tally.add(batch.u[fan], 1);
        tally.add(edges.smallerEnds[uv], 1);
        tally.add(edges.smallerEnds[batch.vw[t]], 1);
      }
    }
  }
}
