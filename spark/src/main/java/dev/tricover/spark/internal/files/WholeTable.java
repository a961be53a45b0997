package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.EdgeTables;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.table.TableLayout;
import java.io.IOException;

/**
 * A table that cannot be cut: it is compressed, in another encoding, or has line ends in quotes.
 */
record WholeTable(StoredFile file, TableLayout layout) implements FilePiece {
  @Override
  public long size() {
    return file.size();
  }

  @Override
  public PieceOutcome read(OpenFile in, EdgeSink sink) throws IOException {
    return new PieceOutcome.Read(0, EdgeTables.parse(in.from(0), file.name(), layout, sink));
  }
}
