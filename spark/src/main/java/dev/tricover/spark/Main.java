package dev.tricover.spark;

import dev.tricover.spark.internal.submit.Submit;
import java.util.List;

/**
 * The main class of {@code tricover-spark-all.jar}, for services that ask for one by name. It
 * prints what {@code tricover count --algorithm cetc-dm} would; {@code --help} lists its options.
 * Programs call {@link SparkTriangles} instead.
 */
public final class Main {
  private Main() {}

  /** Starts Spark, counts, and stops it. Exits with 1 on failure, and with 2 on wrong usage. */
  public static void main(String[] args) {
    int status = Submit.run(List.of(args), System.out, System.err);
    // On YARN, even System.exit(0) marks the application as failed.
    if (status != 0) {
      System.exit(status);
    }
  }
}
