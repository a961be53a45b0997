package dev.tricover.spark.internal.submit;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** Starts Spark for one count. Settings from {@code spark-submit} or {@code -Dspark.*} prevail. */
public final class Driver {
  private static final String STANDALONE = "spark://";
  private static final String LOOPBACK = "127.0.0.1";

  /** Spark itself would try a dead master for a minute, and then fail obscurely. */
  private static final Duration TO_CONNECT = Duration.ofSeconds(10);

  private static final Duration TO_REGISTER = Duration.ofSeconds(40);
  private static final Duration TO_GET_EXECUTORS = Duration.ofSeconds(30);

  private Driver() {}

  /** Returns the settings for this master, with all kept on loopback where the master is local. */
  public static SparkConf settings(String master) {
    SparkConf settings =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "Tricover")
            .setIfMissing("spark.ui.enabled", "false")
            // The traffic is added up from events, and a full queue would drop some.
            .setIfMissing("spark.scheduler.listenerbus.eventqueue.capacity", "1000000");
    if (master.matches("local.*|spark://(localhost|127\\.[0-9.]+):[0-9]+")) {
      settings.setIfMissing("spark.driver.host", LOOPBACK);
      settings.setIfMissing("spark.driver.bindAddress", settings.get("spark.driver.host"));
    }
    return settings;
  }

  static JavaSparkContext start(Arguments arguments, Consumer<String> notes) throws IOException {
    String local = "local[" + arguments.threads + "]";
    String master =
        arguments.master == null ? System.getProperty("spark.master", local) : arguments.master;
    SparkConf settings = settings(master);
    if (master.startsWith("local")) {
      return new JavaSparkContext(settings);
    }
    List<String> ownJar = List.of(JavaSparkContext.jarOfClass(Driver.class));
    settings.setIfMissing("spark.jars", String.join(",", ownJar));
    JavaSparkContext context =
        master.startsWith(STANDALONE) ? register(master, settings) : new JavaSparkContext(settings);
    CompletableFuture.delayedExecutor(TO_GET_EXECUTORS.toSeconds(), TimeUnit.SECONDS)
        .execute(
            () -> {
              if (!context.sc().isStopped()
                  && context.sc().statusTracker().getExecutorInfos().length < 2) {
                notes.accept("Still waiting for " + master + " to give this count an executor.");
              }
            });
    return context;
  }

  private static JavaSparkContext register(String master, SparkConf settings) throws IOException {
    long deadline = System.nanoTime() + TO_REGISTER.toNanos();
    requireListening(master);
    FutureTask<JavaSparkContext> starting = new FutureTask<>(() -> new JavaSparkContext(settings));
    Thread thread = new Thread(starting, "tricover-register");
    thread.setDaemon(true);
    thread.start();
    try {
      return starting.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw unreachable(master, "no Spark 4 master answers there", e);
    } catch (ExecutionException e) {
      throw new IOException(Failures.sentence(e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted.", e);
    }
  }

  /** A standalone URL may list several masters, of which one will do. */
  private static void requireListening(String master) throws IOException {
    String[] addresses = master.substring(STANDALONE.length()).split(",", -1);
    for (int i = 0; i < addresses.length; i++) {
      try (Socket socket = new Socket()) {
        URI uri = new URI(STANDALONE + addresses[i]);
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
