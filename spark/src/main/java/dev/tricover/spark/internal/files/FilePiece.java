package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.edge.EdgeSink;
import java.io.IOException;
import java.io.Serializable;

/** A file, or a part of one, that a task can read without the rest. */
interface FilePiece extends Serializable {
  StoredFile file();

  /** Returns about how many stored bytes it has. */
  long size();

  /** Reads it from the open file. An exception's message is a sentence for the user. */
  PieceOutcome read(OpenFile in, EdgeSink sink) throws IOException;
}
