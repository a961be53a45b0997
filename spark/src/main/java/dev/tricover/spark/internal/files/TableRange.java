package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.table.TableLayout;
import dev.tricover.io.internal.table.TableParser;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** The rows of a plain table that start at the offsets from {@code from} up to {@code to}. */
record TableRange(StoredFile file, TableLayout layout, long from, long to) implements FilePiece {
  /** A longer row, or a file whose lines end in CR alone, is left to {@link WholeTable}. */
  private static final int BUFFER_BYTES = 1 << 20;

  @Override
  public long size() {
    return to - from;
  }

  @Override
  public PieceOutcome read(OpenFile in, EdgeSink sink) throws IOException {
    long start = from == layout.dataOffset() ? from : lineStart(in, from);
    long end = lineStart(in, to);
    if (start < 0 || end < 0) {
      return new PieceOutcome.Unsplittable();
    }
    return parse(in.from(start), end - start, new TableParser(layout, sink));
  }

  /**
   * Returns the first offset from {@code offset} that follows a line feed, or -1 if none is near.
   */
  private long lineStart(OpenFile in, long offset) throws IOException {
    InputStream ahead = new BufferedInputStream(in.from(offset - 1));
    for (long next = offset; next < offset + BUFFER_BYTES; next++) {
      if (next == file.size() || ahead.read() == '\n') {
        return next;
      }
    }
    return -1;
  }

  private static PieceOutcome parse(InputStream in, long length, TableParser parser)
      throws IOException {
    byte[] buffer = new byte[(int) Math.min(BUFFER_BYTES, length)];
    Ledger ledger = new Ledger();
    long lines = 0;
    int kept = 0;
    for (long left = length; left > 0; ) {
      int wanted = (int) Math.min(buffer.length - kept, left);
      if (in.readNBytes(buffer, kept, wanted) < wanted) {
        throw new EOFException("it changed while it was being read");
      }
      left -= wanted;
      int filled = kept + wanted;
      int cut = left == 0 ? filled : afterLastFeed(buffer, filled);
      if (cut == 0) {
        return new PieceOutcome.Unsplittable();
      }
      try {
        int parsed = parser.parse(buffer, 0, cut);
        ledger.add(parser.drainLedger(), lines);
        lines += parsed;
      } catch (BadRow row) {
        return row.isOpenQuote()
            ? new PieceOutcome.Unsplittable()
            : new PieceOutcome.BadLine(lines + row.linesBefore(), row.reason());
      }
      kept = filled - cut;
      System.arraycopy(buffer, cut, buffer, 0, kept);
    }
    return new PieceOutcome.Read(lines, ledger);
  }

  private static int afterLastFeed(byte[] bytes, int length) {
    int end = length;
    while (end > 0 && bytes[end - 1] != '\n') {
      end--;
    }
    return end;
  }
}
