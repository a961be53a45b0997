package dev.tricover.spark.internal.input;

import dev.tricover.internal.generate.Mix;
import dev.tricover.io.internal.names.EndpointSink;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.spark.internal.fragment.FragmentCollector;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers one task's rows into a {@link Part}. */
public final class PartCollector implements EndpointSink {
  private final FragmentCollector numbered = new FragmentCollector();
  private final FragmentCollector named = new FragmentCollector();
  private final Map<String, Integer> places = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final Witnesses witnesses = new Witnesses();
  private long pairs;
  private long loops;
  private long checksum;

  /** Whether an edge's first end waits for its second. */
  private boolean waiting;

  /** That end: a number, or else the place of a name. */
  private long first;

  private boolean firstIsNumber;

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
      witnesses.see(name, bytes, from, to);
    }
  }

  @Override
  public void alone() {
    (firstIsNumber ? numbered : named).add(first, first);
    checksum += Mix.of(hash(first, firstIsNumber));
    waiting = false;
  }

  public Part part(List<? extends Serializable> reports) {
    return new Part(
        numbered.drain(),
        named.drain(),
        names,
        witnesses,
        new RowCounts(pairs, loops),
        checksum,
        reports);
  }

  private void end(long value, boolean isNumber) {
    waiting = !waiting;
    if (waiting) {
      first = value;
      firstIsNumber = isNumber;
      return;
    }
    pairs++;
    checksum += Mix.of(Mix.of(hash(first, firstIsNumber)) + hash(value, isNumber));
    loops += first == value && firstIsNumber == isNumber ? 1 : 0;
    if (firstIsNumber && isNumber) {
      numbered.add(first, value);
    } else {
      named.add(asName(first, firstIsNumber), asName(value, isNumber));
    }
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
    return names.size() - 1;
  }
}
