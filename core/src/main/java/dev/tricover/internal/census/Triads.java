package dev.tricover.internal.census;

import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.network.Arcs;
import dev.tricover.internal.network.Dyads;
import dev.tricover.internal.parallel.Team;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The triad census, with no walk over wedges. Only triangles are visited.
 *
 * <p>A vertex's numbers of edges by direction give its wedges of each type. Taking away those that
 * triangles close leaves the open triads. Every edge forms a triad with each of the other n − 2
 * vertices, which gives the types of one edge. The rest of all triples have none.
 */
public final class Triads {
  private static final int TYPES = TriadTypes.NAMES.size();

  private Triads() {}

  /** Returns the number of triads of each type. */
  public static BigInteger[] inGraph(Arcs arcs, Team team) {
    Dyads dyads = new Dyads(arcs, team);
    long n = arcs.rows().vertexCount();
    long[] counts = new long[TYPES];
    for (int first = 1; first <= Arcs.MUTUAL; first++) {
      for (int second = first; second <= Arcs.MUTUAL; second++) {
        long wedges = 0;
        for (int label = 1; label <= n; label++) {
          wedges += wedgesAt(dyads, label, first, second);
        }
        counts[TriadTypes.ofWedge(first, second)] = wedges;
      }
    }
    long[] triangles = kinds(dyads).inGraph(team);
    for (int kind = 0; kind < triangles.length; kind++) {
      counts[TriadTypes.CLOSED[kind]] = triangles[kind];
      for (int wedge : TriadTypes.wedgesIn(TriadTypes.CLOSED[kind])) {
        counts[wedge] -= triangles[kind];
      }
    }
    long edges = arcs.rows().entryCount() / 2;
    long mutual = arcs.count() - edges;
    long withOneWay = (edges - mutual) * (n - 2);
    long withMutual = mutual * (n - 2);
    for (int type = TriadTypes.FIRST_CONNECTED; type < TYPES; type++) {
      withOneWay -= counts[type] * TriadTypes.oneWayEdges(type);
      withMutual -= counts[type] * TriadTypes.mutualEdges(type);
    }
    counts[TriadTypes.NAMES.indexOf("012")] = withOneWay;
    counts[TriadTypes.NAMES.indexOf("102")] = withMutual;
    BigInteger[] all =
        Arrays.stream(counts).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    all[0] = Arrays.stream(all).reduce(triples(n), BigInteger::subtract);
    return all;
  }

  /** Returns, for each connected type, the triads that hold each vertex; nothing for the others. */
  public static long[][] atVertices(Arcs arcs, Team team) {
    Dyads dyads = new Dyads(arcs, team);
    int n = arcs.rows().vertexCount();
    long[][] counts = new long[TYPES][0];
    long[][] triangles = kinds(dyads).atLabels(team);
    team.forEachItem(
        Arcs.MUTUAL * Arcs.MUTUAL,
        (worker, pair) -> {
          int first = 1 + pair / Arcs.MUTUAL;
          int second = 1 + pair % Arcs.MUTUAL;
          if (first <= second) {
            counts[TriadTypes.ofWedge(first, second)] = wedgesHolding(dyads, first, second, team);
          }
        });
    for (int kind = 0; kind < triangles.length; kind++) {
      counts[TriadTypes.CLOSED[kind]] = triangles[kind];
      // All three wedges of a triangle hold each of its corners.
      for (int wedge : TriadTypes.wedgesIn(TriadTypes.CLOSED[kind])) {
        for (int label = 1; label <= n; label++) {
          counts[wedge][label] -= triangles[kind][label];
        }
      }
    }
    for (int type = TriadTypes.FIRST_CONNECTED; type < TYPES; type++) {
      counts[type] = dyads.ids.byVertex(counts[type], team);
    }
    return counts;
  }

  private static TriangleKinds kinds(Dyads dyads) {
    return new TriangleKinds(
        dyads.ids.edges(), dyads.directions, TriadTypes.CLOSED.length, TriadTypes::closedKind);
  }

  /** Returns the wedges whose edges meet at a label, with these directions. */
  private static long wedgesAt(Dyads dyads, int label, int first, int second) {
    long count = dyads.count(label, first);
    return first == second ? count * (count - 1) / 2 : count * dyads.count(label, second);
  }

  /** Returns for each label the wedges of these directions that hold it, in any place. */
  private static long[] wedgesHolding(Dyads dyads, int first, int second, Team team) {
    OrientedEdges edges = dyads.ids.edges();
    long[] wedges = new long[edges.labelLimit()];
    for (int u = 0; u < wedges.length; u++) {
      team.checkCancelled();
      wedges[u] += wedgesAt(dyads, u, first, second);
      for (int id = edges.starts[u]; id < edges.starts[u + 1]; id++) {
        int v = edges.smallerEnds[id];
        wedges[v] += wedgesWith(dyads, u, dyads.directions[id], first, second);
        wedges[u] += wedgesWith(dyads, v, Arcs.reversed(dyads.directions[id]), first, second);
      }
    }
    return wedges;
  }

  /** Returns how many wedges of these directions at a label use one given edge of it. */
  private static int wedgesWith(Dyads dyads, int label, int given, int first, int second) {
    if (given != first && given != second) {
      return 0;
    }
    return first == second
        ? dyads.count(label, first) - 1
        : dyads.count(label, first + second - given);
  }

  private static BigInteger triples(long n) {
    return BigInteger.valueOf(n * (n - 1))
        .multiply(BigInteger.valueOf(n - 2))
        .divide(BigInteger.valueOf(6));
  }
}
