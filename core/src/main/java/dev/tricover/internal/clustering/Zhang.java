package dev.tricover.internal.clustering;

import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.engine.visit.TriangleBatch;
import dev.tricover.internal.network.Arcs;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/**
 * Zhang and Horvath's definition: the products of a triangle's three weights, over the products of
 * all pairs of weights at the vertex.
 *
 * <p>Such products leave the range of a double long before their ratio does. So each weight is
 * split into a fraction and an exponent, and a vertex's terms are scaled by the exponents of its
 * two largest weights.
 */
public final class Zhang extends CornerSums {
  /** The exponent of 0, and of the weights below the normal doubles. */
  private static final int LEAST = Double.MIN_EXPONENT - 1;

  private final double[] fractions;
  private final short[] exponents;

  /** For each label: its edge with the largest exponent, and the second largest exponent. */
  private final int[] heaviest;

  private final int[] second;

  /** For each label, the exponent that is subtracted from those of its terms. */
  private final int[] shifts;

  private Zhang(Arcs arcs, EdgeIds ids, Team team) {
    super(ids.edges());
    this.fractions = arcs.values(ids, weight -> weight, team);
    this.exponents = new short[fractions.length];
    for (int id = 0; id < fractions.length; id++) {
      exponents[id] = (short) Math.getExponent(fractions[id]);
      fractions[id] = Math.scalb(fractions[id], -exponents[id]);
    }
    this.heaviest = new int[edges.labelLimit()];
    this.second = new int[heaviest.length];
    Arrays.fill(heaviest, -1);
    Arrays.fill(second, LEAST);
    forEachEnd(this::rank, team);
    this.shifts = new int[heaviest.length];
    int largest = Math.getExponent(arcs.largestWeight());
    Arrays.setAll(shifts, u -> first(u) + second[u] + largest);
  }

  public static double[] of(Arcs arcs, Team team) {
    EdgeIds ids = EdgeIds.of(arcs.rows(), team);
    Zhang zhang = new Zhang(arcs, ids, team);
    double[] pairs = zhang.pairs(team);
    double[] sums = zhang.run(team);
    double largest = Math.scalb(arcs.largestWeight(), -Math.getExponent(arcs.largestWeight()));
    return Coefficients.of(
        arcs.rows(),
        ids,
        // Rounding may leave a sum just above its bound.
        u -> Math.min(sums[u], pairs[u] * largest),
        u -> pairs[u] * largest,
        team);
  }

  @Override
  void add(TriangleBatch batch) {
    for (int fan = 0, t = 0; fan < batch.fans(); fan++) {
      int uv = batch.uv[fan];
      int shiftOfU = shifts[batch.u[fan]];
      int shiftOfV = shifts[edges.smallerEnds[uv]];
      double atU = 0;
      double atV = 0;
      for (int end = batch.starts[fan + 1]; t < end; t++) {
        int uw = batch.uw[t];
        int vw = batch.vw[t];
        double fraction = fractions[uv] * fractions[uw] * fractions[vw];
        int exponent = exponents[uv] + exponents[uw] + exponents[vw];
        atU += fraction * PowersOfTwo.ofTwo(exponent - shiftOfU);
        atV += fraction * PowersOfTwo.ofTwo(exponent - shiftOfV);
        byEdge[uw] += fraction * PowersOfTwo.ofTwo(exponent - shifts[edges.smallerEnds[uw]]);
      }
      byEdge[uv] += atV;
      byLabel[batch.u[fan]] += atU;
    }
  }

  /**
   * Returns for each label the scaled sum over its pairs of weights. Each weight is multiplied with
   * the sum of those before it, since squaring the whole sum would cancel digits.
   */
  private double[] pairs(Team team) {
    double[] others = new double[heaviest.length];
    double[] pairs = new double[heaviest.length];
    forEachEnd(
        (u, id) -> {
          if (id != heaviest[u]) {
            double scaled = fractions[id] * PowersOfTwo.ofTwo(exponents[id] - second[u]);
            pairs[u] += others[u] * scaled;
            others[u] += scaled;
          }
        },
        team);
    for (int u = 0; u < pairs.length; u++) {
      if (heaviest[u] >= 0) {
        pairs[u] =
            pairs[u] * PowersOfTwo.ofTwo(second[u] - first(u)) + fractions[heaviest[u]] * others[u];
      }
    }
    return pairs;
  }

  private void rank(int u, int id) {
    second[u] = Math.max(second[u], Math.min(first(u), exponents[id]));
    if (heaviest[u] < 0 || exponents[id] > first(u)) {
      heaviest[u] = id;
    }
  }

  private int first(int u) {
    return heaviest[u] < 0 ? LEAST : exponents[heaviest[u]];
  }

  private interface EndVisitor {
    void visit(int label, int edge);
  }

  private void forEachEnd(EndVisitor visitor, Team team) {
    for (int u = 0; u < edges.labelLimit(); u++) {
      team.checkCancelled();
      for (int id = edges.starts[u]; id < edges.starts[u + 1]; id++) {
        visitor.visit(u, id);
        visitor.visit(edges.smallerEnds[id], id);
      }
    }
  }
}
