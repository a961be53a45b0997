package dev.tricover.bench.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.Generators;
import dev.tricover.bench.peers.PeerFiles;
import dev.tricover.cli.Main;
import dev.tricover.front.internal.child.SparkJvm;
import dev.tricover.testing.Shared;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The packaged jar on a real standalone cluster, and from the command line. Counts are the paper's.
 */
class ClusterTest {
  private static final Path JAR = LoopbackCluster.jar(Shared.projectRoot());

  /** Of each worker: more than the two that Spark assumes of a cluster it has yet to hear from. */
  private static final int CORES = 3;

  @TempDir static Path folder;
  private static LoopbackCluster cluster;
  private static Path rmat12;

  private record Ended(int status, String out, String err) {}

  @BeforeAll
  static void start() throws Exception {
    Shared.require(Files.exists(JAR), "the jar that 'mvn package' makes");
    rmat12 = folder.resolve("rmat 12.txt");
    PeerFiles.writeEdgeList(Generators.rmat(12), rmat12);
    Files.copy(JAR, Files.createDirectories(folder.resolve("spark")).resolve(JAR.getFileName()));
    cluster =
        LoopbackCluster.start(Shared.projectRoot(), folder.resolve("spark-home"), CORES, "1g");
  }

  @AfterAll
  static void stop() {
    if (cluster != null) {
      cluster.close();
    }
  }

  @Test
  void theJarRunsUnderSparkSubmitOnTheClustersCores() throws Exception {
    Path out = folder.resolve("run [1]").resolve("vertices.csv");
    Ended ended =
        run(cluster.submit("1g", List.of("--json", "--vertices", "" + out, rmat12.toString())));
    assertThat(ended.out())
        .as(ended.err())
        .contains("\"triangles\":896224,")
        .containsPattern("\"partitions\":[36],");
    long corners = 0;
    for (File part : out.toFile().listFiles((parent, name) -> name.startsWith("part-"))) {
      corners +=
          Files.readAllLines(part.toPath()).stream()
              .skip(1)
              .mapToLong(row -> Long.parseLong(row.split(",", -1)[2]))
              .sum();
    }
    assertThat(corners).isEqualTo(3 * 896_224);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void everyExchangeIsExactWithSpeculationAndAKilledExecutor() throws Exception {
    List<String> command = SparkJvm.command();
    command.addAll(LoopbackCluster.QUICK_START);
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(TroubledDriver.class.getName(), cluster.url(), JAR.toString()));
    cluster.workerIds().forEach(id -> command.add(id.toString()));
    Ended ended = run(cluster.process(command));
    assertThat(ended.out().lines())
        .as(ended.err())
        .containsExactly(
            "ALL redone true, speculated true, [4355418]",
            "FILTERED redone true, speculated true, [4355418]",
            "GRID redone true, speculated true, [4355418]");
  }

  @Test
  void theCommandLineCountsAPatternWithTheUsersSettingsAndSaysNothingElse() throws Exception {
    Path usersJar = folder.resolve("users.jar");
    new JarOutputStream(Files.newOutputStream(usersJar), new Manifest()).close();
    ProcessBuilder command = tricover(folder + "/rmat*.txt", "--master", cluster.url());
    command
        .command()
        .addAll(
            1,
            List.of(
                "-Dspark.jars=" + usersJar,
                "-Dspark.serializer=org.apache.spark.serializer.KryoSerializer"));
    Ended ended = run(command);
    assertThat(ended.status()).as(ended.err()).isZero();
    assertThat(ended.out()).isEqualTo("896224\n");
    // On a busy machine the executors are slow to start.
    assertThat(ended.err()).matches("(note: Still waiting [^\n]*\n)?");
  }

  @Test
  void theCommandLineShipsAGeneratedGraphToItsOwnSpark() throws Exception {
    ProcessBuilder command = tricover("rmat:6", "--cover", "bfs", "--exchange", "all", "--json");
    command.environment().put("JAVA_TOOL_OPTIONS", "-XX:+UseSerialGC");
    Ended ended = run(command);
    assertThat(ended.out())
        .as(ended.err())
        .contains("\"algorithm\":\"cetc-dm\"", "\"vertices\":64,\"edges\":1024,\"triangles\":9100,")
        .containsPattern("\"coverEdges\":96[01],\"shuffleBytes\":[1-9]");
    assertThat(ended.err())
        .matches("Picked up JAVA_TOOL_OPTIONS[^\n]*\nnote: [^\n]*shipped[^\n]*\n");
  }

  @Test
  void anUnreachableMasterGetsOneSentence() throws Exception {
    try (Socket reserved = new Socket()) {
      reserved.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      assertUnreachable(reserved.getLocalPort());
    }
  }

  @Tag("slow")
  @Test
  void aPortThatNeverAnswersGetsOneSentence() throws Exception {
    try (ServerSocket mute = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      assertUnreachable(mute.getLocalPort());
    }
  }

  @Test
  void sparkEndsWhenTheCommandLineIsKilled() throws Exception {
    try (ServerSocket mute = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      mute.setSoTimeout(300_000);
      Process parent = tricover("rmat:6", "--master", url(mute.getLocalPort())).start();
      mute.accept().close();
      ProcessHandle child = parent.children().findFirst().orElseThrow();
      try {
        parent.destroyForcibly();
        // An orphan that nothing reaps keeps its id, but no longer has a command.
        for (int i = 0; i < 300 && child.info().command().isPresent(); i++) {
          Thread.sleep(100);
        }
        assertThat(child.info().command()).isEmpty();
      } finally {
        child.destroyForcibly();
      }
    }
  }

  @Test
  void aReleaseWithoutSparkSaysWhatToInstall() throws Exception {
    ProcessBuilder command = tricover(rmat12.toString());
    command.environment().remove("SPARK_HOME");
    Ended ended = run(command);
    assertThat(ended.status()).isEqualTo(1);
    assertThat(ended.err()).contains("Apache Spark", "SPARK_HOME").hasLineCount(1);
  }

  private static void assertUnreachable(int port) throws Exception {
    Ended ended = run(tricover(rmat12.toString(), "--master", url(port)));
    assertThat(ended.status()).isEqualTo(1);
    assertThat(ended.out()).isEmpty();
    assertThat(ended.err())
        .contains("cannot reach the Spark master at " + url(port))
        .hasLineCount(1);
  }

  private static String url(int port) {
    return "spark://" + LoopbackCluster.HOST + ":" + port;
  }

  /** Describes the command line as a release runs it, with the cluster's folder as SPARK_HOME. */
  private static ProcessBuilder tricover(String... arguments) {
    List<String> command = new ArrayList<>(SparkJvm.command().subList(0, 1));
    command.addAll(
        List.of("-Dtricover.home=" + folder, "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Main.class.getName(), "count", "--algorithm", "cetc-dm"));
    command.addAll(List.of(arguments));
    return cluster.process(command);
  }

  private static Ended run(ProcessBuilder command) throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", "");
    Path err = Files.createTempFile(folder, "err", "");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("the process has ended").isTrue();
      return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
    }
  }
}
