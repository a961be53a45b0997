package dev.tricover.spark.internal.files;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.ReadOptions;
import dev.tricover.io.internal.table.Columns;
import dev.tricover.io.internal.table.RowTally;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.hadoop.ParquetFileReader;

/** A Parquet file of edges, whose row groups are shared out by where they lie. */
final class ParquetEdges extends EdgeFile {
  private final Columns columns;
  private final List<String> notes;

  private ParquetEdges(StoredFile file, Columns columns, List<String> notes) {
    super(file, 1);
    this.columns = columns;
    this.notes = notes;
  }

  /** Chooses the columns as the local reader does; empty if only that one can read their type. */
  static Optional<EdgeFile> of(StoredFile file, FSDataInputStream in, ReadOptions options)
      throws GraphFormatException {
    List<ColumnDescriptor> leaves;
    try (ParquetFileReader reader = ParquetRange.open(file, in, 0, 0)) {
      leaves = reader.getFileMetaData().getSchema().getColumns();
    } catch (IOException | RuntimeException e) {
      throw ParquetRange.damaged(file, e);
    }
    List<String> names = leaves.stream().map(leaf -> String.join(".", leaf.getPath())).toList();
    if (names.size() < 2) {
      throw Messages.refusal(file.name(), "an edge needs two columns, and the table has fewer.");
    }
    Columns columns = Columns.choose(file.name(), names, options);
    boolean given = options.source() != null && options.target() != null;
    List<String> notes = given ? List.of() : List.of(columns.describe(names, names.size()));
    return ParquetRange.canRead(leaves.get(columns.source()))
            && ParquetRange.canRead(leaves.get(columns.target()))
        ? Optional.of(new ParquetEdges(file, columns, notes))
        : Optional.empty();
  }

  @Override
  List<Piece> pieces(long pieceBytes) {
    List<Piece> pieces = new ArrayList<>();
    for (long from = 0; from < file.size(); from += pieceBytes) {
      long to = Math.min(file.size(), from + pieceBytes);
      pieces.add(new ParquetRange(file, columns.source(), columns.target(), from, to));
    }
    return pieces;
  }

  @Override
  List<String> notes(RowTally rows) {
    return notes;
  }
}
