package dev.tricover.io.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.edge.BlockParser;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.layout.CellTables;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.read.ParallelRows;
import dev.tricover.io.internal.read.ReadAgainException;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.table.RowReader;
import dev.tricover.io.internal.table.TableRow;
import dev.tricover.io.internal.table.UsedColumns;
import dev.tricover.io.internal.text.Blanks;
import dev.tricover.io.internal.text.Dialect;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;

/**
 * Parses JSON Lines in parallel, in blocks of whole lines. A record that spans lines may be cut by
 * the end of a block, so after any syntax error the input is read again, on one thread.
 */
final class JsonLines extends BlockParser implements TableRow {
  /** The bytes that are peeked at, for the first records that decide on the columns. */
  private static final int HEAD_BYTES = 4 << 20;

  private final List<String> keys;
  private final JsonRecord record = new JsonRecord();
  private final RowReader reader;
  private final FlatRecord flat;
  private final RowReader flatReader;

  private JsonLines(String first, List<String> keys, UsedColumns columns, EdgeSink sink) {
    super(Dialect.SPACED);
    this.keys = keys;
    this.reader = new RowReader(columns, this, sink, ledger);
    this.flat = new FlatRecord(first, keys);
    this.flatReader = new RowReader(columns, flat, sink, ledger);
  }

  /** Reads a large table of edges and returns true, or else leaves the text unread. */
  static boolean read(Input text, Reading reading) throws IOException, BadRow {
    text.peek(HEAD_BYTES);
    if (text.headIsAll() || !reading.mayReadAgain()) {
      return false;
    }
    RecordTable first;
    try (JsonTokens json = tokens(text.head(), 0, text.headLength())) {
      JsonRecord record = new JsonRecord();
      first =
          new RecordTable(
              place -> json.nextValue() ? JsonTables.entry(json, record, place) : null, reading);
    } catch (Refusal e) {
      return false;
    }
    UsedColumns columns =
        first.knowsItsKeys() ? CellTables.columns(text.name(), first, reading.tables()) : null;
    if (columns == null) {
      return false;
    }
    reading.startTable(columns);
    List<String> keys = first.profile().names();
    String line =
        new String(text.head(), 0, Blanks.lineEnd(text.head(), 0, text.headLength()), ISO_8859_1);
    Ledger ledger;
    try {
      ledger =
          ParallelRows.parse(text, 1, true, to -> new JsonLines(line, keys, columns, to), reading);
    } catch (Refusal e) {
      throw new ReadAgainException(text.name());
    }
    first.requireEdges(ledger);
    columns.review(ledger, reading.notes());
    reading.endTable(ledger);
    return true;
  }

  @Override
  public int parse(byte[] bytes, int from, int to) throws BadRow {
    int lines = 0;
    int at = from;
    int terminated = Blanks.afterLastLine(bytes, from, to);
    for (int next; at < terminated && (next = flat.scan(bytes, at, terminated)) >= 0; at = next) {
      ledger.at(++lines);
      flatReader.read();
    }
    return at == to ? lines : parseAny(bytes, at, to, lines);
  }

  private int parseAny(byte[] bytes, int from, int to, int linesBefore) throws BadRow {
    try (JsonTokens json = tokens(bytes, from, to)) {
      while (json.next() == JsonTokens.Token.OBJECT) {
        ledger.at(linesBefore + json.line());
        record.read(json);
        reader.read();
      }
      if (json.token() != JsonTokens.Token.END) {
        throw new BadRow("the value is no record.");
      }
      return linesBefore + json.linesRead();
    } catch (IOException e) {
      throw new BadRow("the block is no JSON.");
    }
  }

  @Override
  public String text(int column) {
    return record.text(keys.get(column)).strip();
  }

  private static JsonTokens tokens(byte[] bytes, int from, int to) {
    return new JsonTokens("", new ByteArrayInputStream(bytes, from, to - from), 1);
  }
}
