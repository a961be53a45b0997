package dev.tricover.internal.temporal;

import static dev.tricover.internal.temporal.Timelines.FIRST;
import static dev.tricover.internal.temporal.Timelines.LAST;

import dev.tricover.internal.parallel.Team;
import java.util.Arrays;

/**
 * Counts the triples of one triangle after another, without forming them.
 *
 * <p>A triangle's <em>busiest</em> edge has the most rows, and the other two are <em>quiet</em>.
 * Let z be a triple's row on the busiest edge, and x before y its other two. Then z has one of
 * three <em>places</em>. Each is a range of the busiest timeline, of which x gives one
 * <em>bound</em> and y the other:
 *
 * <pre>
 *   y − span         x            y         x + span
 *       ├── z first ─┼─ z second ─┼─ z third ─┤
 * </pre>
 *
 * <p>The rows in a range are a difference of two ranks. So a window slides over the x within a span
 * before y, and keeps the sums of their ranks, which give all triples of y at once. Either quiet
 * edge takes a turn as x. Bounds are found by galloping, so the busiest edge costs only a
 * logarithm, and rows with no partner on the other quiet edge are skipped in the same way.
 */
abstract class TripleSweep implements TriangleConsumer {
  static final int PLACES = 3;

  final Timelines lines;
  final Team team;
  private final Window window;

  /** The ids of the edges uv, uw and vw, and the label u. */
  private final int[] edges = new int[3];

  private int u;

  /** Twice the side (see {@link TripleTypes}) of x, y and z. Adding a direction gives the arc. */
  int xArc;

  int yArc;
  int zArc;

  /** The entries of the busiest edge. */
  int zStart;

  int zEnd;

  /** The entries x that are in the window. */
  int oldest;

  int next;

  /** Whether two edges of a triangle had rows of one time. Always set if some triple has a tie. */
  boolean sawEqualTimes;

  /** For each place, the bounds of y, and of the last x to enter and to leave the window. */
  final int[] yBounds = new int[PLACES];

  private final int[] entering = new int[PLACES];
  private final int[] leaving = new int[PLACES];

  /** The window's rows by direction, and its sums of ranks by place and directions of x and z. */
  private final long[] sizes = new long[2];

  private final long[] sums = new long[PLACES * 4];

  TripleSweep(Timelines lines, Window window, Team team) {
    this.lines = lines;
    this.window = window;
    this.team = team;
  }

  /** Takes some triples of the entry y: all with z in this place, and these directions. */
  abstract void found(long triples, int type, int y, int place, int xDirection, int zDirection);

  @Override
  public void take(int u, int uv, int uw, int vw) {
    this.u = u;
    edges[0] = uv;
    edges[1] = uw;
    edges[2] = vw;
    int busiest = lines.length(uv) >= lines.length(uw) ? 0 : 1;
    busiest = lines.length(edges[busiest]) >= lines.length(vw) ? busiest : 2;
    zArc = 2 * busiest;
    zStart = lines.starts[edges[busiest]];
    zEnd = lines.starts[edges[busiest] + 1];
    slide((busiest + 1) % 3, (busiest + 2) % 3);
    slide((busiest + 2) % 3, (busiest + 1) % 3);
  }

  /** Returns the vertex at a corner of the triangle. */
  int vertex(int corner) {
    return lines.ids.vertex(corner == 0 ? u : lines.ids.edges().smallerEnds[edges[corner - 1]]);
  }

  /** Moves bounds forward to those of the entry x. */
  void moveToX(int x, int[] bounds) {
    moveAround(x, bounds, 0);
    bounds[2] =
        lines.seek(Math.max(bounds[1], bounds[2]), zEnd, window.latest(lines.times[x]), LAST);
  }

  private void slide(int xSide, int ySide) {
    xArc = 2 * xSide;
    yArc = 2 * ySide;
    int xEnd = lines.starts[edges[xSide] + 1];
    int yEnd = lines.starts[edges[ySide] + 1];
    oldest = next = lines.starts[edges[xSide]];
    for (int place = 0; place < PLACES; place++) {
      yBounds[place] = entering[place] = leaving[place] = zStart;
    }
    for (int y = lines.starts[edges[ySide]]; y < yEnd && oldest < xEnd; ) {
      team.checkCancelled();
      moveWindow(y, xEnd);
      if (oldest < next) {
        countAt(y++);
      } else if (next < xEnd) {
        y = lines.seek(y + 1, yEnd, lines.times[next], lines.keys[next]);
      }
    }
    clearWindow(xEnd);
  }

  private void moveWindow(int y, int xEnd) {
    int first = lines.seek(oldest, xEnd, window.earliest(lines.times[y]), FIRST);
    if (first >= next) {
      clearWindow(first);
    }
    while (oldest < first) {
      add(oldest++, leaving, -1);
    }
    int end = lines.seek(next, xEnd, lines.times[y], window.keyBefore(lines.keys[y]));
    while (next < end) {
      add(next++, entering, 1);
    }
  }

  private void clearWindow(int at) {
    if (oldest < next) {
      sizes[0] = sizes[1] = 0;
      Arrays.fill(sums, 0);
    }
    oldest = next = at;
  }

  private void add(int x, int[] bounds, int sign) {
    moveToX(x, bounds);
    int direction = lines.direction(x);
    sizes[direction] += sign;
    for (int place = 0; place < PLACES; place++) {
      long ones = lines.rank(1, bounds[place]);
      sums[4 * place + 2 * direction] += sign * (bounds[place] - ones);
      sums[4 * place + 2 * direction + 1] += sign * ones;
    }
  }

  private void countAt(int y) {
    sawEqualTimes |= lines.times[next - 1] == lines.times[y];
    yBounds[0] = lines.seek(yBounds[0], zEnd, window.earliest(lines.times[y]), FIRST);
    yBounds[1] = Math.max(yBounds[0], yBounds[1]);
    moveAround(y, yBounds, 1);
    int ofY = yArc + lines.direction(y);
    for (int dz = 0; dz < 2; dz++) {
      int start = lines.rank(dz, yBounds[0]);
      int before = lines.rank(dz, yBounds[1]);
      int after = lines.rank(dz, yBounds[2]);
      for (int dx = 0; dx < 2; dx++) {
        int ofX = xArc + dx;
        int ofZ = zArc + dz;
        int at = 2 * dx + dz;
        found(sums[at] - sizes[dx] * start, TripleTypes.of(ofZ, ofX, ofY), y, 0, dx, dz);
        found(sizes[dx] * before - sums[4 + at], TripleTypes.of(ofX, ofZ, ofY), y, 1, dx, dz);
        found(sums[8 + at] - sizes[dx] * after, TripleTypes.of(ofX, ofY, ofZ), y, 2, dx, dz);
      }
    }
  }

  /** Moves two bounds: to the end of the z before an entry, and to the start of those after it. */
  private void moveAround(int entry, int[] bounds, int at) {
    long time = lines.times[entry];
    int z = lines.seek(bounds[at], zEnd, time, window.keyBefore(lines.keys[entry]));
    bounds[at] = z;
    bounds[at + 1] = window.distinct() ? lines.seek(z, zEnd, time, LAST) : z;
    sawEqualTimes |=
        (z < zEnd && lines.times[z] == time) || (z > zStart && lines.times[z - 1] == time);
  }
}
