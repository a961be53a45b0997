package dev.tricover.spark.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.generate.Mix;
import dev.tricover.internal.graph.Rows;
import dev.tricover.testing.RawGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GridTest {
  @Property(tries = 200, seed = "6")
  void cellsCloseEachTriangleOnceAndCreditItsCorners(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 9) int groups,
      @ForAll @IntRange(max = 40) int spread) {
    RawGraph raw = RawGraph.random(80, seed);
    Rows rows = Graphs.rows(raw.build());
    int n = raw.vertexCount();
    long[] ids = LongStream.range(0, n).map(v -> v << spread).toArray();
    Grid grid = new Grid(groups);
    GridRows.Orientation byHash = (source, target) -> Mix.of(source) < Mix.of(target);
    List<GridRows> owners =
        List.of(
            new GridRows(grid, rows, 0, n / 3, ids, byHash),
            new GridRows(grid, rows, n / 3, n, ids, byHash));
    long triangles = 0;
    long[] corners = new long[n];
    GridCell.Credit credit = (id, more) -> corners[(int) (id >> spread)] += more;
    for (int number = 0; number < grid.cells(); number++) {
      List<byte[]> edges = new ArrayList<>();
      for (GridRows owner : owners) {
        edges.addAll(owner.edges(number));
      }
      GridCell cell = new GridCell(grid, number, edges.iterator());
      for (GridRows owner : owners) {
        triangles += owner.wedges(number, false).stream().mapToLong(cell::count).sum();
        owner.wedges(number, true).forEach(block -> cell.creditSources(block, credit));
      }
      cell.creditTargets(credit);
    }
    assertThat(triangles).isEqualTo(raw.bruteForceTriangles());
    assertThat(corners).isEqualTo(cornersOf(raw.matrix()));
  }

  @Test
  void idsInAnyStrideFillTheGroupsEvenly() {
    Grid grid = new Grid(16);
    for (int stride : new int[] {1, 2, 16, 17, 256}) {
      int[] sizes = new int[16];
      LongStream.range(0, 160_000).forEach(i -> sizes[grid.group(i * stride)]++);
      assertThat(IntStream.of(sizes)).allMatch(size -> size > 9500 && size < 10_500);
    }
  }

  private static long[] cornersOf(boolean[][] adjacent) {
    long[] corners = new long[adjacent.length];
    for (int v = 0; v < adjacent.length; v++) {
      for (int a = 0; a < adjacent.length; a++) {
        for (int b = 0; b < a; b++) {
          corners[v] += adjacent[v][a] && adjacent[v][b] && adjacent[a][b] ? 1 : 0;
        }
      }
    }
    return corners;
  }
}
