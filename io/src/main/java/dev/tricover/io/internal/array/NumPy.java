package dev.tricover.io.internal.array;

import dev.tricover.io.internal.array.SparseArray.Packing;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.source.CheckedZip;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists the arrays of NumPy's files. An .npz is a zip of .npy files, several of which may make up
 * one sparse matrix: {@code data}, {@code shape} and its indexes, with any common prefix.
 */
final class NumPy {
  private static final List<String> SPARSE_ENTRIES =
      List.of(
          "data",
          "shape",
          "format",
          "_is_array",
          "indptr",
          "indices",
          "row",
          "col",
          "coords",
          "offsets");

  private final Map<String, NpyFile> files = new LinkedHashMap<>();

  private NumPy() {}

  /** Returns the arrays of an .npz file by name. */
  static Map<String, StoredArray> bundled(CheckedZip zip) throws IOException, BadRow {
    NumPy bundle = new NumPy();
    for (String entry : zip.names()) {
      long size;
      try (InputStream in = zip.open(entry)) {
        size = in.transferTo(OutputStream.nullOutputStream());
      }
      bundle.files.put(entry.replaceFirst("\\.npy$", ""), NpyFile.of(() -> zip.open(entry), size));
    }
    return bundle.arrays();
  }

  private Map<String, StoredArray> arrays() throws IOException, BadRow {
    Map<String, StoredArray> arrays = new LinkedHashMap<>();
    for (String name : List.copyOf(files.keySet())) {
      String prefix = name.replaceFirst("shape$", "");
      Packing packing = name.endsWith("shape") ? packing(prefix) : null;
      if (packing != null) {
        arrays.put(
            prefix.isEmpty() ? "matrix" : prefix.replaceFirst("[._]$", ""),
            sparse(prefix, packing));
        SPARSE_ENTRIES.forEach(entry -> files.remove(prefix + entry));
      }
    }
    files.forEach((name, file) -> arrays.putIfAbsent(name, file.array()));
    return arrays;
  }

  private @Nullable Packing packing(String prefix) throws IOException, BadRow {
    NpyFile format = files.get(prefix + "format");
    if (!files.containsKey(prefix + "data")) {
      return null;
    } else if (format == null || format.values() == null) {
      return files.containsKey(prefix + "indptr")
          ? Packing.CSR
          : files.containsKey(prefix + "row") ? Packing.COO : null;
    }
    try (VectorCursor word = format.values().open()) {
      String name = word.next().text();
      return Stream.of(Packing.values())
          .filter(packing -> packing.name().equalsIgnoreCase(name))
          .findFirst()
          .orElse(null);
    }
  }

  private StoredArray sparse(String prefix, Packing packing) throws IOException, BadRow {
    StoredVector shape = numbers(prefix + "shape");
    if (shape.length() != 2) {
      return StoredArray.Unusable.ofDimensions((int) shape.length());
    }
    long rows;
    long columns;
    try (VectorCursor side = shape.open()) {
      rows = side.next().below(Long.MAX_VALUE);
      columns = side.next().below(Long.MAX_VALUE);
    }
    StoredVector data = numbers(prefix + "data");
    List<Long> sides = Objects.requireNonNull(files.get(prefix + "data")).shape();
    int dimensions = packing == Packing.BSR ? 3 : packing == Packing.DIA ? 2 : 1;
    if (sides.size() != dimensions || (dimensions == 3 && sides.subList(1, 3).contains(0L))) {
      throw new BadRow(
          "the values of the sparse matrix have the wrong shape, so the file is damaged.");
    }
    List<String> indexes =
        switch (packing) {
          case COO -> List.of("row", "col");
          case DIA -> List.of("offsets", "offsets");
          default -> List.of("indptr", "indices");
        };
    boolean coords = files.containsKey(prefix + "coords");
    return new SparseArray(
        rows,
        columns,
        packing,
        numbers(prefix + (coords ? "coords" : indexes.get(0))),
        coords ? numbers(prefix + "coords").from(data.length()) : numbers(prefix + indexes.get(1)),
        data,
        dimensions == 3 ? sides.get(1) : 1,
        dimensions > 1 ? sides.get(dimensions - 1) : 1);
  }

  private StoredVector numbers(String name) throws BadRow {
    NpyFile file = files.get(name);
    StoredVector values = file == null || file.byColumn() ? null : file.values();
    if (values == null || values.isText()) {
      throw new BadRow(
          "the sparse matrix lacks a plain array of numbers "
              + Messages.quote(name)
              + ". Save it as CSR with scipy.sparse.save_npz.");
    }
    return values;
  }
}
