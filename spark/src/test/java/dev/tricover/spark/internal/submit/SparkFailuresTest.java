package dev.tricover.spark.internal.submit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.spark.SparkException;
import org.junit.jupiter.api.Test;

class SparkFailuresTest {
  @Test
  void aLackOfMemorySaysWhatToChangeHoweverSparkReportsIt() {
    for (Throwable failure :
        List.of(
            new SparkException("Job aborted", new OutOfMemoryError("Java heap space")),
            new SparkException("Job 3 cancelled because SparkContext was shut down"),
            new SparkException("ExecutorLostFailure. Reason: Command exited with code 52"))) {
      assertThat(SparkFailures.sentence(failure))
          .contains("memory", "--partitions")
          .hasLineCount(1);
    }
  }

  @Test
  void aJavaTooNewForHadoopSaysWhichToUse() {
    assertThat(
            SparkFailures.sentence(
                new UnsupportedOperationException("getSubject is not supported")))
        .contains("JAVA_HOME", "Java 17");
  }
}
