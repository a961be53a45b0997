package dev.tricover.io.internal.edge;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.text.Block;
import dev.tricover.io.internal.text.Dialect;

/** Parses blocks of whole lines, on one thread, so that any worker can take any block. */
public abstract class BlockParser {
  /** Counts the rows since the last drain. Its line numbers are relative to the parsed range. */
  protected final Ledger ledger = new Ledger();

  private final Dialect dialect;

  protected BlockParser(Dialect dialect) {
    this.dialect = dialect;
  }

  /**
   * Parses whole rows of UTF-8, and returns the number of their lines. Only the last row of a file
   * may come without its line end.
   */
  public abstract int parse(byte[] bytes, int from, int to) throws BadRow;

  public int parse(Block block) throws BadRow {
    int lines = parse(block.bytes(), block.from(), block.to());
    if (block.isOverlong()) {
      throw BadRow.tooLong(rowLimit()).after(lines);
    }
    return lines;
  }

  /**
   * Is called before a block is parsed. If the input is read as a stream, these calls come one at a
   * time, in block order.
   */
  public void start(Block block) {}

  /** Returns the most bytes in a row. */
  public int rowLimit() {
    return Limits.ROW_BYTES;
  }

  public final Dialect dialect() {
    return dialect;
  }

  /** Returns the ledger of the rows that were last parsed. Its lines count from their first. */
  public final Ledger drainLedger() {
    return ledger.drain();
  }
}
