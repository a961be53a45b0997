package dev.tricover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tricover.testing.Family;
import dev.tricover.testing.RawGraph;
import dev.tricover.testing.Shared;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The one suite that every algorithm passes. */
class AlgorithmsTest {
  private static final Execution THREE = Execution.defaults().withThreads(3);

  @Test
  void theCatalogueHasThePapersNames() {
    assertThat(names(algorithm -> !algorithm.isParallel()))
        .isEqualTo(
            "w wd em emd eb ebd et etd eh ehd f fh fhd ts la ir cetc-seq cetc-seq-d cetc-seq-fe"
                + " cetc-seq-s cetc-seq-sd cetc-seq-sr triples");
    assertThat(names(Algorithm::isParallel))
        .isEqualTo("auto wp wdp emp emdp ebp ebdp etp etdp ehp ehdp cetc-sm");
  }

  @Test
  void namesMatchInAnyLetterCase() {
    assertThat(Algorithms.named("CETC-Seq-SR").map(Algorithm::name)).contains("cetc-seq-sr");
    assertThat(Algorithms.named("Auto").map(Algorithm::name)).contains("auto");
    assertThat(Algorithms.named("cetc")).isEmpty();
  }

  @Provide
  Arbitrary<RawGraph> graphs() {
    return RawGraph.arbitrary(70);
  }

  @Property(tries = 200, seed = "3")
  void allMatchTheOracleHoweverTheEdgesAreGiven(@ForAll("graphs") RawGraph raw, @ForAll long seed) {
    long expected = raw.bruteForceTriangles();
    assertCounts(all(), raw.buildInTinySegments(), expected);
    assertCounts(all(), raw.scrambled(seed).build(), expected);
  }

  static Stream<Family> smallFamilies() {
    return Stream.of(
            Family.empty(),
            Family.clique(1),
            Family.clique(3),
            Family.clique(60),
            Family.star(600),
            Family.wheel(600),
            Family.windmill(300),
            Family.completeBipartite(30, 50),
            Family.separateTriangles(100),
            Family.path(100))
        .flatMap(family -> Stream.of(family, family.relabelled(1), family.relabelled(2)));
  }

  @ParameterizedTest
  @MethodSource("smallFamilies")
  void allGiveTheClosedForms(Family family) {
    assertCounts(all(), family.graph(), family.triangles());
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 7, 8, 9, 10})
  void allGiveThePapersSmallRmatCounts(int scale) {
    assertCounts(all(), Generators.rmat(scale), PaperGraphs.triangles(scale));
  }

  @ParameterizedTest
  @ValueSource(ints = {11, 12, 13, 14, 15, 16, 17})
  void autoGivesThePapersLargerRmatCounts(int scale) {
    assertCounts(named("auto"), Generators.rmat(scale), PaperGraphs.triangles(scale));
  }

  @ParameterizedTest
  @ValueSource(strings = {"karate.mtx.gz", "ca-GrQc.txt.gz", "ca-HepTh.txt.gz", "usroads.mtx.gz"})
  void allCountTheSmallRealGraphs(String name) {
    Graph graph = PaperGraphs.read(name);
    Shared.Expected expected =
        Shared.expected("graphs").stream()
            .filter(row -> row.file().endsWith(name))
            .findFirst()
            .orElseThrow();
    assertCounts(graph.vertexCount() < 1000 ? all() : scalable(), graph, expected.triangles());
  }

  /** Work that is quadratic in the components, or in the depth, would take hours here. */
  @Test
  void noneIsHurtByManyComponentsOrALongPath() throws Exception {
    Family pieces = Family.separateTriangles(100_000);
    Family path = Family.path(1_000_000);
    onSmallStack(
        () -> {
          assertCounts(scalable(), pieces.graph(), pieces.triangles());
          assertCounts(scalable(), path.graph(), 0);
        });
  }

  @Test
  void theRecursiveSplitPeelsALargeCliqueOnASmallStack() throws Exception {
    Family clique = Family.clique(1000);
    onSmallStack(() -> assertCounts(named("cetc-seq-sr"), clique.graph(), clique.triangles()));
  }

  static Stream<Family> hubs() {
    return Stream.of(
        Family.star(100_000),
        Family.wheel(100_000),
        Family.windmill(50_000),
        Family.completeBipartite(3, 100_000));
  }

  /** Smaller, since a hub that is not first costs most of them the square of its degree. */
  static Stream<Family> hubsAnywhere() {
    return Stream.of(Family.wheel(5000), Family.windmill(2500), Family.completeBipartite(3, 5000))
        .flatMap(family -> Stream.of(family.relabelled(1), family.relabelled(2)));
  }

  @ParameterizedTest
  @MethodSource({"hubs", "hubsAnywhere"})
  void coverAndForwardAlgorithmsHandleAHugeHub(Family family) {
    List<Algorithm> chosen =
        select(each -> each.family().equals("cover") || each.family().equals("forward"));
    assertThat(chosen).hasSize(10);
    assertCounts(chosen, family.graph(), family.triangles());
  }

  @ParameterizedTest
  @MethodSource("catalogue")
  void anInterruptDuringTheCountStopsIt(Algorithm algorithm) {
    Graph graph = Generators.rmat(12);
    Execution interrupting =
        THREE.withThreads(1).withProgress((stage, done, of) -> Thread.currentThread().interrupt());
    try {
      assertThatThrownBy(() -> algorithm.count(graph, interrupting))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  static List<Algorithm> catalogue() {
    return select(algorithm -> !algorithm.name().equals("auto"));
  }

  private static List<Algorithm> all() {
    return Algorithms.all();
  }

  private static List<Algorithm> scalable() {
    return select(algorithm -> !algorithm.name().equals("triples"));
  }

  private static List<Algorithm> named(String name) {
    return List.of(Algorithms.named(name).orElseThrow());
  }

  private static List<Algorithm> select(Predicate<Algorithm> test) {
    return all().stream().filter(test).toList();
  }

  private static String names(Predicate<Algorithm> test) {
    return String.join(" ", select(test).stream().map(Algorithm::name).toList());
  }

  private static void assertCounts(List<Algorithm> algorithms, Graph graph, long expected) {
    List<String> wrong = new ArrayList<>();
    for (Algorithm algorithm : algorithms) {
      long count = algorithm.count(graph, THREE);
      if (count != expected) {
        wrong.add(algorithm.name() + " gave " + count);
      }
    }
    assertThat(wrong).as("counts other than %d", expected).isEmpty();
  }

  private static void onSmallStack(Runnable test) throws Exception {
    FutureTask<Boolean> task = new FutureTask<>(test, true);
    new Thread(null, task, "small stack", 160 << 10).start();
    task.get();
  }
}
