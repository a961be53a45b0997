package dev.tricover.spark.internal.files;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.table.RowTally;
import dev.tricover.io.internal.table.TableLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A text table of edges, which is cut at line ends where that is safe. */
final class TableEdges extends EdgeFile {
  private final TableLayout layout;
  private final boolean plain;

  TableEdges(StoredFile file, TableLayout layout, boolean plain) {
    super(file, layout.dataLine());
    this.layout = layout;
    this.plain = plain;
  }

  @Override
  List<Piece> pieces(long pieceBytes) {
    if (!plain || provedUnsplittable() || file.size() - layout.dataOffset() <= pieceBytes) {
      return List.of(new WholeTable(file, layout));
    }
    List<Piece> pieces = new ArrayList<>();
    for (long from = layout.dataOffset(); from < file.size(); from += pieceBytes) {
      pieces.add(new TableRange(file, layout, from, Math.min(file.size(), from + pieceBytes)));
    }
    return pieces;
  }

  @Override
  List<String> notes(RowTally rows) throws GraphFormatException {
    return Stream.concat(layout.notes().stream(), rows.check(file.name(), layout).stream())
        .toList();
  }
}
