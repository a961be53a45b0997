package dev.tricover.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tricover.Execution;
import dev.tricover.internal.bridge.Teams;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

class TeamTest {
  private static final Execution FIVE = Execution.defaults().withThreads(5);

  @Test
  void handsOutEveryItemOnceUpToTheLargestCount() {
    try (Team team = Teams.open(FIVE)) {
      for (int count : new int[] {0, 1, 1 << 20, Integer.MAX_VALUE}) {
        assertThat(team.sum(count, 100_003, (worker, from, to) -> to - from)).isEqualTo(count);
      }
    }
  }

  @Test
  void leavesNoThreadRunning() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    try (Team team = Teams.open(FIVE)) {
      team.onEveryWorker(worker -> threads.add(Thread.currentThread()));
    }
    assertThat(threads).hasSize(5).filteredOn(Thread::isAlive).containsOnly(Thread.currentThread());
  }

  @Test
  void aWorkersFailureReachesTheCallerAndStopsTheOthers() {
    Error failure = new OutOfMemoryError("pretend");
    try (Team team = Teams.open(FIVE)) {
      assertThatThrownBy(
              () ->
                  team.onEveryWorker(
                      worker -> {
                        while (worker != 3) {
                          team.checkCancelled();
                        }
                        throw failure;
                      }))
          .isSameAs(failure);
    }
  }

  @Test
  void anInterruptCancelsAndStaysSet() {
    Thread caller = Thread.currentThread();
    try (Team team = Teams.open(FIVE)) {
      assertThatThrownBy(() -> team.forEach(1 << 30, 1, (worker, from, to) -> caller.interrupt()))
          .isInstanceOf(CancellationException.class);
    }
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void reportsRisingProgressOnTheCallersThread() {
    Thread caller = Thread.currentThread();
    List<Long> reports = new ArrayList<>();
    Execution listening =
        FIVE.withProgress(
            (stage, done, total) -> {
              assertThat(Thread.currentThread()).isSameAs(caller);
              reports.add(done);
            });
    try (Team team = Teams.open(listening)) {
      team.forEach("Working", 1000, 10, (worker, from, to) -> {});
    }
    assertThat(reports).isSorted().endsWith(1000L);
  }
}
