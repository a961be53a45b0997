package dev.tricover.cli.distributed;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.Graph;
import dev.tricover.cli.failure.CommandFailure;
import dev.tricover.cli.failure.UsageException;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.Inputs;
import dev.tricover.internal.distributed.GraphStream;
import dev.tricover.internal.distributed.Message;
import dev.tricover.internal.distributed.SparkJvm;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counts on Spark, in a {@link SparkProcess}. The child's standard input stays open, and it ends
 * when that closes, however this JVM ends.
 */
public final class DistributedCount {
  /** The name that {@code --algorithm} takes. */
  public static final String NAME = "cetc-dm";

  /** An address such as hdfs://host/edges or file:/edges, or a pattern such as part-*. */
  private static final Pattern HADOOP_PATH = Pattern.compile("^[a-zA-Z][\\w+.-]+:/|[*?\\[{]");

  /** How Spark ends a JVM that has run out of memory, and how the system does. */
  private static final List<Integer> OUT_OF_MEMORY = List.of(52, 137);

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
    // This refuses a bad option here, before any build or download.
    arguments.addAll(command.readerOptions().options().arguments());
    if (command.debug()) {
      arguments.add("--debug");
    }
    boolean shared = command.inputs().stream().allMatch(this::isShared);
    if (!shared
        && options.writesVertices()
        && command.inputs().stream().noneMatch(this::isAbsent)) {
      throw new UsageException(SparkJvm.VERTICES_NEED_TABLES);
    }
    long start = System.nanoTime();
    Graph graph = shared ? null : command.load().graph();
    BigDecimal readHere = BigDecimal.valueOf(graph == null ? 0 : System.nanoTime() - start, 9);
    if (graph == null) {
      arguments.add("--");
      arguments.addAll(command.inputs());
    } else {
      arguments.add(SparkJvm.PIPED_GRAPH);
    }
    Process child = SparkProcess.start(command, arguments, options.isLocal());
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
    if (Inputs.isGenerated(input)
        || input.equals(Inputs.STANDARD_INPUT)
        || Stream.of("/dev/fd/", "/dev/stdin", "/proc/").anyMatch(input::startsWith)) {
      return false;
    }
    File file = new File(input);
    return file.exists() ? file.isFile() || file.isDirectory() : HADOOP_PATH.matcher(input).find();
  }

  /** Returns whether an input is a file's name that nothing has, which loading will report. */
  private boolean isAbsent(String input) {
    return !isShared(input)
        && !Inputs.isGenerated(input)
        && !input.equals(Inputs.STANDARD_INPUT)
        && !new File(input).exists();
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
        command.console().relay(line);
      } else if (take(message)) {
        return;
      }
    }
    int status = child.onExit().join().exitValue();
    throw new CommandFailure(
        "Spark's JVM ended with status "
            + status
            + (OUT_OF_MEMORY.contains(status)
                ? ", as it does when memory runs out. Try more --partitions."
                : " before the count did. --debug shows its log."));
  }

  /** Acts on a message, and returns whether it was the last. */
  private boolean take(Message message) {
    switch (message.kind()) {
      case NOTE -> command.note(message.text());
      case WARNING -> command.warn(message.text());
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
