package dev.tricover.bench.spark;

import dev.tricover.front.internal.child.SparkJvm;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A real standalone Spark cluster on loopback: a master and two workers, each a process. It is made
 * of the jars that Maven got for the Spark module, and has none of Tricover's code.
 */
final class LoopbackCluster implements AutoCloseable {
  static final String HOST = "127.0.0.1";

  /** These JVMs live for seconds, and spend most of them loading and compiling Spark. */
  static final List<String> QUICK_START =
      List.of(
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:-BytecodeVerificationRemote");

  private static final int WORKERS = 2;
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final Path home;
  private final Path jar;
  private final List<Process> processes = new ArrayList<>();
  private final Thread stopAtExit = new Thread(this::stopAll);
  private String url = "";

  private LoopbackCluster(Path home, Path jar) {
    this.home = home;
    this.jar = jar;
  }

  /** Returns the self-contained jar of a checkout, which {@code mvn package} makes. */
  static Path jar(Path checkout) {
    return checkout.resolve("spark/target/tricover-spark-all.jar");
  }

  /**
   * Starts a cluster in the empty folder {@code home}, and waits until both workers have joined.
   */
  static LoopbackCluster start(Path checkout, Path home, int workerCores, String workerMemory)
      throws IOException, InterruptedException {
    Path jars = Files.createDirectories(home.resolve("jars"));
    String list = Files.readString(checkout.resolve("spark/target/spark-classpath.txt"));
    for (String each : list.strip().split(File.pathSeparator, -1)) {
      linkOrCopy(Path.of(each), jars.resolve(Path.of(each).getFileName()));
    }
    Files.writeString(home.resolve("RELEASE"), "");
    LoopbackCluster cluster = new LoopbackCluster(home, jar(checkout));
    Runtime.getRuntime().addShutdownHook(cluster.stopAtExit);
    try {
      cluster.startDaemons(workerCores, workerMemory);
      return cluster;
    } catch (IOException | InterruptedException e) {
      cluster.close();
      throw e;
    }
  }

  /** A hard link costs no space, and unlike a symbolic one, does not lead out of the folder. */
  private static void linkOrCopy(Path jar, Path place) throws IOException {
    try {
      Files.createLink(place, jar.toRealPath());
    } catch (FileSystemException otherDisk) {
      Files.copy(jar, place);
    }
  }

  String url() {
    return url;
  }

  /** Returns the process ids of the workers, whose children are their executors. */
  List<Long> workerIds() {
    return processes.stream().skip(1).map(Process::pid).toList();
  }

  /** Describes {@code spark-submit} of the self-contained jar, with a driver of 1 GB. */
  ProcessBuilder submit(String executorMemory, List<String> arguments) {
    List<String> command = SparkJvm.command();
    // The jar, which holds the log's settings, is not yet on the class path when the log starts.
    command.replaceAll(option -> option.replace("=classpath:", "=jar:" + jar.toUri() + "!/"));
    command.addAll(QUICK_START);
    command.addAll(List.of("-Xmx1g", "-cp", classPath(), "org.apache.spark.deploy.SparkSubmit"));
    command.addAll(List.of("--master", url, "--executor-memory", executorMemory, jar.toString()));
    command.addAll(arguments);
    return process(command);
  }

  /** Describes a process that finds this Spark, and that listens on loopback only. */
  ProcessBuilder process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                HOST,
                "SPARK_LOCAL_HOSTNAME",
                HOST,
                "SPARK_LOCAL_DIRS",
                home.resolve("scratch").toString(),
                "JAVA_HOME",
                System.getProperty("java.home")));
    return builder;
  }

  @Override
  public void close() {
    stopAll();
    Runtime.getRuntime().removeShutdownHook(stopAtExit);
  }

  private void startDaemons(int workerCores, String workerMemory)
      throws IOException, InterruptedException {
    launch("master", HOST, "org.apache.spark.deploy.master.Master", List.of());
    url = awaitMasterLog("Starting Spark master at (spark://\\S+)\\s");
    for (int i = 0; i < WORKERS; i++) {
      String work = home.resolve("work-" + i).toString();
      launch(
          "worker-" + i,
          // Spark speculates only on another host, and Linux has many loopback addresses.
          System.getProperty("os.name").equals("Linux") ? "127.0.0." + (i + 1) : HOST,
          "org.apache.spark.deploy.worker.Worker",
          List.of("--cores", "" + workerCores, "--memory", workerMemory, "--work-dir", work, url));
    }
    awaitMasterLog("(?s)(Registering worker.*){" + WORKERS + "}");
  }

  /** A daemon's web page cannot be turned off, so it gets a free port on loopback. */
  private void launch(String name, String host, String mainClass, List<String> arguments)
      throws IOException {
    List<String> command = SparkJvm.command();
    command.removeIf(option -> option.startsWith("-Dlog4j2."));
    command.add("-Xmx256m");
    command.addAll(List.of("-Dspark.master.rest.enabled=false", "-Dspark.worker.timeout=600"));
    command.addAll(List.of("-cp", classPath(), mainClass));
    command.addAll(List.of("--host", host, "--port", "0", "--webui-port", "0"));
    command.addAll(arguments);
    File log = home.resolve(name + ".log").toFile();
    ProcessBuilder daemon = process(command).redirectErrorStream(true).redirectOutput(log);
    // A worker's executors inherit the variable.
    daemon.environment().put("JAVA_TOOL_OPTIONS", String.join(" ", QUICK_START));
    processes.add(daemon.start());
  }

  private String classPath() {
    return home.resolve("jars") + File.separator + "*";
  }

  private String awaitMasterLog(String pattern) throws IOException, InterruptedException {
    Path log = home.resolve("master.log");
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (System.nanoTime() < deadline && processes.stream().allMatch(Process::isAlive)) {
      Matcher found = Pattern.compile(pattern).matcher(Files.readString(log));
      if (found.find()) {
        return found.group(1);
      }
      Thread.sleep(100);
    }
    throw new IOException("the cluster did not start; its master said:\n" + Files.readString(log));
  }

  /** Executors are listed first, since they leave the tree when their worker dies. */
  private void stopAll() {
    List<ProcessHandle> started =
        processes.stream()
            .flatMap(each -> Stream.concat(Stream.of(each.toHandle()), each.descendants()))
            .toList();
    started.forEach(ProcessHandle::destroyForcibly);
    processes.forEach(each -> each.onExit().join());
  }
}
