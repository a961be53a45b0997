package dev.tricover;

import static dev.tricover.Preconditions.oneForEachSource;

import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.temporal.Timelines;
import dev.tricover.internal.temporal.TripleCounts;
import dev.tricover.internal.temporal.TripleListing;
import dev.tricover.internal.temporal.TripleTypes;
import dev.tricover.internal.temporal.Window;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;

/**
 * The temporal triangles of rows that each hold an arc and a time: the triples of rows that form a
 * triangle, with the last at most a span after the first (Paranjape, Benson and Leskovec, 2017).
 * Immutable and exact.
 *
 * <pre>{@code
 * TemporalTriangles rows = TemporalTriangles.of(sources, targets, seconds, execution);
 * BigInteger cycles = rows.counts(3600, execution).get(TemporalTriangles.Type.AB_BC_CA);
 * }</pre>
 *
 * <p>Repeats are not merged, loops play no part, and rows of equal time keep their order. A span is
 * in the unit of the times, and a negative one throws {@link IllegalArgumentException}.
 *
 * <p>Counting forms no triples. Beyond the O(m^1.5) search for the triangles of m edges, each
 * triangle costs at most the rows of its two quieter edges, times a logarithm, whatever the span.
 */
@SuppressWarnings("EnumOrdinal") // The kernel numbers the types in this order.
public final class TemporalTriangles {
  /** A triple's arcs in order of time, where the first runs from a to b. */
  public enum Type {
    /** A cycle whose arcs follow one another. */
    AB_BC_CA,
    /** A cycle whose arcs come against its direction. */
    AB_CA_BC,
    AB_AC_BC,
    AB_AC_CB,
    AB_BC_AC,
    AB_CB_AC,
    AB_CB_CA,
    AB_CA_CB;

    /** Returns the name that the command prints, such as "ab-bc-ca". */
    public String code() {
      return TripleTypes.NAMES.get(ordinal());
    }
  }

  /** Takes triples one by one. */
  @FunctionalInterface
  public interface Visitor {
    /** Takes the vertices, and the rows' indexes in order of time. Returns whether to go on. */
    boolean visit(int a, int b, int c, Type type, int first, int second, int third);
  }

  private final Timelines lines;
  private final boolean distinct;

  private TemporalTriangles(Timelines lines, boolean distinct) {
    this.lines = lines;
    this.distinct = distinct;
  }

  /**
   * Sorts the rows, of which row i runs from {@code sources[i]} to {@code targets[i]} at {@code
   * times[i]}. The result takes about 12 bytes a row and 8 an edge, and keeps none of the arrays.
   *
   * @throws IllegalArgumentException if the lengths differ or reach 2^30, or a vertex is negative
   */
  public static TemporalTriangles of(
      int[] sources, int[] targets, long[] times, Execution execution) {
    oneForEachSource(sources.length, times.length, "times");
    Graph graph = Graph.builder().addEdges(sources, targets).build(execution);
    try (Team team = execution.openTeam()) {
      return new TemporalTriangles(
          new Timelines(graph.rows(), sources, targets, times, team), false);
    }
  }

  /** Returns a view that leaves out the triples in which two times are equal. */
  public TemporalTriangles withDistinctTimes() {
    return new TemporalTriangles(lines, true);
  }

  /** Returns a new map of the number of triples of each type. */
  public Map<Type, BigInteger> counts(long span, Execution execution) {
    TripleCounts all = count(span, false, execution);
    Map<Type, BigInteger> counts = new EnumMap<>(Type.class);
    for (Type type : Type.values()) {
      counts.put(type, all.count(type.ordinal(), 0));
    }
    return counts;
  }

  /** Counts the triples at each vertex. Keeps 64 bytes a vertex. */
  public ByVertex byVertex(long span, Execution execution) {
    return new ByVertex(count(span, true, execution));
  }

  /**
   * Visits the triples of these types on the calling thread, until the visitor returns false. They
   * come triangle by triangle, in an order that depends on the rows alone. Each costs a logarithm
   * on top of the count.
   */
  public void forEach(long span, Set<Type> types, Visitor visitor, Execution execution) {
    Type[] all = Type.values();
    try (Team team = execution.openTeam()) {
      TripleListing.run(
          lines,
          window(span),
          type -> types.contains(all[type]),
          (a, b, c, type, first, second, third) ->
              visitor.visit(a, b, c, all[type], first, second, third),
          team);
    }
  }

  private TripleCounts count(long span, boolean byVertex, Execution execution) {
    try (Team team = execution.openTeam()) {
      return new TripleCounts(lines, window(span), byVertex, team);
    }
  }

  private Window window(long span) {
    if (span < 0) {
      throw new IllegalArgumentException("a span is 0 or more, not " + span);
    }
    return new Window(span, distinct);
  }

  /** The triples that hold each vertex, as a, b or c. Immutable. */
  public static final class ByVertex {
    private final TripleCounts counts;

    private ByVertex(TripleCounts counts) {
      this.counts = counts;
    }

    /**
     * Returns the number of triples of a type that hold {@code vertex}.
     *
     * @throws IndexOutOfBoundsException if it is negative, or above every vertex of the rows
     */
    public BigInteger count(int vertex, Type type) {
      return counts.count(type.ordinal(), vertex);
    }
  }
}
