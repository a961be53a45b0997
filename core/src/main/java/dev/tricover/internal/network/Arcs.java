package dev.tricover.internal.network;

import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.graph.VertexRanges;
import dev.tricover.internal.order.DegreeOrder;
import dev.tricover.internal.parallel.Team;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The arcs of a graph's edges, and their weights. Immutable.
 *
 * <p>Direction takes half a byte an edge. Weights take eight bytes each, and an index of up to
 * three bits an edge. An undirected edge is both arcs, with one weight.
 */
public final class Arcs {
  /** The directions of an edge uv, as seen from u: the arc from u to v, the arc back, or both. */
  public static final int OUT = 1;

  public static final int IN = 2;
  public static final int MUTUAL = OUT | IN;

  /** Takes an arc, or an undirected edge in one of its directions. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int source, int target, double weight);
  }

  /** Takes an edge, with {@link #OUT}, {@link #IN} or {@link #MUTUAL}. */
  @FunctionalInterface
  public interface DyadVisitor {
    void visit(int u, int v, int directions);
  }

  private final Rows rows;

  /** Null without direction and weights. */
  private final @Nullable ArcBits slots;

  private final double @Nullable [] weights;
  private final long count;
  private final double largestWeight;
  private final boolean signed;

  Arcs(Rows rows, @Nullable ArcBits slots, double @Nullable [] weights) {
    this.rows = rows;
    this.slots = slots;
    this.weights = weights;
    this.count = slots == null || slots.width == 1 ? rows.entryCount() : slots.count();
    double least = 0;
    double most = weights == null ? 1 : 0;
    for (int i = 0; weights != null && i < weights.length; i++) {
      least = Math.min(least, weights[i]);
      most = Math.max(most, weights[i]);
    }
    this.largestWeight = Math.max(most, -least);
    this.signed = least < 0;
  }

  /** Returns the arcs of a graph without direction or weights, which take no memory. */
  public static Arcs plain(Rows rows) {
    return new Arcs(rows, null, null);
  }

  /**
   * Returns the arcs of a graph, without looking any up.
   *
   * @param directions of a row's vertex and an index in that row, the edge's directions as seen
   *     from that vertex; null without direction
   * @param weights in the order of {@link #forEach}, and not copied; null without weights
   */
  public static Arcs of(
      Rows rows, @Nullable IntBinaryOperator directions, double @Nullable [] weights, Team team) {
    if (directions == null && weights == null) {
      return plain(rows);
    }
    ArcBits slots = new ArcBits(rows, directions != null);
    for (int v = 0; v < rows.vertexCount(); v++) {
      team.checkCancelled();
      int[] row = rows.array(v);
      for (int start = rows.start(v), i = start, end = rows.end(v); i < end; i++) {
        if (DegreeOrder.precedes(rows, row[i], v)) {
          int entry = directions == null ? OUT : directions.applyAsInt(v, i - start);
          for (; entry != 0; entry &= entry - 1) {
            slots.set(slots.at(v, i) + Integer.numberOfTrailingZeros(entry));
          }
        }
      }
    }
    if (weights != null) {
      slots.number();
    }
    return new Arcs(rows, slots, weights);
  }

  /** Returns an edge's directions as seen from its other end. */
  public static int reversed(int directions) {
    return (directions >>> 1) | ((directions & OUT) << 1);
  }

  public Rows rows() {
    return rows;
  }

  public boolean isDirected() {
    return slots != null && slots.width == 2;
  }

  public boolean isWeighted() {
    return weights != null;
  }

  /** Returns whether any weight is negative. */
  public boolean isSigned() {
    return signed;
  }

  public long count() {
    return count;
  }

  /** Returns the largest absolute weight. */
  public double largestWeight() {
    return largestWeight;
  }

  /** Returns the weight of the arc from u to v: 1 without weights, and NaN without the arc. */
  public double weight(int u, int v) {
    if (slots == null) {
      return rows.contains(u, v) ? 1 : Double.NaN;
    }
    long slot = slots.of(u, v);
    return slot >= 0 && slots.isSet(slot) ? weightAt(slots, slot) : Double.NaN;
  }

  /** Visits each arc, or each undirected edge once, in an order that depends on the graph alone. */
  public void forEach(Visitor visitor) {
    for (int u = 0; u < rows.vertexCount(); u++) {
      int[] row = rows.array(u);
      for (int i = rows.start(u), end = rows.end(u); i < end; i++) {
        if (slots != null) {
          visit(slots, slots.at(u, i), u, row[i], visitor);
        } else if (u < row[i]) {
          visitor.visit(u, row[i], 1);
        }
      }
    }
  }

  /** Visits each edge once, in the order of {@link #forEach}. An undirected edge is mutual. */
  public void forEachDyad(DyadVisitor visitor, Team team) {
    for (int u = 0; u < rows.vertexCount(); u++) {
      team.checkCancelled();
      int[] row = rows.array(u);
      for (int i = rows.start(u), end = rows.end(u); i < end; i++) {
        int entry = slots != null ? slots.entry(slots.at(u, i)) : u < row[i] ? MUTUAL : 0;
        if (entry != 0) {
          visitor.visit(u, row[i], isDirected() ? entry : MUTUAL);
        }
      }
    }
  }

  /** Returns a new array of the weights in the order of {@link #forEach}; empty without any. */
  public double[] weights() {
    return weights == null ? new double[0] : weights.clone();
  }

  /** Returns the same weighted arcs with others in place of {@link #weights()}, not copied. */
  public Arcs withWeights(double[] others) {
    return new Arcs(rows, slots, others);
  }

  /** Returns for each edge, by id, {@link #OUT}, {@link #IN} or {@link #MUTUAL}. */
  public byte[] directions(EdgeIds ids, Team team) {
    OrientedEdges edges = ids.edges();
    byte[] directions = new byte[edges.edgeCount()];
    if (slots == null || !isDirected()) {
      Arrays.fill(directions, (byte) MUTUAL);
      return directions;
    }
    ArcBits bits = slots;
    forEachRow(
        ids,
        team,
        (slot, id, end) -> {
          // An entry without bits is an edge that is kept at its other end. The id moves on only
          // after one with bits, without a branch.
          for (; id < end; slot += 2) {
            int entry = bits.entry(slot);
            directions[id] = (byte) entry;
            id += -entry >>> 31;
          }
        });
    return directions;
  }

  /**
   * Returns for each edge, by id, the sum of {@code value} over the weights of its arcs. An
   * undirected edge has one term.
   *
   * @throws IllegalArgumentException if there are edges without weights
   */
  public double[] values(EdgeIds ids, DoubleUnaryOperator value, Team team) {
    if (count == 0) {
      return new double[0];
    } else if (slots == null || weights == null) {
      throw new IllegalArgumentException("the network has no weights");
    }
    ArcBits bits = slots;
    double[] all = weights;
    double[] values = new double[ids.edges().edgeCount()];
    forEachRow(
        ids,
        team,
        (slot, id, end) -> {
          for (int next = bits.rank(slot); id < end; slot += bits.width) {
            int entry = bits.entry(slot);
            if (entry != 0) {
              double first = value.applyAsDouble(all[next++]);
              values[id++] = entry == MUTUAL ? first + value.applyAsDouble(all[next++]) : first;
            }
          }
        });
    return values;
  }

  /** Takes the first slot of a row, and the ids of the edges that are kept in it. */
  private interface RowTask {
    void run(long slot, int id, int end);
  }

  /** A row's slots and its edges' ids are both sorted by the neighbours' vertex numbers. */
  private void forEachRow(EdgeIds ids, Team team, RowTask task) {
    ArcBits bits = Objects.requireNonNull(slots);
    int[] starts = ids.edges().starts;
    new VertexRanges(rows, team)
        .forEach(
            null,
            (worker, from, to) -> {
              for (int v = from; v < to; v++) {
                task.run(bits.at(v, rows.start(v)), starts[ids.label(v)], starts[ids.label(v) + 1]);
              }
            });
  }

  private void visit(ArcBits bits, long slot, int u, int v, Visitor visitor) {
    int entry = bits.entry(slot);
    if ((entry & OUT) != 0) {
      visitor.visit(u, v, weightAt(bits, slot));
    }
    if ((entry & IN) != 0) {
      visitor.visit(v, u, weightAt(bits, slot + 1));
    }
  }

  private double weightAt(ArcBits bits, long slot) {
    return weights == null ? 1 : weights[bits.rank(slot)];
  }
}
