package dev.tricover.cli.comparison;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.Graph;
import dev.tricover.front.internal.child.ChildJvm;
import dev.tricover.front.internal.child.GraphStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Runs one row in a JVM of its own, with this JVM's options and class path.
 *
 * <p>No algorithm so inherits another's JIT profile or garbage, and the time limit can kill even
 * one that ignores interrupts. The graph goes through a pipe, so no file is left to clean up.
 */
final class RowProcess implements AutoCloseable {
  static final String DEBUG_PROPERTY = "tricover.debug";

  /** Options that only one JVM at a time can have, as they listen on a port. */
  private static final Pattern NOT_INHERITED =
      Pattern.compile("-agentlib:jdwp|-Xrunjdwp|-Dcom\\.sun\\.management\\.jmxremote");

  /** Starting up is not charged to the row, but must not hang either. */
  private static final long START_NANOS = TimeUnit.MINUTES.toNanos(2);

  /** The exit codes after SIGHUP, SIGINT and SIGTERM. */
  private static final Set<Integer> SIGNALLED = Set.of(129, 130, 143);

  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final String INCUBATOR_WARNING = "WARNING: Using incubator modules: ";
  private static final String ENDED = "ended";

  private final TimedGraph subject;
  private final Contestant contestant;
  private final long limitNanos;
  private final Process process;
  private final BlockingQueue<String> reports = new LinkedBlockingQueue<>();
  private @Nullable Timing timing;

  /** Starts the JVM. What it prints besides its reports goes to {@code otherOutput}. */
  RowProcess(
      TimedGraph subject,
      Contestant contestant,
      TimingSettings settings,
      boolean debug,
      Consumer<String> otherOutput)
      throws IOException {
    this.subject = subject;
    this.contestant = contestant;
    this.limitNanos =
        settings.limitSeconds() == 0 ? Long.MAX_VALUE : (long) (settings.limitSeconds() * 1e9);
    this.process =
        ChildJvm.builder(command(RowMain.arguments(subject, contestant, settings), debug)).start();
    Thread reader = new Thread(() -> readOutput(otherOutput), "tricover-row");
    reader.setDaemon(true);
    reader.start();
  }

  /** Sends the graph, and waits until the row has finished, failed or run out of time. */
  Row measure(Graph graph) throws InterruptedException {
    try {
      GraphStream.write(graph, process.getOutputStream());
    } catch (IOException e) {
      // The JVM has ended early, and its output or its exit code says why.
    }
    long start = System.nanoTime();
    long allowed = START_NANOS;
    while (true) {
      String report = reports.poll(allowed - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
      if (report == null) {
        return row(Row.Status.TIMEOUT, "");
      } else if (report.equals(RowMain.READY)) {
        start = System.nanoTime();
        allowed = limitNanos;
      } else if (report.startsWith(RowMain.TIMING)) {
        timing = Timing.parse(report.substring(RowMain.TIMING.length()));
      } else if (report.equals(RowMain.DONE)) {
        letExit();
        return row(Row.Status.OK, "");
      } else if (report.startsWith(RowMain.FAULT)) {
        return row(Row.Status.FAILED, report.substring(RowMain.FAULT.length()));
      } else if (report.equals(ENDED)) {
        letExit();
        String code = process.isAlive() ? "" : " with exit code " + process.exitValue();
        return row(Row.Status.FAILED, "its JVM ended early" + code);
      }
    }
  }

  /** Returns whether a signal ended the JVM, as Ctrl-C does to a terminal's whole job. */
  boolean wasSignalled() {
    return !process.isAlive() && SIGNALLED.contains(process.exitValue());
  }

  /** Kills the JVM and any process that it started, and waits until it has gone. */
  @Override
  public void close() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  /**
   * Gives the JVM's shutdown hooks a moment, since a profiler writes its file in one. Its input is
   * closed first, as a JVM lingers while one of its threads waits to read.
   */
  private void letExit() throws InterruptedException {
    try {
      process.getOutputStream().close();
    } catch (IOException e) {
      // It has gone already.
    }
    process.waitFor(5, TimeUnit.SECONDS);
  }

  private Row row(Row.Status status, String fault) {
    if (timing != null && timing.triangles() != subject.triangles()) {
      String counts = "it counted " + timing.triangles() + ", and auto " + subject.triangles();
      return new Row(subject, contestant, Row.Status.MISMATCH, timing, counts);
    }
    return new Row(subject, contestant, status, timing, fault);
  }

  private void readOutput(Consumer<String> otherOutput) {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line; (line = lines.readLine()) != null; ) {
        int mark = line.indexOf(RowMain.MARK);
        if (mark != 0 && !line.startsWith(INCUBATOR_WARNING)) {
          otherOutput.accept(mark < 0 ? line : line.substring(0, mark));
        }
        if (mark >= 0) {
          reports.add(line.substring(mark + RowMain.MARK.length()));
        }
      }
    } catch (IOException e) {
      // Killing the JVM closes the stream, and that is its end like any other.
    } finally {
      reports.add(ENDED);
    }
  }

  private static List<String> command(List<String> arguments, boolean debug) {
    List<String> command = new ArrayList<>();
    command.add(ChildJvm.java());
    for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      if (!NOT_INHERITED.matcher(option).lookingAt()) {
        command.add(option);
      }
    }
    // The Vector API is slow to load, and so pays only where a count is repeated, as here.
    if (ModuleFinder.ofSystem().find(VECTOR_MODULE).isPresent()) {
      command.add("--add-modules=" + VECTOR_MODULE);
    }
    command.add("-D" + DEBUG_PROPERTY + "=" + debug);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), RowMain.class.getName()));
    command.addAll(arguments);
    return command;
  }
}
