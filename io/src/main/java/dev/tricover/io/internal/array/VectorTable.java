package dev.tricover.io.internal.array;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.table.EndpointNames;
import dev.tricover.io.internal.table.Profile;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Vectors of one length, as the named columns of a table: {@code savez(file, src=a, dst=b)}, or the
 * {@code s} and {@code t} of MATLAB's graphs. The endpoints come first.
 */
record VectorTable(List<String> names, List<StoredVector> columns) implements StoredArray {
  /** Returns the table of a file's vectors, if two of them are named as endpoints; else null. */
  static @Nullable VectorTable among(Map<String, StoredArray> arrays, ReadOptions options) {
    Map<String, StoredVector> vectors = new LinkedHashMap<>();
    arrays.forEach(
        (name, array) -> {
          if (array instanceof DenseArray dense && dense.isVector()) {
            vectors.put(name, dense.values());
          }
        });
    Map<String, StoredVector> table = new LinkedHashMap<>();
    for (String end : endpoints(List.copyOf(vectors.keySet()), options)) {
      table.computeIfAbsent(end, vectors::get);
    }
    List<StoredVector> ends = List.copyOf(table.values());
    if (ends.size() < 2 || ends.get(0).length() != ends.get(1).length()) {
      return null;
    }
    vectors.forEach(
        (name, vector) -> {
          if (vector.length() == ends.get(0).length() && table.size() < Profile.MOST_COLUMNS) {
            table.put(name, vector);
          }
        });
    return new VectorTable(List.copyOf(table.keySet()), List.copyOf(table.values()));
  }

  /** Returns whether the endpoint columns hold ids, and not measurements, in their first rows. */
  boolean startsWithIds(int rows) throws IOException, BadRow {
    return columns.get(0).startsWithIds(rows) && columns.get(1).startsWithIds(rows);
  }

  /** Returns the name by which the user picks this part. */
  String part() {
    return names.get(0) + "+" + names.get(1);
  }

  private static List<String> endpoints(List<String> names, ReadOptions options) {
    String source = options.source();
    String target = options.target();
    EndpointNames named = EndpointNames.find(names);
    if (source != null && target != null) {
      return List.of(source, target);
    } else if (named != null && named.certainty() != EndpointNames.Certainty.NONE) {
      return List.of(names.get(named.source()), names.get(named.target()));
    }
    return List.of("s", "t");
  }
}
