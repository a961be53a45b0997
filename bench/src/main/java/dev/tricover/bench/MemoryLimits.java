package dev.tricover.bench;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** What a 64-byte cache line costs one thread on this machine, while every core is reading. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(MemoryLimits.LINES)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
@Threads(Threads.MAX)
@State(Scope.Thread)
public class MemoryLimits {
  static final int LINES = 1 << 16;
  private static final int LINE_INTS = 16;

  /** The memory that all threads read. Each line names the next in one random cycle. */
  @State(Scope.Benchmark)
  public static class Memory {
    @Param({"16", "64", "1024"})
    public int mebibytes;

    int[] ints = new int[0];

    @Setup
    public void link() {
      ints = new int[mebibytes << 18];
      SplittableRandom random = new SplittableRandom(1);
      for (int line = 1; line < ints.length / LINE_INTS; line++) {
        int before = random.nextInt(line) * LINE_INTS;
        ints[line * LINE_INTS] = ints[before];
        ints[before] = line * LINE_INTS;
      }
    }
  }

  private int at = new SplittableRandom().nextInt(LINES) * LINES;

  public static void main(String[] args) throws RunnerException {
    new Runner(new OptionsBuilder().include(MemoryLimits.class.getName()).build()).run();
  }

  /** Bandwidth: lines in order. */
  @Benchmark
  public int inOrder(Memory memory) {
    int[] ints = memory.ints;
    int sum = 0;
    for (int i = 0; i < LINES; i++) {
      sum += ints[(at + i * LINE_INTS) & (ints.length - 1)];
    }
    at += LINES * LINE_INTS;
    return sum;
  }

  /** Random lines whose places are known beforehand, so that the misses overlap. */
  @Benchmark
  public int atRandom(Memory memory) {
    int[] ints = memory.ints;
    int sum = 0;
    for (int i = 0; i < LINES; i++) {
      sum += ints[(((at + i) * 0x9e3779b9) >>> 4) & (ints.length - 1)];
    }
    at += LINES;
    return sum;
  }

  /** Latency: each line names the next. */
  @Benchmark
  public int chained(Memory memory) {
    int[] ints = memory.ints;
    int next = at & (ints.length - 1);
    for (int i = 0; i < LINES; i++) {
      next = ints[next];
    }
    at = next;
    return next;
  }
}
