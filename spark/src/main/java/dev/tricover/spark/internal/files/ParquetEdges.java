package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.table.UsedColumns;
import java.util.ArrayList;
import java.util.List;

/** A Parquet file of edges, whose row groups are shared out by where they start. */
final class ParquetEdges extends EdgeFile {
  private final UsedColumns columns;

  ParquetEdges(StoredFile file, UsedColumns columns) {
    super(file);
    this.columns = columns;
  }

  @Override
  List<FilePiece> pieces(long pieceBytes) {
    List<FilePiece> pieces = new ArrayList<>();
    for (long from = 0; from < file.size(); from += pieceBytes) {
      pieces.add(new ParquetRange(file, columns, from, Math.min(file.size(), from + pieceBytes)));
    }
    return pieces;
  }

  @Override
  long linesAbove(int pieces) {
    return 0;
  }

  @Override
  void reviewRows(Ledger rows, Notes notes) {
    columns.review(rows, notes);
  }
}
