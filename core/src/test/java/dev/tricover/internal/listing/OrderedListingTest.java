package dev.tricover.internal.listing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.Execution;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.parallel.Team;
import dev.tricover.testing.NaiveMeasures;
import dev.tricover.testing.RawGraph;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class OrderedListingTest {
  @Provide
  Arbitrary<RawGraph> graphs() {
    return RawGraph.arbitrary(90);
  }

  @Property(tries = 200, seed = "5")
  void orderDoesNotDependOnStretchesOrThreads(
      @ForAll("graphs") RawGraph raw,
      @ForAll @IntRange(min = 1, max = 400) int capacity,
      @ForAll @IntRange(min = 1, max = 20) int threads) {
    List<List<Integer>> found = new ArrayList<>();
    try (Team team = Teams.open(Execution.defaults().withThreads(threads))) {
      new OrderedListing(Graphs.rows(raw.buildInTinySegments()), capacity, team)
          .run((a, b, c) -> found.add(List.of(a, b, c)));
    }
    assertThat(found).isEqualTo(new NaiveMeasures(raw).triangles());
  }
}
