package dev.tricover.io.internal.names;

import dev.tricover.internal.network.ArcRun;
import dev.tricover.io.internal.edge.Link;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of entries in the order of the input. Entry i has the names {@code ends[2i]} and {@code
 * ends[2i + 1]}; a lone vertex is there twice, with {@link Link#NONE}.
 */
public final class Entries implements ArcRun {
  private static final List<Link> LINKS = List.of(Link.values());

  final int[] ends;
  final int from;
  int to;

  /** The ordinal of each entry's link; null where all are {@link Link#FORWARD}. */
  private final byte @Nullable [] links;

  private final double @Nullable [] values;

  /** Takes the entries whose ends lie from {@code from} to {@code to}, which are even. */
  Entries(int[] ends, int from, int to, byte @Nullable [] links, double @Nullable [] values) {
    this.ends = ends;
    this.from = from;
    this.to = to;
    this.links = links;
    this.values = values;
  }

  /** Returns the link of the entry whose first end is at this index. */
  Link link(int at) {
    return links == null ? Link.FORWARD : LINKS.get(links[at / 2]);
  }

  double value(int at) {
    return values == null ? 1 : values[at / 2];
  }

  @Override
  public int size() {
    return (to - from) / 2;
  }

  @Override
  public int source(int index) {
    int at = from + 2 * index;
    return ends[link(at) == Link.BACKWARD ? at + 1 : at];
  }

  @Override
  public int target(int index) {
    int at = from + 2 * index;
    return ends[link(at) == Link.BACKWARD ? at : at + 1];
  }

  @Override
  public boolean isMutual(int index) {
    return link(from + 2 * index) == Link.BOTH;
  }

  @Override
  public double weight(int index) {
    return value(from + 2 * index);
  }

  /** Returns how many entries are both arcs of an edge, and no loop. */
  int countMutual() {
    int count = 0;
    for (int i = 0; links != null && i < size(); i++) {
      count += isMutual(i) && source(i) != target(i) ? 1 : 0;
    }
    return count;
  }

  /** Takes out the entries that are only vertices, once those have their numbers. */
  void keepEdges() {
    if (links == null) {
      return;
    }
    int kept = from;
    for (int at = from; at < to; at += 2) {
      if (link(at) != Link.NONE) {
        ends[kept] = ends[at];
        ends[kept + 1] = ends[at + 1];
        links[kept / 2] = links[at / 2];
        if (values != null) {
          values[kept / 2] = values[at / 2];
        }
        kept += 2;
      }
    }
    to = kept;
  }
}
