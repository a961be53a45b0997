package dev.tricover.spark.internal.input;

import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.io.internal.text.Blanks;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The batches of one partition of a DataFrame, whose two cells are longs or the bytes of names. */
final class FrameBatches implements Iterator<EdgeBatch> {
  private final Iterator<Row> rows;
  private final Deque<EdgeBatch> full = new ArrayDeque<>();
  private final BatchCollector collector;
  private boolean begun;

  FrameBatches(Iterator<Row> rows, long fullLoad) {
    this.rows = rows;
    collector = new BatchCollector(fullLoad, full::add);
  }

  /** Even an empty partition has a batch. */
  @Override
  public boolean hasNext() {
    return !begun || rows.hasNext();
  }

  @Override
  public EdgeBatch next() {
    begun = true;
    while (full.isEmpty() && rows.hasNext()) {
      Row row = rows.next();
      boolean hasSource = take(row.get(0));
      boolean hasTarget = take(row.get(1));
      if (hasSource && hasTarget) {
        collector.join(Direction.FORWARD, 1);
      } else if (hasSource || hasTarget) {
        collector.alone();
      }
    }
    return full.isEmpty() ? collector.drain(List.of()) : full.remove();
  }

  /** Passes a cell on, and returns false instead if it is null or blank. */
  private boolean take(@Nullable Object cell) {
    if (cell instanceof Long number) {
      collector.number(number);
      return true;
    }
    if (!(cell instanceof byte[] name) || Blanks.trimStart(name, 0, name.length) == name.length) {
      return false;
    }
    if (!Encodings.isUtf8(name, 0, name.length)) {
      // Such bytes could not come back as the same string.
      throw new IllegalArgumentException("A name is not valid UTF8. Decode the column first.");
    }
    try {
      collector.name(name);
      return true;
    } catch (BadRow e) {
      throw new IllegalArgumentException(e.reason(), e);
    }
  }
}
