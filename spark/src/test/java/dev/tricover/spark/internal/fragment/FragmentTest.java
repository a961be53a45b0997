package dev.tricover.spark.internal.fragment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.graph.Rows;
import dev.tricover.testing.Family;
import dev.tricover.testing.RawGraph;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;

class FragmentTest {
  @Property(tries = 300, seed = "6")
  void anIndexNumbersItsKeysInOrder(
      @ForAll List<Byte> steps, @ForAll long base, @ForAll @IntRange(max = 56) int shift) {
    long[] values = steps.stream().mapToLong(step -> base + ((long) step << shift)).toArray();
    List<Long> sorted = LongStream.of(values).distinct().sorted().boxed().toList();
    KeyIndex index = KeyIndex.of(values, values.length);
    assertThat(LongStream.of(index.keys()).boxed().toList()).isEqualTo(sorted);
    for (long value : values) {
      assertThat(index.find(value)).isEqualTo(sorted.indexOf(value));
      assertThat(index.find(value + 1)).isEqualTo(sorted.indexOf(value + 1));
    }
  }

  @Property(tries = 100, seed = "6")
  void aRunsBlocksHoldExactlyTheEdgesThatTouchIt(
      @ForAll long seed, @ForAll long stride, @ForAll @IntRange(max = 60) int cut) {
    FragmentCollector collector = new FragmentCollector();
    collector.add(0, 0);
    List<RawGraph.Edge> raw = RawGraph.random(60, seed).edges();
    raw.forEach(edge -> collector.add(edge.u() * stride, edge.v() * stride));
    Fragment whole = collector.drain();
    int from = cut % whole.size();
    int to = (from + whole.size() + 1) / 2;
    Set<List<Long>> expected = new HashSet<>();
    for (RawGraph.Edge edge : raw) {
      long low = Math.min(edge.u() * stride, edge.v() * stride);
      long high = Math.max(edge.u() * stride, edge.v() * stride);
      if (low != high
          && LongStream.of(low, high)
              .anyMatch(key -> key >= whole.key(from) && key <= whole.key(to - 1))) {
        expected.add(List.of(low, high));
      }
    }
    assertThat(edges(EdgeBlocks.merge(new EdgeBlocks(whole).pack(from, to).iterator())))
        .isEqualTo(expected);
  }

  @Test
  void aFragmentOfSeveralBlocksSurvivesASpill() {
    Rows rows = Graphs.rows(Family.wheel(700_000).graph());
    Fragment wheel = new Fragment(LongStream.range(-5, 699_996).toArray(), rows);
    assertThat(new EdgeBlocks(wheel).packAll()).hasSizeGreaterThan(1);
    Fragment copy = SerializationUtils.clone(wheel);
    assertThat(copy.key(0)).isEqualTo(-5);
    assertThat(copy.rows().entryCount()).isEqualTo(4 * 700_000);
    assertThat(IntStream.range(1, 700_000)).allMatch(v -> copy.rows().contains(v, v + 1));
  }

  private static Set<List<Long>> edges(Fragment fragment) {
    Set<List<Long>> edges = new HashSet<>();
    Rows rows = fragment.rows();
    for (int u = 0; u < fragment.size(); u++) {
      for (int i = rows.firstAbove(u, u); i < rows.end(u); i++) {
        edges.add(List.of(fragment.key(u), fragment.key(rows.array(u)[i])));
      }
    }
    return edges;
  }
}
