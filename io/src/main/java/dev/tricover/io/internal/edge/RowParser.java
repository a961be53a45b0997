package dev.tricover.io.internal.edge;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.Blanks;
import dev.tricover.io.internal.text.Block;
import dev.tricover.io.internal.text.Blocks;
import dev.tricover.io.internal.text.Dialect;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.NumberScanner;
import dev.tricover.io.internal.text.StreamBlocks;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Parses rows that do not depend on each other, so that any worker can take any block. */
public abstract class RowParser {
  /** Counts the rows since it was last drained, by their lines within what was last parsed. */
  protected final Ledger ledger = new Ledger();

  private final Dialect dialect;
  private final Fields fields;
  private final @Nullable NumberScanner scanner;

  /** Takes the scanner for the fast path, or null where rows need a closer look. */
  protected RowParser(Dialect dialect, @Nullable NumberScanner scanner) {
    this.dialect = dialect;
    this.fields = new Fields(dialect);
    this.scanner = scanner;
  }

  /** Takes rows from the fast path, two numbers each, or returns false to get them as fields. */
  protected abstract boolean numbers(int[] ends, int count);

  /** Takes one row, which lies in {@code bytes} from {@code from} to {@code to}. */
  protected abstract void row(Fields row, byte[] bytes, int from, int to) throws BadRow;

  public final Dialect dialect() {
    return dialect;
  }

  /** Returns the ledger of the rows that were last parsed. Its lines count from their first. */
  public final Ledger drainLedger() {
    return ledger.drain();
  }

  /**
   * Parses whole rows of UTF-8, and returns the number of their lines. Only the last row of a file
   * may come without its line end.
   */
  public final int parse(byte[] bytes, int from, int to) throws BadRow {
    int terminated = Blanks.afterLastLine(bytes, from, to);
    int lines = 0;
    try {
      for (int at = from; at < to; ) {
        ledger.at(lines + 1L);
        if (scanner != null) {
          int next = scanner.scan(bytes, at, terminated);
          if (next > at && numbers(scanner.ends(), scanner.count())) {
            ledger.count(Ledger.Reason.DATA, scanner.count() / 2);
            lines += scanner.count() / 2;
            at = next;
            continue;
          }
        }
        int next = fields.split(bytes, at, to);
        row(fields, bytes, at, next);
        lines += fields.lines();
        at = next;
      }
    } catch (BadRow e) {
      throw e.after(lines);
    }
    return lines;
  }

  public final int parse(Block block) throws BadRow {
    int lines = parse(block.bytes(), block.from(), block.to());
    if (block.isOverlong()) {
      throw BadRow.tooLong(Limits.ROW_BYTES).after(lines);
    }
    return lines;
  }

  /** Parses the rest of an input on this thread, given its first line, and returns its ledger. */
  public final Ledger parse(Input in, long firstLine) throws IOException {
    Blocks blocks = new StreamBlocks(in, dialect, Limits.ROW_BYTES);
    Block block = new Block();
    Ledger all = new Ledger();
    long line = firstLine;
    try {
      while (blocks.next(block)) {
        int lines = parse(block);
        all.add(drainLedger(), line - 1);
        line += lines;
      }
    } catch (BadRow e) {
      throw e.in(in.name(), line);
    }
    return all;
  }
}
