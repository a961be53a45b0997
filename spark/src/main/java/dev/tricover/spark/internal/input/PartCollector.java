package dev.tricover.spark.internal.input;

import dev.tricover.internal.generate.Mix;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Link;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.spark.internal.fragment.FragmentCollector;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers one task's rows into a {@link Part}. */
public final class PartCollector implements EdgeSink {
  private final FragmentCollector numbered = new FragmentCollector();
  private final FragmentCollector named = new FragmentCollector();
  private final Map<String, Integer> places = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final Witnesses witnesses = new Witnesses();
  private long pairs;
  private long loops;
  private long checksum;

  /** The last two names, each as a number or else as its place among the names. */
  private long first;

  private boolean firstIsNumber;
  private long second;
  private boolean secondIsNumber;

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
  public void join(Link link, double value) {
    if (link == Link.NONE) {
      addVertex(first, firstIsNumber);
      addVertex(second, secondIsNumber);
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
  }

  @Override
  public void alone() {
    addVertex(second, secondIsNumber);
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
    return names.size() - 1;
  }
}
