package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.parquet.ParquetTable;
import dev.tricover.io.internal.table.UsedColumns;
import java.io.IOException;

/** The row groups of a Parquet file that start from {@code from} up to {@code to}. */
record ParquetRange(StoredFile file, UsedColumns columns, long from, long to) implements FilePiece {
  @Override
  public long size() {
    return to - from;
  }

  @Override
  public PieceOutcome read(OpenFile in, EdgeSink sink) throws IOException {
    return new PieceOutcome.Read(
        0, new ParquetTable(file.name(), in).read(columns, from, to, sink));
  }
}
