package dev.tricover.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TimeLeftTest {
  @Test
  void theForecastFollowsThePaceSinceTheFirstPass() {
    AtomicLong clock = new AtomicLong(77);
    TimeLeft passes = new TimeLeft(100, 1000, clock::get);
    assertThat(passes.line("Counting, pass 1 of 4", 105))
        .isEqualTo("Counting, pass 1 of 4: 10% of all");
    clock.addAndGet(TimeUnit.SECONDS.toNanos(1865));
    assertThat(passes.line("Counting, pass 2 of 4", 400))
        .isEqualTo("Counting, pass 2 of 4: 40% of all, about 1:02:10 left");
  }
}
