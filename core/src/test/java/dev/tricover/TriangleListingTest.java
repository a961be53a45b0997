package dev.tricover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.tricover.testing.Family;
import dev.tricover.testing.NaiveMeasures;
import dev.tricover.testing.RawGraph;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TriangleListingTest {
  private static final Execution FOUR = Execution.defaults().withThreads(4);
  private static final Family CLIQUE = Family.clique(400);

  @Provide
  Arbitrary<RawGraph> graphs() {
    return RawGraph.arbitrary(45);
  }

  @Property(tries = 120, seed = "6")
  void listingAtAVertexIsThePartOfTheWholeListThatHoldsIt(@ForAll("graphs") RawGraph raw) {
    Graph graph = raw.build();
    List<List<Integer>> all = new NaiveMeasures(raw).triangles();
    List<List<Integer>> found = new ArrayList<>();
    TriangleListing.forEach(graph, (a, b, c) -> found.add(List.of(a, b, c)));
    assertThat(found).isEqualTo(all);
    for (int v = 0; v < graph.vertexCount(); v++) {
      int vertex = v;
      found.clear();
      TriangleListing.forEachAt(graph, v, (a, b, c) -> found.add(List.of(a, b, c)));
      assertThat(found).isEqualTo(all.stream().filter(t -> t.contains(vertex)).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 50_000, 100_000})
  void hubAnywhereInTheOrderHasEachTriangleOnce(int hub) {
    Graph.Builder windmill = Graph.builder();
    for (int i = 0; i < 100_000; i += 2) {
      int u = i < hub ? i : i + 1;
      windmill.addEdge(hub, u).addEdge(hub, u + 1).addEdge(u, u + 1);
    }
    Graph graph = windmill.build();
    List<Integer> firsts = new ArrayList<>();
    TriangleListing.forEach(graph, (a, b, c) -> firsts.add(a == hub ? b : a), FOUR);
    List<Integer> atHub = new ArrayList<>();
    TriangleListing.forEachAt(graph, hub, (a, b, c) -> atHub.add(a == hub ? b : a));
    assertThat(firsts).isSorted().isEqualTo(atHub);
    assertThat(firsts.stream().distinct().count()).isEqualTo(50_000).isEqualTo(firsts.size());
  }

  @Test
  void visitorRunsOnTheCallerAndIsNotCalledAgainAfterItDeclines() {
    List<Thread> threads = new ArrayList<>();
    TriangleVisitor visitor =
        (a, b, c) -> threads.add(Thread.currentThread()) && threads.size() % 70_000 != 0;
    TriangleListing.forEach(CLIQUE.graph(), visitor, FOUR);
    TriangleListing.forEachAt(CLIQUE.graph(), 7, visitor);
    assertThat(threads).hasSize(140_000).allMatch(Thread.currentThread()::equals);
  }

  @Test
  void visitorsExceptionReachesTheCaller() {
    RuntimeException failure = new IllegalStateException("full");
    TriangleVisitor failing =
        (a, b, c) -> {
          throw failure;
        };
    assertThatThrownBy(() -> TriangleListing.forEach(CLIQUE.graph(), failing, FOUR))
        .isSameAs(failure);
  }

  @Test
  void interruptEndsTheListing() {
    TriangleVisitor interrupter =
        (a, b, c) -> {
          if (c == 2) {
            Thread.currentThread().interrupt();
          }
          return true;
        };
    assertThatThrownBy(() -> TriangleListing.forEach(CLIQUE.graph(), interrupter, FOUR))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void tenMillionTrianglesAllocateLessThanAByteEach() {
    ThreadMXBean bean = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] count = {0};
    long before = bean.getCurrentThreadAllocatedBytes();
    TriangleListing.forEach(CLIQUE.graph(), (a, b, c) -> ++count[0] > 0, FOUR.withThreads(1));
    assertThat(bean.getCurrentThreadAllocatedBytes() - before).isLessThan(count[0]);
    assertThat(count[0]).isEqualTo(CLIQUE.triangles());
  }

  @Test
  void unknownVertexIsRefused() {
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> TriangleListing.forEachAt(CLIQUE.graph(), 400, (a, b, c) -> true));
  }
}
