package dev.tricover.bench.spark;

import dev.tricover.Generators;
import dev.tricover.spark.internal.cetc.CetcDm;
import dev.tricover.spark.internal.cetc.Rounds;
import dev.tricover.spark.internal.cetc.Scheme;
import dev.tricover.spark.internal.input.Keys;
import dev.tricover.spark.internal.input.ShippedGraph;
import dev.tricover.spark.internal.input.Survey;
import dev.tricover.spark.internal.submit.Driver;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageCompleted;

/**
 * A driver that counts rmat:14, and kills one executor once the workers hold their ranges and the
 * search's levels. Its arguments are the master, the jar, and the process id of a Spark worker.
 */
final class KillingDriver {
  private KillingDriver() {}

  public static void main(String[] args) throws TimeoutException {
    SparkConf settings =
        Driver.settings(args[0])
            .set("spark.jars", args[1])
            .set("spark.cores.max", "2")
            .set("spark.scheduler.minRegisteredResourcesRatio", "1")
            .set("spark.scheduler.maxRegisteredResourcesWaitingTime", "300s")
            .set("spark.shuffle.io.maxRetries", "0");
    try (JavaSparkContext context = new JavaSparkContext(settings);
        Rounds rounds = new Rounds(context)) {
      Set<Object> written = ConcurrentHashMap.newKeySet();
      Set<Object> writtenAgain = ConcurrentHashMap.newKeySet();
      context
          .sc()
          .addSparkListener(
              new SparkListener() {
                @Override
                public void onStageCompleted(SparkListenerStageCompleted stage) {
                  var shuffle = stage.stageInfo().shuffleDepId();
                  if (shuffle.isDefined() && !written.add(shuffle.get())) {
                    writtenAgain.add(shuffle.get());
                  }
                }
              });
      ShippedGraph graph = new ShippedGraph(Generators.rmat(14));
      Survey survey = new Survey(graph.parts(context), OptionalInt.of(6), rounds);
      CetcDm counter =
          new CetcDm(new Keys(survey, rounds).graph(), new Scheme(6, true, true), rounds);
      ProcessHandle worker = ProcessHandle.of(Long.parseLong(args[2])).orElseThrow();
      ProcessHandle executor = worker.children().findFirst().orElseThrow();
      executor.destroyForcibly();
      executor.onExit().join();
      long triangles = counter.count().triangles();
      context.sc().listenerBus().waitUntilEmpty(120_000);
      System.out.println("redid work " + !writtenAgain.isEmpty() + ", found " + triangles);
    }
  }
}
