package dev.tricover.spark.internal.files;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.Notes;
import dev.tricover.io.internal.table.RowTally;
import java.io.IOException;
import java.util.List;

/** One file on the driver: cuts it into pieces, and judges their outcomes together. */
abstract class EdgeFile {
  final StoredFile file;
  private final long firstLine;
  private boolean provedUnsplittable;

  EdgeFile(StoredFile file, long firstLine) {
    this.file = file;
    this.firstLine = firstLine;
  }

  abstract List<Piece> pieces(long pieceBytes);

  /** Returns the notes on the whole file, or refuses it, given all of its rows. */
  abstract List<String> notes(RowTally rows) throws GraphFormatException;

  final boolean provedUnsplittable() {
    return provedUnsplittable;
  }

  /**
   * Adds the file's rows to {@code total}, or throws its first fault. Returns false if the file
   * must be read again, which is then in one piece.
   */
  boolean review(List<Outcome> outcomes, RowTally total, Notes notes) throws IOException {
    RowTally tally = new RowTally();
    long line = firstLine;
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Read read) {
        line += read.lines();
        tally.add(read.tally());
      } else if (outcome instanceof Outcome.BadLine bad) {
        throw Messages.refusal(file.name(), line + bad.linesBefore(), bad.reason());
      } else if (outcome instanceof Outcome.Refused refused) {
        throw new IOException(refused.sentence());
      } else {
        provedUnsplittable = true;
        return false;
      }
    }
    notes.addAll(notes(tally));
    total.add(tally);
    return true;
  }
}
