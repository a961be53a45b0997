package dev.tricover.internal.census;

import dev.tricover.internal.network.Arcs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The 16 types of triad, as numbers in their usual order. An edge's state is its directions, as in
 * {@link Arcs}, and 0 for no edge.
 *
 * <p>A name gives the numbers of mutual, one-way and missing edges (Holland and Leinhardt), and a
 * letter where those leave a choice: down, up, cyclic or transitive.
 */
public final class TriadTypes {
  static final List<String> NAMES =
      List.of(
          "003", "012", "102", "021D", "021U", "021C", "111D", "111U", "030T", "030C", "201",
          "120D", "120U", "120C", "210", "300");

  /** The types before this one have fewer than two edges. */
  static final int FIRST_CONNECTED = 3;

  /** The types that are triangles. */
  static final int[] CLOSED =
      IntStream.range(0, NAMES.size()).filter(type -> NAMES.get(type).charAt(2) == '0').toArray();

  private static final int[] OF_CODE =
      IntStream.range(0, TriangleKinds.CODES).map(code -> NAMES.indexOf(name(code))).toArray();

  /** Says whether an arc runs from one vertex to another. */
  @FunctionalInterface
  public interface ArcTest {
    boolean has(int source, int target);
  }

  private TriadTypes() {}

  /** Returns the names of the types that are triangles. */
  public static List<String> triangleNames() {
    return Arrays.stream(CLOSED).mapToObj(NAMES::get).toList();
  }

  /** Returns the place in {@link #triangleNames} of the type of a triangle with these arcs. */
  public static int ofTriangle(int u, int v, int w, ArcTest arcs) {
    return closedKind(TriangleKinds.code(state(u, v, arcs), state(u, w, arcs), state(v, w, arcs)));
  }

  /** Returns the type of two edges that meet, by their directions as seen from the shared end. */
  static int ofWedge(int first, int second) {
    return OF_CODE[TriangleKinds.code(first, second, 0)];
  }

  /** Returns the place in {@link #CLOSED} of a code's type, or 0 if it is no triangle. */
  static int closedKind(int code) {
    return Math.max(0, Arrays.binarySearch(CLOSED, OF_CODE[code]));
  }

  /** Returns the types of the three wedges that a triangle of this type closes. */
  static int[] wedgesIn(int type) {
    int code = 0;
    while (OF_CODE[code] != type) {
      code++;
    }
    return new int[] {OF_CODE[code & ~3], OF_CODE[code & ~(3 << 2)], OF_CODE[code & ~(3 << 4)]};
  }

  static int mutualEdges(int type) {
    return NAMES.get(type).charAt(0) - '0';
  }

  static int oneWayEdges(int type) {
    return NAMES.get(type).charAt(1) - '0';
  }

  private static int state(int u, int v, ArcTest arcs) {
    return (arcs.has(u, v) ? Arcs.OUT : 0) | (arcs.has(v, u) ? Arcs.IN : 0);
  }

  private static String name(int code) {
    int[][] ends = {{0, 1}, {0, 2}, {1, 2}};
    // For each corner: its one-way arcs out and in, and its mutual edges.
    int[] out = new int[3];
    int[] in = new int[3];
    int[] mutual = new int[3];
    for (int edge = 0; edge < 3; edge++) {
      int state = (code >>> (2 * edge)) & 3;
      if (state != 0) {
        (state == Arcs.MUTUAL ? mutual : state == Arcs.OUT ? out : in)[ends[edge][0]]++;
        (state == Arcs.MUTUAL ? mutual : state == Arcs.OUT ? in : out)[ends[edge][1]]++;
      }
    }
    int mutuals = Arrays.stream(mutual).sum() / 2;
    int oneWays = Arrays.stream(out).sum();
    String digits = "" + mutuals + oneWays + (3 - mutuals - oneWays);
    boolean twoOut = IntStream.range(0, 3).anyMatch(corner -> out[corner] == 2);
    boolean twoIn = IntStream.range(0, 3).anyMatch(corner -> in[corner] == 2);
    boolean intoMutual = IntStream.range(0, 3).anyMatch(corner -> in[corner] * mutual[corner] > 0);
    return digits
        + switch (digits) {
          case "021", "120" -> twoOut ? "D" : twoIn ? "U" : "C";
          case "111" -> intoMutual ? "D" : "U";
          case "030" -> twoOut ? "T" : "C";
          default -> "";
        };
  }
}
