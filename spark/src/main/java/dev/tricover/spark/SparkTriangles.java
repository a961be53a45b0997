package dev.tricover.spark;

import dev.tricover.front.internal.child.Request;
import dev.tricover.front.internal.child.Route;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.names.NameReview;
import dev.tricover.spark.internal.cetc.CetcDm;
import dev.tricover.spark.internal.cetc.Scheme;
import dev.tricover.spark.internal.input.CachedInput;
import dev.tricover.spark.internal.input.EdgeFrame;
import dev.tricover.spark.internal.input.VertexKeys;
import dev.tricover.spark.internal.round.Rounds;
import java.util.Objects;
import java.util.OptionalInt;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Counts the triangles of a DataFrame of edges, exactly. Immutable and thread-safe.
 *
 * <pre>{@code
 * Dataset<Row> edges = spark.read().parquet("follows").select("follower", "followed");
 * long triangles = SparkTriangles.defaults().count(edges);
 * Dataset<Row> vertices = SparkTriangles.defaults().perVertex(edges);
 * }</pre>
 *
 * <p>The DataFrame, or a Dataset of pairs, has two columns, of integers (decimals of scale 0
 * included) or strings. Direction is ignored, repeats merge, and a loop is dropped but its vertex
 * stays. Strings are trimmed, and where all are whole numbers, "7" and "7.0" are one vertex. A null
 * or empty end leaves the other as a vertex alone. Doubtful names, such as "NA", get a warning in
 * the log.
 *
 * <p>Each of p workers owns a range of vertices with about 2m/p edge ends. In CETC-DM (Bader et
 * al., "Cover Edge-Based Novel Triangle Counting", 2024) they exchange only a cover, a set of edges
 * that meets every triangle, and each counts the third vertices that it owns: O(p·m) words of
 * traffic at worst. Where a grid promises fewer bytes, it takes over, with O(√p·m). The work is
 * O(m^1.5) plus the traffic. The driver holds neither edges nor names.
 *
 * <p>A call runs on the DataFrame's own session, which must be a classic one rather than Spark
 * Connect. It leaves nothing cached and the session running. Interrupting the thread cancels its
 * job, with a {@link java.util.concurrent.CancellationException}. If Spark has to compute a
 * partition of the edges again and gets other rows, the call fails.
 */
public final class SparkTriangles {
  /** How the cover is chosen. Each gives the same result. */
  public enum Cover {
    /**
     * The paper's: the edges within the levels of a breadth-first search. Takes up to a round for
     * each level, and stops after 24 rounds with a warning in the log.
     */
    BFS,
    /** The edges within the two sides of a large cut. Takes two rounds on every graph. */
    CUT
  }

  /** Which workers get an edge. Each gives the same result. */
  public enum Exchange {
    /** The paper's: a cover edge goes to all of them. */
    ALL,
    /** A cover edge goes to those that own a neighbour of both its ends. */
    FILTERED,
    /**
     * The vertices are dealt into groups, and each worker holds the edges between two groups. An
     * edge goes to about √(2p) of the p workers. No {@link Cover} is used.
     */
    GRID,
    /**
     * {@link #FILTERED} or {@link #GRID}, whichever is estimated to send fewer bytes. A small graph
     * on more than 64 workers always takes the grid. With {@link Cover#BFS}, it is always {@link
     * #FILTERED}.
     */
    AUTO
  }

  private final OptionalInt partitions;
  private final @Nullable Cover cover;
  private final @Nullable Exchange exchange;

  private SparkTriangles(
      OptionalInt partitions, @Nullable Cover cover, @Nullable Exchange exchange) {
    this.partitions = partitions;
    this.cover = cover;
    this.exchange = exchange;
  }

  /**
   * Returns the counter that uses {@link Cover#CUT}, {@link Exchange#AUTO}, and a worker for each
   * core, or more where the executors' memory needs them.
   */
  public static SparkTriangles defaults() {
    return new SparkTriangles(OptionalInt.empty(), null, null);
  }

  /**
   * Returns a copy with this many workers. More workers need less memory each, and send more.
   *
   * @throws IllegalArgumentException unless {@code partitions} is from 1 to 65,536
   */
  public SparkTriangles withPartitions(int partitions) {
    if (partitions < 1 || partitions > Request.MOST_WORKERS) {
      throw new IllegalArgumentException(
          "partitions must be from 1 to " + Request.MOST_WORKERS + ", not " + partitions);
    }
    return new SparkTriangles(OptionalInt.of(partitions), cover, exchange);
  }

  /**
   * Returns a copy that chooses the cover in this way. The default exchange is then {@link
   * Exchange#FILTERED}, since a grid would use no cover.
   */
  public SparkTriangles withCover(Cover cover) {
    return new SparkTriangles(partitions, Objects.requireNonNull(cover, "cover"), exchange);
  }

  /** Returns a copy that exchanges the edges in this way. */
  public SparkTriangles withExchange(Exchange exchange) {
    return new SparkTriangles(partitions, cover, Objects.requireNonNull(exchange, "exchange"));
  }

  /**
   * Returns the number of triangles.
   *
   * @throws IllegalArgumentException unless there are two columns, of integers or strings; or if
   *     the ids are strings that floating point has rounded, such as "1.23457E+15"
   */
  public long count(Dataset<?> edges) {
    EdgeFrame frame = new EdgeFrame(edges);
    try (Rounds rounds = rounds(edges)) {
      CachedInput survey = frame.survey(partitions, rounds);
      return counter(keys(survey, rounds), survey.workers(), rounds).count().triangles();
    }
  }

  /**
   * Returns a row for each vertex, in no order: {@code vertex}, of the input's type, {@code degree}
   * d, {@code triangles} t, and {@code clustering}, which is t / C(d, 2), or 0 where d is below 2.
   * The counts are longs.
   *
   * <p>The count runs during this call. The result reads its last shuffle, so using it is cheap.
   *
   * @throws IllegalArgumentException unless there are two columns, of integers or strings; or if
   *     the ids are strings that floating point has rounded, such as "1.23457E+15"
   */
  public Dataset<Row> perVertex(Dataset<?> edges) {
    EdgeFrame frame = new EdgeFrame(edges);
    try (Rounds rounds = rounds(edges)) {
      CachedInput survey = frame.survey(partitions, rounds);
      VertexKeys keys = keys(survey, rounds);
      return frame.perVertex(keys, counter(keys, survey.workers(), rounds));
    }
  }

  private static Rounds rounds(Dataset<?> edges) {
    return new Rounds(JavaSparkContext.fromSparkContext(edges.sparkSession().sparkContext()));
  }

  private static VertexKeys keys(CachedInput survey, Rounds rounds) {
    VertexKeys keys = new VertexKeys(survey, rounds);
    String input = "The DataFrame";
    Notes notes = new Notes(input);
    try {
      keys.review(input, NameReview.Trust.NONE, notes);
      notes.list().forEach(finding -> warn(finding.sentence(Wording.LIBRARY)));
    } catch (Refusal e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    return keys;
  }

  private static void warn(String note) {
    LoggerFactory.getLogger(SparkTriangles.class).warn(note);
  }

  private CetcDm counter(VertexKeys keys, int workers, Rounds rounds) {
    Route route = exchange == null ? Route.usual(cover != null) : Route.valueOf(exchange.name());
    CetcDm counter =
        new CetcDm(keys.graph(), new Scheme(workers, cover == Cover.BFS, route), rounds);
    counter.notes().forEach(SparkTriangles::warn);
    return counter;
  }
}
