package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.edge.Ledger;
import java.io.Serializable;

/** How the reading of one {@link FilePiece} went. The driver puts a file's outcomes together. */
sealed interface PieceOutcome extends Serializable {
  /**
   * The piece was read. A {@link TableRange} gives its number of lines, and its ledger counts lines
   * from the range's start. Other pieces give 0.
   */
  record Read(long lines, Ledger ledger) implements PieceOutcome {}

  /** A row is bad, after so many lines of the piece. */
  record BadLine(long linesBefore, String reason) implements PieceOutcome {}

  /** The file is refused, in a whole sentence. */
  record Refused(String sentence) implements PieceOutcome {}

  /** Line ends proved to be no safe place to cut the file, so one task must read all of it. */
  record Unsplittable() implements PieceOutcome {}
}
