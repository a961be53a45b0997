package dev.tricover.spark.internal.submit;

import java.io.IOException;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Starts Spark for one count. Settings from {@code spark-submit} or {@code -Dspark.*} prevail. */
public final class Driver {
  private static final String LOOPBACK = "127.0.0.1";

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
    if (isInThisJvm(master)) {
      // A task that runs out of memory would otherwise end the JVM before anyone learns why.
      settings.setIfMissing("spark.executor.killOnFatalError.depth", "0");
    }
    if (master.matches("local.*|spark://(localhost|127\\.[0-9.]+):[0-9]+")) {
      settings.setIfMissing("spark.driver.host", LOOPBACK);
      settings.setIfMissing("spark.driver.bindAddress", settings.get("spark.driver.host"));
    }
    return settings;
  }

  /** Starts the Spark that {@code spark-submit} has described, which ships this jar too. */
  static JavaSparkContext forSubmit(Consumer<String> notes) throws IOException {
    return start(settings(System.getProperty("spark.master", "local[*]")), notes);
  }

  static JavaSparkContext forChild(int threads, Consumer<String> notes) throws IOException {
    String master = System.getProperty("spark.master", "local[" + threads + "]");
    SparkConf settings = settings(master);
    // The user's own jars, such as a file system's, come beside ours.
    String jars =
        settings.get("spark.jars", "")
            + ","
            + String.join(",", JavaSparkContext.jarOfClass(Driver.class));
    return start(isInThisJvm(master) ? settings : settings.set("spark.jars", jars), notes);
  }

  private static boolean isInThisJvm(String master) {
    return master.matches("local(\\[.*)?");
  }

  private static JavaSparkContext start(SparkConf settings, Consumer<String> notes)
      throws IOException {
    return settings.get("spark.master").startsWith(StandaloneMaster.SCHEME)
        ? StandaloneMaster.join(settings, notes)
        : new JavaSparkContext(settings);
  }
}
