package dev.tricover.spark.internal.submit;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Joins a standalone cluster, or says soon why it cannot. */
final class StandaloneMaster {
  static final String SCHEME = "spark://";

  /** Spark itself would try a dead master for a minute, and then fail obscurely. */
  private static final Duration TO_CONNECT = Duration.ofSeconds(10);

  private static final Duration TO_REGISTER = Duration.ofSeconds(40);
  private static final Duration TO_GET_EXECUTORS = Duration.ofSeconds(30);

  /** Executors start together, so all have registered once no new one has for this long. */
  private static final Duration TO_SETTLE = Duration.ofMillis(500);

  private StandaloneMaster() {}

  static JavaSparkContext join(SparkConf settings, Consumer<String> notes) throws IOException {
    String master = settings.get("spark.master");
    try {
      JavaSparkContext context = register(master, settings);
      if (!settings.getBoolean("spark.dynamicAllocation.enabled", false)
          && !awaitExecutors(context)) {
        notes.accept("Still waiting for " + master + " to give this count an executor.");
      }
      return context;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted.", e);
    }
  }

  /**
   * Until its executors have come, Spark says that a standalone cluster has two cores, and the
   * input would be shared among so few. Returns false if none came in time.
   */
  private static boolean awaitExecutors(JavaSparkContext context) throws InterruptedException {
    long deadline = System.nanoTime() + TO_GET_EXECUTORS.toNanos();
    int executors = 0;
    while (!context.sc().isStopped() && System.nanoTime() < deadline) {
      Thread.sleep(TO_SETTLE.toMillis());
      int before = executors;
      // Spark lists the driver too.
      executors = context.sc().statusTracker().getExecutorInfos().length - 1;
      if (executors > 0 && executors == before) {
        break;
      }
    }
    return executors > 0 || context.sc().isStopped();
  }

  private static JavaSparkContext register(String master, SparkConf settings)
      throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TO_REGISTER.toNanos();
    requireListening(master);
    FutureTask<JavaSparkContext> starting = new FutureTask<>(() -> new JavaSparkContext(settings));
    Thread thread = new Thread(starting, "tricover-register");
    thread.setDaemon(true);
    thread.start();
    try {
      return starting.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw unreachable(master, "no master of this Spark's version answers there", e);
    } catch (ExecutionException e) {
      throw new IOException(SparkFailures.sentence(e), e);
    }
  }

  /** A standalone URL may list several masters, of which one will do. */
  private static void requireListening(String master) throws IOException {
    String[] addresses = master.substring(SCHEME.length()).split(",", -1);
    for (int i = 0; i < addresses.length; i++) {
      try (Socket socket = new Socket()) {
        URI uri = new URI(SCHEME + addresses[i]);
        socket.connect(
            new InetSocketAddress(uri.getHost(), uri.getPort()),
            (int) TO_CONNECT.toMillis() / addresses.length);
        return;
      } catch (URISyntaxException | IllegalArgumentException e) {
        throw new IOException("a standalone master is spark://HOST:PORT, not " + master + ".", e);
      } catch (IOException e) {
        if (i == addresses.length - 1) {
          throw unreachable(
              master, e instanceof UnknownHostException ? "unknown host" : e.getMessage(), e);
        }
      }
    }
  }

  private static IOException unreachable(String master, @Nullable String why, Exception cause) {
    return new IOException(
        "cannot reach the Spark master at " + master + " (" + why + "); check that it runs there.",
        cause);
  }
}
