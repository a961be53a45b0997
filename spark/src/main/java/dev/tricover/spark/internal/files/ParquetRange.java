package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.parquet.ParquetTable;
import dev.tricover.io.internal.parquet.Storage;
import dev.tricover.io.internal.table.rows.EdgeColumns;
import java.io.IOException;
import org.apache.hadoop.fs.FSDataInputStream;

/** The row groups of a Parquet file that start from {@code from} up to {@code to}. */
record ParquetRange(StoredFile file, EdgeColumns columns, long from, long to) implements Piece {
  private record Stored(FSDataInputStream in, long size) implements Storage {
    @Override
    public void read(long position, byte[] into, int offset, int length) throws IOException {
      in.readFully(position, into, offset, length);
    }
  }

  static ParquetTable open(StoredFile file, FSDataInputStream in) throws IOException {
    return new ParquetTable(file.name(), new Stored(in, file.size()));
  }

  @Override
  public long size() {
    return to - from;
  }

  @Override
  public Outcome read(FSDataInputStream in, EdgeSink sink) throws IOException {
    return new Outcome.Read(0, open(file, in).read(columns, from, to, sink, bytes -> {}));
  }
}
