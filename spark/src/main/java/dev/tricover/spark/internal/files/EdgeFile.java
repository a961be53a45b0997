package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.Notes;
import dev.tricover.io.internal.table.RowTally;
import dev.tricover.io.internal.table.TableLayout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One file on the driver: cuts it into pieces, and judges their outcomes together. */
final class EdgeFile {
  private final StoredFile file;
  private final TableLayout layout;
  private boolean splittable;

  EdgeFile(StoredFile file, TableLayout layout, boolean splittable) {
    this.file = file;
    this.layout = layout;
    this.splittable = splittable;
  }

  List<Piece> pieces(long pieceBytes) {
    long data = file.size() - layout.dataOffset();
    if (!splittable || data <= pieceBytes) {
      return List.of(new WholeTable(file, layout));
    }
    List<Piece> pieces = new ArrayList<>();
    for (long from = layout.dataOffset(); from < file.size(); from += pieceBytes) {
      pieces.add(new TableRange(file, layout, from, Math.min(file.size(), from + pieceBytes)));
    }
    return pieces;
  }

  /**
   * Adds the file's rows to {@code total}, or throws its first fault. Returns false if the file
   * must be read again, which is then in one piece.
   */
  boolean review(List<Outcome> outcomes, RowTally total, Notes notes) throws IOException {
    RowTally tally = new RowTally();
    long line = layout.dataLine();
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Read read) {
        line += read.lines();
        tally.add(read.tally());
      } else if (outcome instanceof Outcome.BadLine bad) {
        throw Messages.refusal(file.name(), line + bad.linesBefore(), bad.reason());
      } else if (outcome instanceof Outcome.Refused refused) {
        throw new IOException(refused.sentence());
      } else {
        splittable = false;
        return false;
      }
    }
    notes.addAll(layout.notes());
    notes.addAll(tally.check(file.name(), layout));
    total.add(tally);
    return true;
  }
}
