package dev.tricover.io.internal.names;

import dev.tricover.io.internal.text.WholeNumbers;
import java.util.HashMap;
import java.util.Map;

/** The names of a subgraph's vertices, which are renumbered from 0. */
public final class SubgraphNames implements VertexNames {
  /** For each vertex, its number in the larger graph. */
  public final int[] members;

  private final VertexNames all;
  private final Map<String, Integer> byName = new HashMap<>();

  SubgraphNames(VertexNames all, int[] members) {
    this.all = all;
    this.members = members;
  }

  @Override
  public int count() {
    return members.length;
  }

  @Override
  public String name(int vertex) {
    return all.name(members[vertex]);
  }

  @Override
  public synchronized int vertex(String name) {
    for (int v = byName.isEmpty() ? count() - 1 : -1; v >= 0; v--) {
      byName.put(name(v), v);
    }
    // Only a whole number has other spellings.
    String whole = WholeNumbers.canonical(name);
    int respelled = whole == null || whole.equals(name) ? -1 : all.vertex(name);
    return byName.getOrDefault(respelled < 0 ? name : all.name(respelled), -1);
  }
}
