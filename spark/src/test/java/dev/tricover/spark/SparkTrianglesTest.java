package dev.tricover.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.tricover.spark.SparkTriangles.Cover;
import dev.tricover.spark.SparkTriangles.Exchange;
import dev.tricover.testing.RawGraph;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.apache.spark.api.java.JavaSparkStatusTracker;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import scala.Tuple2;

class SparkTrianglesTest {
  private static final SparkTriangles COUNTER = SparkTriangles.defaults().withPartitions(3);

  @AfterEach
  void nothingStaysCachedAndSparkRunsOn() {
    assertThat(LocalSpark.context().getPersistentRDDs()).isEmpty();
    assertThat(LocalSpark.context().sc().isStopped()).isFalse();
  }

  @Property(tries = 12, seed = "6", shrinking = ShrinkingMode.OFF)
  void perVertexResultsMatchTheAdjacencyMatrix(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 7) int partitions,
      @ForAll Cover cover,
      @ForAll Exchange exchange,
      @ForAll boolean named) {
    RawGraph graph = RawGraph.random(150, seed);
    IntFunction<Object> name = v -> named ? "né " + v : (Object) (v * 0x9e3779b97f4a7c15L);
    Dataset<Row> edges =
        frame(
            named ? "u string, v string" : "u long, v long",
            graph.edges().stream().map(e -> row(name.apply(e.u()), name.apply(e.v()))).toList());
    Dataset<Row> found =
        COUNTER.withPartitions(partitions).withCover(cover).withExchange(exchange).perVertex(edges);
    assertThat(found.collectAsList()).containsExactlyInAnyOrderElementsOf(oracle(graph, name));
  }

  @Test
  void takesTheWholeRangeOfLongs() {
    Dataset<Row> edges =
        frame(
            "u long, v long",
            List.of(
                row(Long.MIN_VALUE, Long.MAX_VALUE),
                row(Long.MAX_VALUE, -1L),
                row(-1L, Long.MIN_VALUE),
                row(0L, -1L)));
    assertThat(COUNTER.withPartitions(7).count(edges)).isEqualTo(1);
  }

  @Test
  void keepsDecimalsBeyondALongApart() {
    BigDecimal a = new BigDecimal("18446744073709551617");
    BigDecimal b = new BigDecimal("-99999999999999999999999999999999999999");
    Dataset<Row> edges =
        frame(
            "u decimal(38,0), v decimal(38,0)",
            List.of(row(a, b), row(b, BigDecimal.ONE), row(BigDecimal.ONE, a)));
    assertThat(COUNTER.perVertex(edges).collectAsList())
        .containsExactlyInAnyOrder(
            row(a, 2L, 1L, 1.0), row(b, 2L, 1L, 1.0), row(BigDecimal.ONE, 2L, 1L, 1.0));
  }

  @Test
  void aNullEndOrALoopLeavesAVertexAlone() {
    Dataset<Row> edges =
        frame(
            "u int, v short",
            List.of(row(1, null), row(null, (short) 2), row(null, null), row(3, (short) 3)));
    Dataset<Row> found = COUNTER.perVertex(edges);
    assertThat(found.schema().apply("vertex").dataType()).isEqualTo(DataTypes.IntegerType);
    assertThat(found.collectAsList())
        .containsExactlyInAnyOrder(row(1, 0L, 0L, 0.0), row(2, 0L, 0L, 0.0), row(3, 0L, 0L, 0.0));
  }

  @Test
  void trimsStringsAndKeepsTheirCase() {
    Dataset<Row> edges =
        frame(
            "u string, v string",
            List.of(row(" a", "b"), row("b ", "c"), row("c", "a"), row("A", " "), row("", null)));
    assertThat(COUNTER.perVertex(edges).select("vertex", "triangles").collectAsList())
        .containsExactlyInAnyOrder(row("a", 1L), row("b", 1L), row("c", 1L), row("A", 0L));
  }

  @Test
  void spellingsOfAWholeNumberMergeOnlyWhereAllNamesAreWholeNumbers() {
    List<Row> rows = new ArrayList<>(List.of(row("7", "8"), row("8", "9"), row("9", "7.0")));
    assertThat(COUNTER.count(frame("u string, v string", rows))).isEqualTo(1);
    rows.add(row("8", "bob"));
    assertThat(COUNTER.count(frame("u string, v string", rows))).isZero();
  }

  @Test
  void namesWithOneHashCodeStayApart() {
    Dataset<Row> edges =
        frame(
            "u string, v string",
            List.of(row("AaAa", "BBBB"), row("BBBB", "AaBB"), row("AaBB", "AaAa")));
    assertThat(COUNTER.count(edges)).isEqualTo(1);
  }

  @Test
  void anEmptyFrameHasNoTrianglesAndNoVertices() {
    Dataset<Row> edges = frame("u string, v string", List.of());
    assertThat(SparkTriangles.defaults().count(edges)).isZero();
    assertThat(COUNTER.perVertex(edges).collectAsList()).isEmpty();
  }

  @Test
  void leavesTheCallersOwnCacheAlone() {
    Dataset<Row> ids = LocalSpark.session().range(30).toDF();
    Dataset<Row> edges = ids.select(col("id").mod(5), concat(col("id").mod(6), lit(""))).cache();
    try {
      assertThat(COUNTER.count(edges)).as("the triangles of K6").isEqualTo(20);
      assertThat(LocalSpark.context().getPersistentRDDs()).hasSize(1);
    } finally {
      edges.unpersist(true);
    }
  }

  @Test
  void takesATypedDatasetAndColumnsOfAnyName() {
    Dataset<Tuple2<Integer, String>> pairs =
        LocalSpark.session()
            .createDataset(
                List.of(
                    new Tuple2<>(7, "8"),
                    new Tuple2<>(8, "9.0"),
                    new Tuple2<>(9, "7"),
                    new Tuple2<>(9, "007"),
                    new Tuple2<>(8, "007")),
                Encoders.tuple(Encoders.INT(), Encoders.STRING()));
    assertThat(COUNTER.count(pairs)).isEqualTo(2);
    assertThat(COUNTER.count(pairs.toDF("V", "a.`b"))).isEqualTo(2);
    assertThat(COUNTER.count(pairs.toDF("id", "id"))).isEqualTo(2);
  }

  @Test
  void refusesIdsThatHaveLostDigits() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> COUNTER.count(frame("u string, v string", List.of(row("1", "1.23457E+15")))))
        .withMessageContaining("lost digits");
  }

  @Test
  void anInterruptCancelsTheJob() throws Exception {
    Dataset<Row> endless =
        LocalSpark.session()
            .range(Long.MAX_VALUE)
            .selectExpr("id % 2", "id % 3")
            .where("hash(id) = 0");
    FutureTask<Boolean> call =
        new FutureTask<>(
            () -> {
              assertThatThrownBy(() -> COUNTER.count(endless))
                  .isInstanceOf(CancellationException.class);
              return Thread.interrupted();
            });
    Thread caller = new Thread(call);
    caller.start();
    JavaSparkStatusTracker jobs = LocalSpark.context().statusTracker();
    LocalSpark.context().sc().listenerBus().waitUntilEmpty(60_000);
    while (jobs.getActiveJobIds().length == 0 && caller.isAlive()) {
      Thread.sleep(20);
    }
    caller.interrupt();
    assertThat(call.get()).as("the interrupt is kept").isTrue();
    for (int i = 0; i < 3000 && jobs.getActiveJobIds().length > 0; i++) {
      Thread.sleep(20);
    }
    assertThat(jobs.getActiveJobIds()).isEmpty();
  }

  @Test
  void refusesACollationThatHoldsOtherBytesEqual() {
    assumeFalse(LocalSpark.session().version().startsWith("3."), "Spark 3 has no collations");
    String query = "select 'a' collate %s as u, 'A' as v";
    assertThatIllegalArgumentException()
        .isThrownBy(() -> COUNTER.count(LocalSpark.session().sql(query.formatted("UTF8_LCASE"))))
        .withMessageContainingAll("'u'", "UTF8_LCASE", "lower()");
    assertThat(COUNTER.perVertex(LocalSpark.session().sql(query.formatted("UTF8_BINARY"))).count())
        .isEqualTo(2);
  }

  @Test
  void refusesBytesThatAreNotText() {
    Dataset<Row> edges =
        LocalSpark.session().sql("select cast(X'FF' as string), cast(X'FE' as string)");
    assertThatThrownBy(() -> COUNTER.count(edges)).hasMessageContaining("UTF8");
  }

  @Test
  void aFailedJobLeavesNothingCached() {
    Dataset<Row> edges =
        LocalSpark.session().range(9).selectExpr("id", "if(id = 8, raise_error('broken'), 1)");
    assertThatThrownBy(() -> COUNTER.count(edges)).hasMessageContaining("broken");
  }

  @Test
  void refusesOtherColumnsAndSaysWhatToDo() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> COUNTER.count(frame("id int, u int, v int", List.of())))
        .withMessageContaining("[id, u, v]. Select");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> COUNTER.count(frame("u int, weight double", List.of())))
        .withMessageContaining("'weight' is double");
    assertThatIllegalArgumentException().isThrownBy(() -> COUNTER.withPartitions(0));
    assertThatIllegalArgumentException().isThrownBy(() -> COUNTER.withPartitions(65_537));
  }

  private static List<Row> oracle(RawGraph graph, IntFunction<Object> name) {
    boolean[][] adjacent = graph.matrix();
    List<Row> rows = new ArrayList<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      long degree = 0;
      long triangles = 0;
      for (int a = 0; a < graph.vertexCount(); a++) {
        degree += adjacent[v][a] ? 1 : 0;
        for (int b = 0; b < a; b++) {
          triangles += adjacent[v][a] && adjacent[v][b] && adjacent[a][b] ? 1 : 0;
        }
      }
      int vertex = v;
      if (graph.edges().stream().anyMatch(edge -> edge.u() == vertex || edge.v() == vertex)) {
        double clustering = degree < 2 ? 0 : triangles / (degree * (degree - 1) / 2.0);
        rows.add(row(name.apply(v), degree, triangles, clustering));
      }
    }
    return rows;
  }

  private static Dataset<Row> frame(String columns, List<Row> rows) {
    return LocalSpark.session().createDataFrame(rows, StructType.fromDDL(columns));
  }

  private static Row row(Object... values) {
    return RowFactory.create(values);
  }
}
