package dev.tricover.bench.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.sum;

import dev.tricover.front.internal.child.SparkJvm;
import dev.tricover.spark.internal.submit.CountJob;
import dev.tricover.spark.internal.submit.Driver;
import dev.tricover.spark.internal.submit.JarArguments;
import dev.tricover.spark.internal.submit.TrafficMeter;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.graphx.GraphXUtils;
import org.apache.spark.sql.SparkSession;

/** One counter in a fresh JVM, which counts each file once, from the text to the number. */
public final class Trial {
  /** GraphX with the Kryo serialiser, and its classes registered. */
  public static final String GRAPHX = "GraphX";

  public static final String GRAPHFRAMES = "GraphFrames";

  /** Tricover's defaults, at each vertex. Any other counter is a total, as by {@code cut/all}. */
  public static final String TRICOVER = "Tricover";

  /** A peer is stopped after this long on one graph. */
  public static final int MOST_SECONDS = 90;

  private static final String RESULT = "result ";

  /** One file's count, time and traffic. */
  public record Result(long triangles, double seconds, long bytes) {
    private static final Result STOPPED = new Result(-1, Double.POSITIVE_INFINITY, 0);

    public boolean finished() {
      return Double.isFinite(seconds);
    }

    public double megabytes() {
      return finished() ? bytes / 1e6 : Double.POSITIVE_INFINITY;
    }
  }

  private Trial() {}

  /** Returns the result for each file. The JVM is first warmed on {@code warmUp}, untimed. */
  public static List<Result> run(
      String counter, int cores, int partitions, String heap, Path warmUp, List<Path> files)
      throws IOException {
    List<String> command = SparkJvm.command();
    command.addAll(List.of("-Xmx" + heap, "-XX:+UseParallelGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Trial.class.getName()));
    command.addAll(List.of(counter, "local[" + cores + "]", "" + partitions, warmUp.toString()));
    files.forEach(file -> command.add(file.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(Redirect.INHERIT);
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    Process trial = builder.start();
    List<Result> results =
        trial
            .inputReader(UTF_8)
            .lines()
            .filter(l -> l.startsWith(RESULT))
            .map(Trial::parse)
            .toList();
    if (trial.onExit().join().exitValue() != 0) {
      throw new IOException(counter + " failed");
    }
    return results.subList(1, results.size());
  }

  public static void main(String[] args) throws IOException {
    String counter = args[0];
    String partitions = args[2];
    SparkConf settings = Driver.settings(args[1]).set("spark.sql.shuffle.partitions", partitions);
    if (counter.equals(GRAPHX)) {
      GraphXUtils.registerKryoClasses(settings);
    }
    try (JavaSparkContext context = new JavaSparkContext(settings)) {
      SparkSession session = SparkSession.builder().sparkContext(context.sc()).getOrCreate();
      for (String file : List.of(args).subList(3, args.length)) {
        Result result =
            switch (counter) {
              case GRAPHX ->
                  peer(context, () -> Peers.graphX(context, file, Integer.parseInt(partitions)));
              case GRAPHFRAMES -> peer(context, () -> Peers.graphFrames(session, file));
              case TRICOVER -> atVertices(context, session, file, partitions);
              default -> total(context, file, partitions, counter.split("/", 2));
            };
        System.out.println(
            RESULT + result.triangles() + " " + result.seconds() + " " + result.bytes());
        session.catalog().clearCache();
        context.getPersistentRDDs().values().forEach(rdd -> rdd.unpersist(true));
        System.gc();
      }
    }
  }

  private static Result peer(JavaSparkContext context, LongSupplier corners) {
    long start = System.nanoTime();
    ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    Future<?> stop =
        clock.scheduleAtFixedRate(context::cancelAllJobs, MOST_SECONDS, 1, TimeUnit.SECONDS);
    try (TrafficMeter meter = new TrafficMeter(context.sc())) {
      return new Result(corners.getAsLong() / 3, since(start), meter.read().total());
    } catch (Exception e) {
      // Scala throws without declaring it.
      if (since(start) < MOST_SECONDS) {
        throw e;
      }
      awaitIdle(context);
      return Result.STOPPED;
    } finally {
      stop.cancel(false);
      clock.shutdown();
    }
  }

  /** Cancelled tasks take a while to end, and would slow the next count. */
  private static void awaitIdle(JavaSparkContext context) {
    while (context.sc().statusTracker().getExecutorInfos()[0].numRunningTasks() > 0) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
    }
  }

  /** Makes the DataFrame that a user gets, and adds up its column as for GraphFrames. */
  private static Result atVertices(
      JavaSparkContext context, SparkSession session, String file, String partitions)
      throws IOException {
    long[] corners = {0};
    long start = System.nanoTime();
    Map<String, BigDecimal> figures =
        job(context, "--partitions", partitions, file)
            .countFiles(
                rows ->
                    corners[0] =
                        rows.frame(session, name -> name).agg(sum("triangles")).first().getLong(0));
    return new Result(corners[0] / 3, since(start), figure(figures, "shuffleBytes"));
  }

  private static Result total(
      JavaSparkContext context, String file, String partitions, String[] plan) throws IOException {
    long start = System.nanoTime();
    Map<String, BigDecimal> figures =
        job(context, "--partitions", partitions, "--cover", plan[0], "--exchange", plan[1], file)
            .countFiles();
    return new Result(figure(figures, "triangles"), since(start), figure(figures, "shuffleBytes"));
  }

  private static CountJob job(JavaSparkContext context, String... words) {
    return new CountJob(context, JarArguments.parse(List.of(words)).request(), note -> {});
  }

  private static long figure(Map<String, BigDecimal> figures, String key) {
    return Objects.requireNonNull(figures.get(key), key).longValueExact();
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static Result parse(String line) {
    String[] words = line.substring(RESULT.length()).split(" ", -1);
    return new Result(
        Long.parseLong(words[0]), Double.parseDouble(words[1]), Long.parseLong(words[2]));
  }
}
