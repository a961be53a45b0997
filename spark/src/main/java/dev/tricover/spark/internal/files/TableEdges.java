package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.table.TableLayout;
import java.util.ArrayList;
import java.util.List;

/** A text table of edges, which is cut at line ends where that is safe. */
final class TableEdges extends EdgeFile {
  private final TableLayout layout;
  private final boolean splittable;

  TableEdges(StoredFile file, TableLayout layout, boolean splittable) {
    super(file);
    this.layout = layout;
    this.splittable = splittable;
  }

  @Override
  List<FilePiece> pieces(long pieceBytes) {
    if (!splittable || provedUnsplittable() || file.size() - layout.dataOffset() <= pieceBytes) {
      return List.of(new WholeTable(file, layout));
    }
    List<FilePiece> pieces = new ArrayList<>();
    for (long from = layout.dataOffset(); from < file.size(); from += pieceBytes) {
      pieces.add(new TableRange(file, layout, from, Math.min(file.size(), from + pieceBytes)));
    }
    return pieces;
  }

  @Override
  long linesAbove(int pieces) {
    return pieces == 1 ? 0 : layout.dataLine() - 1;
  }

  @Override
  void reviewRows(Ledger rows, Notes notes) throws Refusal {
    layout.review(file.name(), rows, notes);
  }
}
