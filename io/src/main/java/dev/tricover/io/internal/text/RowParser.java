package dev.tricover.io.internal.text;

import dev.tricover.io.internal.Limits;
import dev.tricover.io.internal.source.Input;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Parses rows that do not depend on each other, so that any worker can take any block. */
public abstract class RowParser {
  private final char separator;
  private final Fields fields;
  private final @Nullable NumberScanner scanner;

  /** Takes the scanner for the fast path, or null where rows need a closer look. */
  protected RowParser(char separator, @Nullable NumberScanner scanner) {
    this.separator = separator;
    this.fields = new Fields(separator);
    this.scanner = scanner;
  }

  /** Takes rows from the fast path, two numbers each, or returns false to get them as fields. */
  protected abstract boolean numbers(int[] ends, int count);

  /** Takes one row, which lies in {@code bytes} from {@code from} to {@code to}. */
  protected abstract void row(Fields row, byte[] bytes, int from, int to) throws BadRow;

  /**
   * Parses whole rows of UTF-8, and returns the number of their lines. Only the last row of a file
   * may come without its line end.
   */
  public final int parse(byte[] bytes, int from, int to) throws BadRow {
    int terminated = Blanks.afterLastLine(bytes, from, to);
    int lines = 0;
    try {
      for (int at = from; at < to; ) {
        if (scanner != null) {
          int next = scanner.scan(bytes, at, terminated);
          if (next > at && numbers(scanner.ends(), scanner.count())) {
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

  /** Parses the rest of an input on this thread, given the line on which it starts. */
  public final void parse(Input in, long firstLine) throws IOException {
    Blocks blocks = new StreamBlocks(in, separator, Limits.ROW_BYTES);
    Block block = new Block();
    long line = firstLine;
    try {
      while (blocks.next(block)) {
        line += parse(block);
      }
    } catch (BadRow e) {
      throw e.in(in.name(), line);
    }
  }

  final char separator() {
    return separator;
  }

  final int parse(Block block) throws BadRow {
    int lines = parse(block.bytes, block.from, block.to);
    if (block.overlong) {
      throw BadRow.tooLong(Limits.ROW_BYTES).after(lines);
    }
    return lines;
  }
}
