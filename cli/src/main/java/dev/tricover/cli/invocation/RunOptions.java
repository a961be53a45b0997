package dev.tricover.cli.invocation;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code -o} and {@code --threads}, of a command with one result: a picocli mixin. */
public final class RunOptions {
  public static final String THREADS = "--threads";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 400,
      description = "Write the result to FILE, whole or not at all.")
  private @Nullable Path output;

  @Option(
      names = THREADS,
      paramLabel = "N",
      order = 401,
      description = "Use up to N threads. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  public @Nullable Path output() {
    return output;
  }

  public int threads() {
    return threads;
  }

  void setThreads(int threads) {
    this.threads = threads;
  }
}
