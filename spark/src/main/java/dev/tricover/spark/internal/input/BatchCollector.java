package dev.tricover.spark.internal.input;

import dev.tricover.internal.generate.Mix;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.spark.internal.fragment.FragmentCollector;
import dev.tricover.spark.internal.round.Capacity;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Gathers one task's rows into {@link EdgeBatch}s, and hands each on when it is full. */
public final class BatchCollector implements EdgeSink {
  /** Larger batches would pack little better. */
  private static final int MOST_LOAD = 1 << 23;

  private final long fullLoad;
  private final Consumer<EdgeBatch> whenFull;
  private final FragmentCollector numbered = new FragmentCollector();
  private final FragmentCollector named = new FragmentCollector();
  private final Map<String, Integer> places = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private NameExamples examples = new NameExamples();
  private long load;
  private long pairs;
  private long loops;
  private long checksum;

  /** The last two names, each as a number or else as its place among the names. */
  private long first;

  private boolean firstIsNumber;
  private long second;
  private boolean secondIsNumber;

  /** Takes the {@link #fullLoad} of the executors. */
  public BatchCollector(long fullLoad, Consumer<EdgeBatch> whenFull) {
    this.fullLoad = fullLoad;
    this.whenFull = whenFull;
  }

  /** Returns how many edge ends a batch may have. */
  public static long fullLoad(Capacity capacity) {
    return Math.min(MOST_LOAD, capacity.edgeEnds());
  }

  @Override
  public void number(long id) {
    end(id, true);
  }

  @Override
  public void text(byte[] bytes, int from, int to) {
    String name = Encodings.text(bytes, from, to);
    int known = names.size();
    end(place(name), false);
    if (names.size() > known) {
      examples.see(name, bytes, from, to);
    }
  }

  @Override
  public void join(Direction direction, double value) {
    if (direction == Direction.NONE) {
      addVertex(first, firstIsNumber);
      alone();
      return;
    }
    pairs++;
    checksum += Mix.of(Mix.of(hash(first, firstIsNumber)) + hash(second, secondIsNumber));
    loops += first == second && firstIsNumber == secondIsNumber ? 1 : 0;
    if (firstIsNumber && secondIsNumber) {
      numbered.add(first, second);
    } else {
      named.add(asName(first, firstIsNumber), asName(second, secondIsNumber));
    }
    endEntry();
  }

  @Override
  public void alone() {
    addVertex(second, secondIsNumber);
    endEntry();
  }

  /** Returns what has been gathered since the last batch, and starts afresh. */
  public EdgeBatch drain(List<? extends Serializable> reports) {
    EdgeBatch batch =
        new EdgeBatch(
            numbered.drain(),
            named.drain(),
            List.copyOf(names),
            examples,
            new RowCounts(pairs, loops),
            checksum,
            reports);
    places.clear();
    names.clear();
    examples = new NameExamples();
    load = 0;
    pairs = 0;
    loops = 0;
    checksum = 0;
    return batch;
  }

  private void endEntry() {
    load += 2;
    if (load >= fullLoad) {
      whenFull.accept(drain(List.of()));
    }
  }

  private void end(long value, boolean isNumber) {
    first = second;
    firstIsNumber = secondIsNumber;
    second = value;
    secondIsNumber = isNumber;
  }

  private void addVertex(long value, boolean isNumber) {
    (isNumber ? numbered : named).add(value, value);
    checksum += Mix.of(hash(value, isNumber));
  }

  private long hash(long value, boolean isNumber) {
    return isNumber ? value + 1 : names.get((int) value).hashCode();
  }

  private long asName(long value, boolean isNumber) {
    return isNumber ? place(Long.toString(value)) : value;
  }

  private int place(String name) {
    Integer known = places.get(name);
    if (known != null) {
      return known;
    }
    places.put(name, names.size());
    names.add(name);
    load += EdgeBatch.loadOf(name);
    return names.size() - 1;
  }
}
