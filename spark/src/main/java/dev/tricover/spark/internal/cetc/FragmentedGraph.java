package dev.tricover.spark.internal.cetc;

import dev.tricover.spark.internal.fragment.Fragment;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/** A graph as it was read: fragments that may overlap, in any partitions, and samples of them. */
public record FragmentedGraph(JavaRDD<Fragment> fragments, List<KeySample> samples) {
  /** Returns about how many edge ends the fragments have, overlaps included. */
  long edgeEnds() {
    return (long) samples.stream().mapToDouble(each -> each.keys().length * each.weight()).sum();
  }
}
