package dev.tricover.spark.internal.input;

import dev.tricover.spark.internal.fragment.Fragment;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one task read.
 *
 * @param numbered the edges between plain whole numbers, which are their keys
 * @param named the other edges, whose keys are places in {@code names}
 * @param checksum the same for the same rows in any order
 * @param reports what the task's reader has to tell the driver
 */
public record Part(
    List<Fragment> numbered,
    List<Fragment> named,
    List<String> names,
    Witnesses witnesses,
    RowCounts rows,
    long checksum,
    List<? extends Serializable> reports)
    implements Serializable {

  static Part of(Fragment fragment) {
    return new Part(
        List.of(fragment), List.of(), List.of(), new Witnesses(), RowCounts.NONE, 0, List.of());
  }

  long edgeEnds() {
    return Stream.concat(numbered.stream(), named.stream())
        .mapToLong(fragment -> fragment.rows().entryCount())
        .sum();
  }
}
