package dev.tricover.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Scratch space for each worker of a team, made by that worker when it first asks. */
public final class PerWorker<T> {
  private final AtomicReferenceArray<@Nullable T> values;
  private final IntFunction<T> factory;

  public PerWorker(Team team, Supplier<T> factory) {
    this(team.size(), worker -> factory.get());
  }

  private PerWorker(int workers, IntFunction<T> factory) {
    this.values = new AtomicReferenceArray<>(workers);
    this.factory = factory;
  }

  /** Returns scratch space whose factory is told the worker's number. */
  public static <T> PerWorker<T> numbered(Team team, IntFunction<T> factory) {
    return new PerWorker<>(team.size(), factory);
  }

  public T get(int worker) {
    T value = values.get(worker);
    if (value == null) {
      value = factory.apply(worker);
      values.set(worker, value);
    }
    return value;
  }

  /** Returns the values that were made, in worker order. Call it between loops. */
  public List<T> made() {
    List<T> made = new ArrayList<>();
    for (int worker = 0; worker < values.length(); worker++) {
      T value = values.get(worker);
      if (value != null) {
        made.add(value);
      }
    }
    return made;
  }
}
