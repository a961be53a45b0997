package dev.tricover.bench.peers;

import java.nio.file.Path;

/** Where the programs are that a benchmark starts. */
public final class Locations {
  private Locations() {}

  /** Returns the root of the checkout, which {@code bench/run} passes in. */
  public static Path checkout() {
    return Path.of(System.getProperty("tricover.checkout", "."));
  }

  /** Returns the checkout's {@code ./tricover}. */
  public static Path launcher() {
    return checkout().resolve("tricover");
  }

  /** Returns the {@code java} command of the running JVM. */
  public static Path java() {
    return Path.of(System.getProperty("java.home"), "bin", "java");
  }
}
