package dev.tricover.spark.internal.round;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CapacityTest {
  @Test
  void anExecutorsTasksShareItsHeap() {
    long alone = Capacity.of(8, 4L << 30, 0.6, 1).edgeEnds();
    assertThat(Capacity.of(8, 4L << 30, 0.6, 4).edgeEnds()).isEqualTo(alone / 4);
    assertThat(Capacity.of(8, 8L << 30, 0.6, 1).edgeEnds()).isGreaterThan(2 * alone);
    assertThat(Capacity.of(8, 100 << 20, 0.6, 8).edgeEnds()).isPositive();
  }

  @Test
  void tasksComeInWholeWavesOfTheCores() {
    Capacity capacity = new Capacity(6, 1000);
    assertThat(capacity.tasksFor(0)).isEqualTo(6);
    assertThat(capacity.tasksFor(5999)).isEqualTo(6);
    assertThat(capacity.tasksFor(6001)).isEqualTo(12);
  }
}
