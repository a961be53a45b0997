package dev.tricover.bench.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.internal.distributed.SparkJvm;
import dev.tricover.spark.internal.submit.Arguments;
import dev.tricover.spark.internal.submit.CountJob;
import dev.tricover.spark.internal.submit.Driver;
import dev.tricover.spark.internal.submit.TrafficMeter;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.graphx.Graph;
import org.apache.spark.graphx.GraphLoader;
import org.apache.spark.graphx.GraphXUtils;
import org.apache.spark.graphx.lib.TriangleCount;
import org.apache.spark.storage.StorageLevel;
import scala.reflect.ClassTag;

/** One counter in a fresh JVM, which counts each file once, from the text to the number. */
public final class Trial {
  /** The counter that is GraphX as it comes; any other is Tricover's, as {@code cut/filtered}. */
  public static final String GRAPHX = "graphx";

  /** GraphX with the Kryo serialiser, and its classes registered. */
  public static final String GRAPHX_KRYO = "graphx-kryo";

  private static final String RESULT = "result ";

  /** One file's figures. The rounds and the cover's share are Tricover's alone. */
  public record Result(long triangles, double seconds, long bytes, long rounds, double ratio) {}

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
    builder.environment().put("SPARK_LOCAL_IP", LoopbackCluster.HOST);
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
    SparkConf settings = Driver.settings(args[1]);
    if (counter.equals(GRAPHX_KRYO)) {
      GraphXUtils.registerKryoClasses(settings);
    }
    try (JavaSparkContext context = new JavaSparkContext(settings)) {
      for (String file : List.of(args).subList(3, args.length)) {
        Result result =
            counter.startsWith(GRAPHX)
                ? graphX(context, file, Integer.parseInt(args[2]))
                : tricover(context, file, args[2], counter.split("/", 2));
        System.out.println(RESULT + line(result));
        context.getPersistentRDDs().values().forEach(rdd -> rdd.unpersist(true));
        System.gc();
      }
    }
  }

  /** GraphX cleans the edges itself, so partitioning them first would only add cost. */
  private static Result graphX(JavaSparkContext context, String file, int partitions) {
    try (TrafficMeter meter = new TrafficMeter(context.sc())) {
      long start = System.nanoTime();
      StorageLevel level = StorageLevel.MEMORY_ONLY();
      Graph<Object, Object> graph =
          GraphLoader.edgeListFile(context.sc(), file, false, partitions, level, level);
      long corners =
          TriangleCount.run(graph, ClassTag.Int(), ClassTag.Int())
              .vertices()
              .toJavaRDD()
              .map(vertex -> ((Number) vertex._2()).longValue())
              .fold(0L, Long::sum);
      return new Result(corners / 3, since(start), meter.read().total(), 0, 0);
    }
  }

  private static Result tricover(
      JavaSparkContext context, String file, String partitions, String[] plan) throws IOException {
    Arguments arguments =
        Arguments.submitted(
            List.of("--partitions", partitions, "--cover", plan[0], "--exchange", plan[1], file));
    long start = System.nanoTime();
    Map<String, BigDecimal> figures = new CountJob(context, arguments, note -> {}).countFiles();
    return new Result(
        figure(figures, "triangles"),
        since(start),
        figure(figures, "shuffleBytes"),
        figure(figures, "rounds"),
        (double) figure(figures, "coverEdges") / figure(figures, "edges"));
  }

  private static long figure(Map<String, BigDecimal> figures, String key) {
    return Objects.requireNonNull(figures.get(key), key).longValueExact();
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static String line(Result r) {
    return r.triangles() + " " + r.seconds() + " " + r.bytes() + " " + r.rounds() + " " + r.ratio();
  }

  private static Result parse(String line) {
    String[] words = line.substring(RESULT.length()).split(" ", -1);
    return new Result(
        Long.parseLong(words[0]),
        Double.parseDouble(words[1]),
        Long.parseLong(words[2]),
        Long.parseLong(words[3]),
        Double.parseDouble(words[4]));
  }
}
