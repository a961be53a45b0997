package dev.tricover.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.source.BlockStream;
import dev.tricover.io.internal.source.Input;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Spells {@link CellRows} as CSV, one line for each, while it is read. So a sheet or an array gets
 * the very rules of a text: its titles, its header, its totals, and the test for a matrix.
 */
public final class CsvText extends BlockStream {
  public static final Dialect DIALECT = new Dialect(",", "", false, false);

  private static final int CHUNK = 1 << 14;

  private final String name;
  private final CellRows rows;
  private final StringBuilder text = new StringBuilder();
  private ByteBuffer bytes = ByteBuffer.allocate(0);
  private long line;

  public static Input of(String name, CellRows rows) {
    return new Input(name, new CsvText(name, rows));
  }

  private CsvText(String name, CellRows rows) {
    this.name = name;
    this.rows = rows;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!bytes.hasRemaining()) {
      text.setLength(0);
      try {
        for (List<String> row; text.length() < CHUNK && (row = rows.next()) != null; line++) {
          append(row);
        }
      } catch (BadRow e) {
        throw e.in(name, line + 1);
      }
      bytes = ByteBuffer.wrap(text.toString().getBytes(UTF_8));
    }
    int read = Math.min(length, bytes.remaining());
    bytes.get(into, offset, read);
    return text.isEmpty() ? -1 : read;
  }

  private void append(List<String> row) throws BadRow {
    int start = text.length();
    for (int column = 0; column < row.size(); column++) {
      String cell = row.get(column);
      text.append(column == 0 ? "" : ",");
      if (isPlain(cell)) {
        text.append(cell);
      } else {
        text.append('"').append(cell.replace("\"", "\"\"")).append('"');
      }
      if (text.length() - start > Limits.ROW_BYTES) {
        throw BadRow.tooLarge("the row");
      }
    }
    text.append('\n');
  }

  private static boolean isPlain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == ',' || c == '"' || c == '{' || c < ' ') {
        return false;
      }
    }
    return true;
  }
}
