package dev.tricover.bench.spark;

import dev.tricover.Generators;
import dev.tricover.front.internal.child.Route;
import dev.tricover.spark.internal.cetc.CetcDm;
import dev.tricover.spark.internal.cetc.Scheme;
import dev.tricover.spark.internal.input.CachedInput;
import dev.tricover.spark.internal.input.ShippedGraph;
import dev.tricover.spark.internal.input.VertexKeys;
import dev.tricover.spark.internal.round.Rounds;
import dev.tricover.spark.internal.submit.Driver;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageCompleted;
import org.apache.spark.scheduler.SparkListenerTaskStart;

/**
 * A driver that counts at the vertices of rmat:14 under each exchange, with speculation on, and
 * kills an executor once the workers hold their ranges. Its arguments are the master, the jar, and
 * the process ids of Spark's workers.
 */
final class TroubledDriver extends SparkListener {
  private final Set<Object> written = ConcurrentHashMap.newKeySet();
  private volatile boolean redone;
  private volatile boolean speculated;

  private TroubledDriver() {}

  public static void main(String[] args) throws Exception {
    SparkConf settings =
        Driver.settings(args[0])
            .set("spark.jars", args[1])
            .set("spark.cores.max", "4")
            .set("spark.scheduler.minRegisteredResourcesRatio", "1")
            .set("spark.scheduler.maxRegisteredResourcesWaitingTime", "300s")
            .set("spark.shuffle.io.maxRetries", "0")
            .set("spark.locality.wait", "0")
            .set("spark.speculation", "true")
            .set("spark.speculation.interval", "10ms")
            .set("spark.speculation.multiplier", "0")
            .set("spark.speculation.quantile", "0.1")
            .set("spark.speculation.minTaskRuntime", "0")
            .set("spark.speculation.efficiency.enabled", "false");
    List<ProcessHandle> workers =
        Stream.of(args)
            .skip(2)
            .map(id -> ProcessHandle.of(Long.parseLong(id)).orElseThrow())
            .toList();
    try (JavaSparkContext context = new JavaSparkContext(settings)) {
      for (Route route : List.of(Route.ALL, Route.FILTERED, Route.GRID)) {
        // The worker replaces a killed executor.
        while (context.sc().getExecutorIds().size() < 2) {
          Thread.sleep(100);
        }
        new TroubledDriver().count(context, route, workers);
      }
    }
  }

  @Override
  public void onStageCompleted(SparkListenerStageCompleted stage) {
    var shuffle = stage.stageInfo().shuffleDepId();
    if (shuffle.isDefined() && !written.add(shuffle.get())) {
      redone = true;
    }
  }

  @Override
  public void onTaskStart(SparkListenerTaskStart task) {
    if (task.taskInfo().speculative()) {
      speculated = true;
    }
  }

  private void count(JavaSparkContext context, Route route, List<ProcessHandle> workers)
      throws TimeoutException {
    context.sc().addSparkListener(this);
    try (Rounds rounds = new Rounds(context)) {
      ShippedGraph graph = new ShippedGraph(Generators.rmat(14));
      CachedInput survey = new CachedInput(graph.parts(context), OptionalInt.of(6), rounds);
      Scheme scheme = new Scheme(6, route == Route.ALL, route);
      CetcDm counter = new CetcDm(new VertexKeys(survey, rounds).graph(), scheme, rounds);
      Set<Long> counts = new TreeSet<>();
      // An executor that lost every race holds nothing, and then the other is killed too.
      for (int i = 0; i < workers.size() && (i == 0 || !redone); i++) {
        ProcessHandle executor = workers.get(i).children().findFirst().orElseThrow();
        executor.destroyForcibly();
        executor.onExit().join();
        counts.add(counter.countAtVertices(false).triangles());
        context.sc().listenerBus().waitUntilEmpty(120_000);
      }
      System.out.printf("%s redone %s, speculated %s, %s%n", route, redone, speculated, counts);
    }
  }
}
