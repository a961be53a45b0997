package dev.tricover.io.internal.parquet;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.Reading;
import dev.tricover.io.internal.format.FormatReader;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.source.Spool;
import dev.tricover.io.internal.table.Columns;
import dev.tricover.io.internal.table.RowTally;
import dev.tricover.io.internal.text.BadRow;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;

/** Reads a Parquet table with one edge in each row. */
public final class ParquetReader implements FormatReader {
  /** The length of the footer, and "PAR1". */
  private static final int TAIL_BYTES = 8;

  private static final int MAGIC = 0x31524150;
  private static final int ROWS_BETWEEN_CHECKS = 1 << 16;

  static {
    // Parquet logs through SLF4J, which otherwise prints a warning where nobody listens.
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
  }

  private final Input input;
  private final RowTally tally = new RowTally();
  private long row;

  private ParquetReader(Input input) {
    this.input = input;
  }

  public static FormatReader of(Input input) {
    return new ParquetReader(input);
  }

  @Override
  public void read(Reading reading) throws IOException {
    if (!input.has(0, "PAR1")) {
      throw Messages.refusal(
          input.name(), "this is not a Parquet file, or it is an encrypted one.");
    }
    try (Spool spool = Spool.of(input);
        RandomAccessFile file = new RandomAccessFile(spool.file(), "r")) {
      readGuarded(file, reading);
    }
    reading.addRows(tally);
  }

  private void readGuarded(RandomAccessFile file, Reading reading) throws IOException {
    try {
      read(file, reading);
    } catch (BadRow e) {
      throw Messages.refusal(input.name() + (row > 0 ? ", row " + row : ""), e.reason());
    } catch (GraphFormatException | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage with many kinds of unchecked exception.
      throw Messages.refusal(
          input.name(), "the Parquet file is damaged or cut short (" + Messages.detail(e) + ").");
    }
  }

  private void read(RandomAccessFile file, Reading reading) throws IOException, BadRow {
    FileMetaData footer = footer(file);
    List<ParquetColumn> all = ParquetColumn.of(footer.getSchema());
    List<String> names = all.stream().map(ParquetColumn::name).toList();
    if (names.size() < 2) {
      throw new BadRow("the table has fewer than two columns, and an edge needs two.");
    }
    Columns columns = Columns.choose(input.name(), names, reading.options());
    ParquetColumn source = all.get(columns.source());
    ParquetColumn target = all.get(columns.target());
    if (reading.options().source() == null || reading.options().target() == null) {
      reading.notes().add(columns.describe(names, names.size()));
    }
    EdgeCollector collector = reading.collector();
    for (RowGroup group : footer.getRow_groups()) {
      if (group.getNum_rows() > 0) {
        ColumnReader sources = open(file, group, columns.source(), source, reading);
        ColumnReader targets = open(file, group, columns.target(), target, reading);
        for (long left = group.getNum_rows(); left > 0; left--) {
          if (++row % ROWS_BETWEEN_CHECKS == 0) {
            reading.team().checkCancelled();
          }
          boolean hasSource = source.next(sources, collector, columns.named());
          boolean hasTarget = target.next(targets, collector, columns.named());
          tally.addRow(hasSource, hasTarget, collector);
        }
      }
    }
    if (row != footer.getNum_rows()) {
      throw new IOException(
          footer.getNum_rows() + " rows are declared, but " + row + " were found");
    }
  }

  private ColumnReader open(
      RandomAccessFile file, RowGroup group, int index, ParquetColumn column, Reading reading)
      throws IOException, BadRow {
    column.requireNames();
    ColumnMetaData chunk = group.getColumns().get(index).getMeta_data();
    if (chunk.getNum_values() != group.getNum_rows()) {
      throw new IOException("a column's length is not that of its row group");
    }
    reading.progress().advance(input.file() == null ? 0 : chunk.getTotal_compressed_size());
    return column.reader(new ParquetPages(file, chunk, column.definitions()));
  }

  private static FileMetaData footer(RandomAccessFile file) throws IOException {
    long end = file.length() - TAIL_BYTES;
    file.seek(Math.max(0, end));
    int length = Integer.reverseBytes(file.readInt());
    if (Integer.reverseBytes(file.readInt()) != MAGIC || length < 0 || length > end) {
      throw new IOException("its footer is missing");
    }
    byte[] footer = new byte[length];
    file.seek(end - length);
    file.readFully(footer);
    return Util.readFileMetaData(new ByteArrayInputStream(footer), Math.max(1, length));
  }
}
