package dev.tricover.cli.distributed;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.Graph;
import dev.tricover.analysis.failure.CommandFailure;
import dev.tricover.analysis.failure.UsageException;
import dev.tricover.analysis.input.Inputs;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.front.internal.child.GraphStream;
import dev.tricover.front.internal.child.Message;
import dev.tricover.front.internal.child.Request;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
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
    boolean shared = command.inputs().stream().allMatch(this::isShared);
    // These refuse a bad option here, before any build or download.
    String master = options.master();
    Request request = options.request(command.source(), shared ? command.inputs() : List.of());
    if (!shared
        && request.vertices() != null
        && command.inputs().stream().noneMatch(this::isAbsent)) {
      throw new UsageException(Request.VERTICES_NEED_TABLES);
    }
    long start = System.nanoTime();
    Graph graph = shared ? null : command.source().graph();
    BigDecimal readHere = BigDecimal.valueOf(graph == null ? 0 : System.nanoTime() - start, 9);
    Process child = SparkProcess.start(command, master);
    try {
      converse(child, request, graph);
    } finally {
      end(child);
    }
    figures.merge("readSeconds", readHere, BigDecimal::add);
    return figures;
  }

  private static void end(Process child) {
    try {
      child.getOutputStream().close();
    } catch (IOException e) {
      // The child has gone with input unread, and its own failure says more than this one.
      child.destroy();
    }
    child.onExit().join();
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

  /** Returns whether an input names a file that does not exist, which loading will report. */
  private boolean isAbsent(String input) {
    return !isShared(input)
        && !Inputs.isGenerated(input)
        && !input.equals(Inputs.STANDARD_INPUT)
        && !new File(input).exists();
  }

  private void converse(Process child, Request request, @Nullable Graph graph) throws IOException {
    try {
      request.write(child.getOutputStream());
      if (graph != null) {
        GraphStream.write(graph, child.getOutputStream());
      }
    } catch (IOException e) {
      command.note("Spark's JVM stopped taking its input: " + e.getMessage() + ".");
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
