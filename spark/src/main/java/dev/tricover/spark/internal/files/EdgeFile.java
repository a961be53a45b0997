package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Refusal;
import java.io.IOException;
import java.util.List;

/** One file on the driver: cuts it into pieces, and combines their outcomes. */
abstract class EdgeFile {
  final StoredFile file;

  private boolean provedUnsplittable;

  EdgeFile(StoredFile file) {
    this.file = file;
  }

  abstract List<FilePiece> pieces(long pieceBytes);

  /** Returns the lines, such as a header, that no piece counts when the file is in this many. */
  abstract long linesAbove(int pieces);

  /** Warns of the whole file, or refuses it, given all of its rows. */
  abstract void reviewRows(Ledger rows, Notes notes) throws Refusal;

  final boolean provedUnsplittable() {
    return provedUnsplittable;
  }

  /**
   * Adds the file's rows to {@code total}, or throws its first fault. Returns false if the file
   * must be read again, which is then in one piece.
   */
  boolean review(List<PieceOutcome> outcomes, Ledger total, Notes notes) throws IOException {
    Ledger ledger = new Ledger();
    long line = linesAbove(outcomes.size()) + 1;
    for (PieceOutcome outcome : outcomes) {
      if (outcome instanceof PieceOutcome.Read read) {
        ledger.add(read.ledger(), line - 1);
        line += read.lines();
      } else if (outcome instanceof PieceOutcome.BadLine bad) {
        throw Messages.refusal(file.name(), line + bad.linesBefore(), bad.reason());
      } else if (outcome instanceof PieceOutcome.Refused refused) {
        throw new IOException(refused.sentence());
      } else {
        provedUnsplittable = true;
        return false;
      }
    }
    reviewRows(ledger, notes.about(file.name()));
    total.add(ledger, 0);
    return true;
  }
}
