package dev.tricover.cli.distributed;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.Graph;
import dev.tricover.cli.CommandFailure;
import dev.tricover.cli.GraphCommand;
import dev.tricover.cli.Inputs;
import dev.tricover.internal.distributed.GraphStream;
import dev.tricover.internal.distributed.Message;
import dev.tricover.internal.distributed.SparkJvm;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counts on Spark, in a child JVM that has Spark's jars and the options that they need. The child's
 * standard input stays open, and it ends when that closes, however this JVM ends.
 */
public final class DistributedCount {
  /** The name that {@code --algorithm} takes. */
  public static final String NAME = "cetc-dm";

  /** The options of this JVM that the child gets too: memory, and properties such as Spark's. */
  private static final List<String> INHERITED = List.of("-Xmx", "-Xss", "-XX:MaxRAM", "-D");

  private final GraphCommand command;
  private final Map<String, BigDecimal> figures = new LinkedHashMap<>();

  private DistributedCount(GraphCommand command) {
    this.command = command;
  }

  /** Counts the command's input, and returns the numbers of {@code count --json} by their keys. */
  public static Map<String, BigDecimal> run(GraphCommand command, DistributedOptions options)
      throws IOException {
    return new DistributedCount(command).count(options);
  }

  private Map<String, BigDecimal> count(DistributedOptions options) throws IOException {
    List<String> arguments = new ArrayList<>(options.arguments());
    arguments.addAll(List.of("--threads", Integer.toString(command.execution().threads())));
    // Making the reader refuses a bad option here, before any build or download.
    Objects.requireNonNull(command.readerOptions().reader());
    arguments.addAll(options.readerArguments());
    if (command.debug()) {
      arguments.add("--debug");
    }
    long start = System.nanoTime();
    Graph graph =
        command.inputs().stream().allMatch(this::isShared) ? null : command.load().graph();
    BigDecimal readHere = BigDecimal.valueOf(graph == null ? 0 : System.nanoTime() - start, 9);
    if (graph == null) {
      arguments.add("--");
      arguments.addAll(command.inputs());
    } else {
      arguments.add(SparkJvm.PIPED_GRAPH);
    }
    Process child = new ProcessBuilder(childCommand(arguments)).redirectErrorStream(true).start();
    try {
      converse(child, graph);
    } finally {
      child.getOutputStream().close();
      child.onExit().join();
    }
    figures.merge("readSeconds", readHere, BigDecimal::add);
    return figures;
  }

  /** Returns whether another process can open an input: not a generator, a pipe or a device. */
  private boolean isShared(String input) {
    File file = new File(input);
    return input.contains("://")
        || (!Inputs.isGenerated(input)
            && !input.equals(Inputs.STANDARD_INPUT)
            && Stream.of("/dev/fd/", "/dev/stdin", "/proc/").noneMatch(input::startsWith)
            && (file.isFile() || file.isDirectory()));
  }

  private List<String> childCommand(List<String> arguments) throws IOException {
    List<String> words = SparkJvm.command();
    words.add("-XX:+UseParallelGC");
    if (command.debug()) {
      words.add("-Dtricover.spark.log=warn");
    }
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> INHERITED.stream().anyMatch(option::startsWith))
        .forEach(words::add);
    words.addAll(List.of("-cp", SparkClassPath.find(command.console()), SparkJvm.CHILD));
    words.addAll(arguments);
    return words;
  }

  private void converse(Process child, @Nullable Graph graph) throws IOException {
    if (graph != null) {
      try {
        GraphStream.write(graph, child.getOutputStream());
      } catch (IOException e) {
        command.note("Spark's JVM stopped taking the graph: " + e.getMessage() + ".");
      }
    }
    BufferedReader lines = child.inputReader(UTF_8);
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      Message message = Message.parse(line).orElse(null);
      if (message == null) {
        command.console().err().println(line);
      } else if (take(message)) {
        return;
      }
    }
    throw new CommandFailure(
        "Spark's JVM ended with status "
            + child.onExit().join().exitValue()
            + ", as it does when memory runs out. Try more --partitions; --debug shows its log.");
  }

  /** Acts on a message, and returns whether it was the last. */
  private boolean take(Message message) {
    switch (message.kind()) {
      case NOTE -> command.note(message.text());
      case FAILURE -> throw new CommandFailure(message.text());
      case FIGURE -> {
        String[] figure = message.text().split(" ", 2);
        figures.put(figure[0], new BigDecimal(figure[1]));
      }
      case DONE -> {}
    }
    return message.kind() == Message.Kind.DONE;
  }
}
