package dev.tricover;

import static dev.tricover.Preconditions.oneForEachSource;

import dev.tricover.internal.network.MergeException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * A graph whose vertices are known by keys of your own: longs, strings, or any objects with {@code
 * equals} and {@code hashCode}. Immutable.
 *
 * <pre>{@code
 * KeyedGraph<String> friends =
 *     KeyedGraph.<String>undirected().addEdge("Ada", "Ben").addEdge("Ben", "Cy").build();
 * Map<String, Double> clustering = friends.byKey(Clustering.of(friends.graph())::coefficient);
 * }</pre>
 *
 * <p>The vertices are exactly the keys that were added, numbered in that order. So memory follows
 * their number, and no mean includes a vertex that nobody added.
 *
 * @param <K> the type of the keys
 */
public final class KeyedGraph<K> {
  private final Network network;
  private final List<K> keys;
  private final Map<K, Integer> numbers;

  private KeyedGraph(Network network, List<K> keys, Map<K, Integer> numbers) {
    this.network = network;
    this.keys = keys;
    this.numbers = numbers;
  }

  /** Returns an empty builder of undirected edges. */
  public static <K> Builder<K> undirected() {
    return new Builder<>(false);
  }

  /** Returns an empty builder, in which an edge is an arc from its first vertex to its second. */
  public static <K> Builder<K> directed() {
    return new Builder<>(true);
  }

  /** Returns a read-only view of {@code ids} for {@link Builder#addEdges}, without copying them. */
  public static List<Long> keysOf(long[] ids) {
    return new AbstractList<>() {
      @Override
      public Long get(int index) {
        return ids[index];
      }

      @Override
      public int size() {
        return ids.length;
      }
    };
  }

  /** Returns the simple undirected graph on the vertices' numbers. */
  public Graph graph() {
    return network.graph();
  }

  /** Returns the graph with its directions and weights. */
  public Network network() {
    return network;
  }

  /** Returns the key of each vertex, as an unmodifiable list. */
  public List<K> keys() {
    return keys;
  }

  /** Returns the number of the vertex that has this key, if any. */
  public OptionalInt vertex(K key) {
    Integer number = numbers.get(key);
    return number == null ? OptionalInt.empty() : OptionalInt.of(number);
  }

  /**
   * Calls {@code result} with the number of each vertex, and returns the answers by key, as an
   * unmodifiable map in the order of {@link #keys}.
   */
  public <T> Map<K, T> byKey(IntFunction<? extends T> result) {
    Map<K, T> results = new LinkedHashMap<>();
    for (int v = 0; v < keys.size(); v++) {
      results.put(keys.get(v), result.apply(v));
    }
    return Collections.unmodifiableMap(results);
  }

  @Override
  public String toString() {
    return "Keyed" + network;
  }

  /**
   * Collects edges as {@link Network.Builder} does, and throws as it does. No key is null. Not
   * thread-safe.
   *
   * @param <K> the type of the keys
   */
  public static final class Builder<K> {
    private final boolean directed;
    private final Network.Builder edges;
    private final List<K> keys = new ArrayList<>();
    private Map<K, Integer> numbers = new HashMap<>();

    /** Whether a built graph has {@link #numbers} too, so that a new key needs a copy. */
    private boolean shared;

    private Builder(boolean directed) {
      this.directed = directed;
      this.edges = directed ? Network.directed() : Network.undirected();
    }

    /** Says how the weights of repeats become one. Otherwise they must be equal. */
    public Builder<K> merge(Merge merge) {
      edges.merge(merge);
      return this;
    }

    /** Makes a vertex, even if no edge names it. */
    public Builder<K> addVertex(K key) {
      number(key);
      return this;
    }

    /** Adds an edge without a weight. */
    public Builder<K> addEdge(K source, K target) {
      edges.addEdge(number(source), number(target));
      return this;
    }

    /** Adds an edge with a weight. */
    public Builder<K> addEdge(K source, K target, double weight) {
      edges.addEdge(number(source), number(target), weight);
      return this;
    }

    /**
     * Adds an edge from each source to the target in the same place.
     *
     * @throws IllegalArgumentException if the sizes differ
     */
    public Builder<K> addEdges(List<? extends K> sources, List<? extends K> targets) {
      oneForEachSource(sources.size(), targets.size(), "targets");
      Iterator<? extends K> target = targets.iterator();
      sources.forEach(source -> addEdge(source, target.next()));
      return this;
    }

    /**
     * Adds an edge from each source to the target in the same place, with the weight there.
     *
     * @throws IllegalArgumentException if the sizes differ, or a weight is not a finite number
     */
    public Builder<K> addEdges(
        List<? extends K> sources, List<? extends K> targets, double[] weights) {
      oneForEachSource(sources.size(), targets.size(), "targets");
      oneForEachSource(sources.size(), weights.length, "weights");
      Iterator<? extends K> source = sources.iterator();
      Iterator<? extends K> target = targets.iterator();
      for (double weight : weights) {
        addEdge(source.next(), target.next(), weight);
      }
      return this;
    }

    /** Builds the graph of all that was added so far, on every core. */
    public KeyedGraph<K> build() {
      return build(Execution.defaults());
    }

    /**
     * Builds the graph of all that was added so far, as {@link Network.Builder#build(Execution)}
     * does. A message about repeats names their keys.
     */
    public KeyedGraph<K> build(Execution execution) {
      try {
        shared = true;
        return new KeyedGraph<>(edges.build(execution), List.copyOf(keys), numbers);
      } catch (IllegalArgumentException e) {
        if (e.getCause() instanceof MergeException cause) {
          String source = String.valueOf(keys.get(cause.source));
          String target = String.valueOf(keys.get(cause.target));
          throw new IllegalArgumentException(
              cause.sentence(directed, source, target, "merge(Merge)"), e);
        }
        throw e;
      }
    }

    private int number(K key) {
      Integer known = numbers.get(Objects.requireNonNull(key, "key"));
      if (known != null) {
        return known;
      }
      numbers = shared ? new HashMap<>(numbers) : numbers;
      shared = false;
      edges.addVertex(keys.size());
      numbers.put(key, keys.size());
      keys.add(key);
      return keys.size() - 1;
    }
  }
}
