package dev.tricover.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.Graph;
import dev.tricover.Triangles;
import dev.tricover.bench.graphs.GraphOptions;
import dev.tricover.bench.peers.Locations;
import dev.tricover.bench.peers.PeerFiles;
import dev.tricover.bench.spark.LoopbackCluster;
import dev.tricover.io.GraphReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Counts text files through {@code spark-submit} with a driver of 1 GB, on a standalone cluster of
 * two workers on loopback, and checks each count against the local engine.
 */
@Command(name = "bench/run SparkCluster", mixinStandardHelpOptions = true)
public final class SparkCluster implements Callable<Integer> {
  private static final int HUB_DEGREE = 1_000_000;

  @Parameters(
      paramLabel = "GRAPH",
      description = "Benchmark graphs, or hub: a wheel of a million. Default: ${DEFAULT-VALUE}.")
  private List<String> names = List.of("hub", "kron22");

  @Option(names = "--memory", description = "Of each executor. Default: ${DEFAULT-VALUE}.")
  private String memory = "3g";

  @Mixin private GraphOptions graphs = new GraphOptions();

  public static void main(String[] args) {
    System.exit(new CommandLine(new SparkCluster()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path home = Files.createTempDirectory("tricover-cluster");
    try (LoopbackCluster cluster = LoopbackCluster.start(Locations.checkout(), home, 1, memory)) {
      for (String name : names) {
        Path file = name.equals("hub") ? wheel(home.resolve("hub.txt")) : graphs.edgeList(name);
        System.out.print(name + " " + count(cluster, file));
      }
    } finally {
      PathUtils.deleteDirectory(home);
    }
    return 0;
  }

  private String count(LoopbackCluster cluster, Path file) throws IOException {
    Process submit =
        cluster
            .submit(memory, List.of("--json", file.toAbsolutePath().toString()))
            .redirectError(Redirect.INHERIT)
            .start();
    String json = new String(submit.getInputStream().readAllBytes(), UTF_8);
    long expected = Triangles.count(GraphReader.defaults().read(file).graph());
    if (!json.contains("\"triangles\":" + expected + ",")) {
      throw new IOException(file + " has " + expected + " triangles, but Spark gave: " + json);
    }
    return json;
  }

  private static Path wheel(Path file) throws IOException {
    Graph.Builder wheel = Graph.builder();
    for (int v = 1; v <= HUB_DEGREE; v++) {
      wheel.addEdge(0, v).addEdge(v, v % HUB_DEGREE + 1);
    }
    PeerFiles.writeEdgeList(wheel.build(), file);
    return file;
  }
}
