package dev.tricover.spark.internal.input;

import dev.tricover.spark.internal.fragment.Fragment;
import dev.tricover.spark.internal.fragment.FragmentCollector;
import java.io.Serializable;
import java.util.List;

/**
 * As much of a task's input as it can hold at once.
 *
 * @param numbered the edges between plain whole numbers, each of which is its own key
 * @param named the other edges, whose keys are places in {@code names}
 * @param checksum the same for the same rows in any order
 * @param reports what the task's reader has to tell the driver
 */
public record EdgeBatch(
    Fragment numbered,
    Fragment named,
    List<String> names,
    NameExamples examples,
    RowCounts rows,
    long checksum,
    List<? extends Serializable> reports)
    implements Serializable {

  static EdgeBatch of(Fragment fragment) {
    Fragment none = new FragmentCollector().drain();
    return new EdgeBatch(
        fragment, none, List.of(), new NameExamples(), RowCounts.NONE, 0, List.of());
  }

  /** Returns the edge ends that take as much memory as a name does. */
  static int loadOf(String name) {
    return 2 + name.length() / 32;
  }

  /** Returns the memory that its graph takes at the workers, in edge ends. */
  long load() {
    long ends = numbered.rows().entryCount() + named.rows().entryCount();
    long nameLoad = names.stream().mapToLong(EdgeBatch::loadOf).sum();
    return Math.max(ends, numbered.size() + nameLoad);
  }
}
