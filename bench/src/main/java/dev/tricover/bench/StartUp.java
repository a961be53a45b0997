package dev.tricover.bench;

import dev.tricover.bench.peers.Finished;
import dev.tricover.bench.peers.Locations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Times {@code ./tricover count} on a small file beside a JVM that prints one line, in turns. */
@Command(name = "bench/run StartUp", mixinStandardHelpOptions = true)
public final class StartUp implements Callable<Integer> {
  private static final int RUNS = 31;

  @Parameters(paramLabel = "FILE", description = "A small graph, such as karate.")
  private Path file = Path.of("");

  /** The bare program. */
  public static final class OneLine {
    private OneLine() {}

    public static void main(String[] args) {
      System.out.println("one line");
    }
  }

  public static void main(String[] args) {
    System.exit(new CommandLine(new StartUp()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    Path classes = Locations.checkout().resolve("bench/target/classes");
    List<String> names = List.of("bare java", "count", "count --json");
    List<List<Object>> commands =
        List.of(
            List.of(Locations.java(), "-cp", classes, OneLine.class.getName()),
            List.of(Locations.launcher(), "count", file),
            List.of(Locations.launcher(), "count", file, "--json"));
    double[][] seconds = new double[commands.size()][RUNS];
    for (int run = 0; run < RUNS; run++) {
      for (int i = 0; i < commands.size(); i++) {
        seconds[i][run] = Finished.run(1, commands.get(i).toArray()).seconds();
      }
    }
    System.out.println(Markdown.header("command", "median, ms", "÷ bare java"));
    double bare = Averages.median(seconds[0]);
    for (int i = 0; i < commands.size(); i++) {
      double median = Averages.median(seconds[i]);
      System.out.println(Markdown.row(names.get(i), 1000 * median, median / bare));
    }
    return 0;
  }
}
