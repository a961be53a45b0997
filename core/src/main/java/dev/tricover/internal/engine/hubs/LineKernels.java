package dev.tricover.internal.engine.hubs;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The one provider of vector code. It needs a JVM started with {@code --add-modules
 * jdk.incubator.vector}; without that, all is scalar.
 *
 * <p>The vector kernel takes a seventh off a count with a large matrix, but costs a third of a
 * second to load and compile. So it serves a graph that takes seconds, or a JVM that counts again.
 */
public final class LineKernels {
  static final LineKernel SCALAR = new Scalar();

  private static final long LARGE_EDGES = 1 << 25;

  /** A smaller matrix has too little work for the vector kernel ever to be compiled. */
  private static final int LEAST_HUBS = 4 * HubMatrix.STRIP;

  private static final AtomicBoolean USED_BEFORE = new AtomicBoolean();

  private LineKernels() {}

  public static LineKernel choose(long edges, int hubs) {
    boolean pays = hubs >= LEAST_HUBS && (USED_BEFORE.getAndSet(true) || edges >= LARGE_EDGES);
    return pays ? Best.KERNEL : SCALAR;
  }

  /** Returns the vector kernel, if this JVM has the Vector API. */
  static Optional<LineKernel> vector() {
    // A descriptor that requires an incubator module cannot be compiled without a warning.
    ModuleLayer.boot()
        .findModule("jdk.incubator.vector")
        .ifPresent(LineKernels.class.getModule()::addReads);
    try {
      String name = LineKernels.class.getPackageName() + ".VectorLineKernel";
      return Optional.of(
          Class.forName(name).asSubclass(LineKernel.class).getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException | LinkageError absent) {
      return Optional.empty();
    }
  }

  /** Loaded on first use. */
  private static final class Best {
    static final LineKernel KERNEL = vector().filter(LineKernel::suitsProcessor).orElse(SCALAR);
  }

  private static final class Scalar implements LineKernel {
    @Override
    public int count(long[] lines, int origin, long[] bits, char[] hubs, int from, int to) {
      int common = 0;
      for (int i = from; i < to; i++) {
        common += HubMatrix.common(lines, origin + HubMatrix.LINE_WORDS * hubs[i], bits, 0);
      }
      return common;
    }
  }
}
