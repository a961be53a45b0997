package dev.tricover.bench.peers;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A process that has run to its end: all that it printed, and the time from start to exit. */
public record ProcessRun(String output, double seconds) {
  /** Runs a command, telling OpenMP and Parlay to use this many threads. It must exit with 0. */
  public static ProcessRun of(int threads, Object... command) throws IOException {
    List<String> words = Arrays.stream(command).map(String::valueOf).toList();
    ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
    builder.environment().put("OMP_NUM_THREADS", Integer.toString(threads));
    builder.environment().put("PARLAY_NUM_THREADS", Integer.toString(threads));
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException(String.join(" ", words) + " failed:\n" + output);
      }
      return new ProcessRun(output, (System.nanoTime() - start) / 1e9);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } finally {
      process.destroy();
    }
  }

  /**
   * Runs the checkout's command under GNU time, which adds a note for {@link #peakBytes} to read.
   */
  public static ProcessRun metered(String javaOptions, Object... arguments) throws IOException {
    Stream<Object> start =
        Stream.of(
            "env",
            "JAVA_OPTS=" + javaOptions,
            "/usr/bin/time",
            "-f",
            "note: KiB: %M",
            Locations.launcher());
    int threads = Runtime.getRuntime().availableProcessors();
    return of(threads, Stream.concat(start, Stream.of(arguments)).toArray());
  }

  /** Returns the peak resident memory of a {@link #metered} run. */
  public double peakBytes() throws IOException {
    return 1024 * least("KiB:");
  }

  /** Throws unless the number after {@code label} is within this share of Tricover's. */
  public ProcessRun agreeing(String label, double ours, double tolerance) throws IOException {
    if (!(Math.abs(least(label) - ours) <= tolerance * ours)) {
      throw new IOException("Tricover has " + ours + ", and the peer:\n" + output);
    }
    return this;
  }

  /** Returns each run of digits in a text. */
  public static LongStream wholeNumbers(String text) {
    return Pattern.compile("\\d+")
        .matcher(text)
        .results()
        .mapToLong(n -> Long.parseLong(n.group()));
  }

  /** Returns the least of the numbers that follow {@code label} in the output. */
  public double least(String label) throws IOException {
    return Pattern.compile(Pattern.quote(label) + "\\s*([0-9.]+(?:[eE][-+]?\\d+)?)")
        .matcher(output)
        .results()
        .mapToDouble(match -> Double.parseDouble(match.group(1)))
        .min()
        .orElseThrow(() -> new IOException("no '" + label + "' in:\n" + output));
  }
}
