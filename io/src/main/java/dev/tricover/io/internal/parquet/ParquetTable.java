package dev.tricover.io.internal.parquet;

import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.source.UnreadableException;
import dev.tricover.io.internal.table.decision.Tables;
import dev.tricover.io.internal.table.profile.Column;
import dev.tricover.io.internal.table.profile.Profile;
import dev.tricover.io.internal.table.rows.RowReader;
import dev.tricover.io.internal.table.rows.TableRow;
import dev.tricover.io.internal.table.rows.UsedColumns;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;

/** A Parquet file as a table: a profile for the decision, and then its rows. */
public final class ParquetTable {
  /** The length of the footer, and "PAR1". */
  private static final int TAIL_BYTES = 8;

  private static final int MAGIC = 0x31524150;
  private static final int ROWS_BETWEEN_REPORTS = 1 << 16;

  static {
    // Parquet logs through SLF4J, which otherwise prints a warning where nobody listens.
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    // Parquet's jars are on the class path, which a named module does not read unasked.
    ParquetTable.class.getModule().addReads(ClassLoader.getSystemClassLoader().getUnnamedModule());
  }

  /** Work with the library, which reports damage with many kinds of exception. */
  private interface Step<T> {
    T run() throws IOException, BadRow;
  }

  private final String name;
  private final Storage storage;
  private final FileMetaData footer;
  private final List<ParquetColumn> leaves;

  /** The row that is being read, from 1; or 0. */
  private long row;

  /** Reads the footer. */
  public ParquetTable(String name, Storage storage) throws IOException {
    this.name = name;
    this.storage = storage;
    this.footer = guarded(this::readFooter);
    this.leaves = guarded(() -> ParquetColumn.of(footer.getSchema()));
  }

  /** Decides what each column is for. */
  public UsedColumns decide(Tables tables) throws IOException {
    List<String> names = leaves.stream().map(ParquetColumn::name).toList();
    UsedColumns inherited = tables.inherited(name, names);
    return inherited != null ? inherited : tables.decide(name, profile(names));
  }

  /**
   * Reads the row groups that start from {@code from} up to {@code to}, and returns their ledger.
   *
   * @param progress is told of the stored bytes that were read, and may end the read
   */
  public Ledger read(UsedColumns columns, long from, long to, EdgeSink sink, LongConsumer progress)
      throws IOException {
    return guarded(
        () -> {
          Ledger ledger = new Ledger();
          long before = 0;
          for (RowGroup group : footer.getRow_groups()) {
            long start = group.getNum_rows() > 0 ? ParquetPages.start(chunk(group, 0)) : 0;
            if (start < 0 || start >= storage.size()) {
              throw new IOException("a row group lies beyond its end");
            } else if (group.getNum_rows() > 0 && start >= from && start < to) {
              readGroup(group, before, new Row(columns, group), sink, ledger, progress);
            }
            before += Math.max(0, group.getNum_rows());
          }
          if (before != footer.getNum_rows()) {
            throw new IOException(
                footer.getNum_rows() + " rows are declared, but " + before + " were found");
          }
          return ledger;
        });
  }

  private void readGroup(
      RowGroup group, long before, Row cells, EdgeSink sink, Ledger ledger, LongConsumer progress)
      throws BadRow {
    RowReader reader = new RowReader(cells.columns, cells, sink, ledger);
    for (row = before + 1; row <= before + group.getNum_rows(); row++) {
      if (row % ROWS_BETWEEN_REPORTS == 0) {
        progress.accept(0);
      }
      for (ParquetCell cell : cells.needed) {
        cell.next();
      }
      reader.read();
    }
    row = 0;
    progress.accept(Math.max(0, group.getTotal_compressed_size()));
  }

  private Profile profile(List<String> names) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    int width = Math.min(leaves.size(), 2 * Profile.MOST_COLUMNS);
    for (RowGroup group : footer.getRow_groups()) {
      int first = rows.size();
      while (rows.size()
          < Math.min(Profile.ROWS, first + Math.min(Profile.ROWS, group.getNum_rows()))) {
        rows.add(new ArrayList<>(Collections.nCopies(width, "")));
      }
      for (int column = 0; column < width && rows.size() > first; column++) {
        sample(group, column, rows.subList(first, rows.size()));
      }
    }
    Map<Integer, Column.Kind> kinds = new HashMap<>();
    for (int column = 0; column < leaves.size(); column++) {
      Column.Kind kind = leaves.get(column).kind();
      if (kind != null) {
        kinds.put(column, kind);
      }
    }
    return new Profile(names, rows, rows.size() == footer.getNum_rows(), kinds);
  }

  /** A column that cannot be read stays empty here. If the rows need it, they report its fault. */
  private void sample(RowGroup group, int column, List<List<String>> rows) throws IOException {
    try {
      guarded(
          () -> {
            ParquetCell cell = open(group, column, false);
            for (List<String> cells : rows) {
              cell.next();
              cells.set(column, Messages.printable(cell.text(), 1000));
            }
            return cell;
          });
    } catch (Refusal e) {
      rows.forEach(cells -> cells.set(column, ""));
    }
  }

  private ParquetCell open(RowGroup group, int index, boolean endpoint) throws IOException, BadRow {
    ParquetColumn column = leaves.get(index);
    column.requireUsable(endpoint);
    ColumnMetaData chunk = chunk(group, index);
    if (chunk.getNum_values() != group.getNum_rows()) {
      throw new IOException("a column's length is not that of its row group");
    }
    return new ParquetCell(
        column, column.reader(new ParquetPages(name, storage, chunk, column.definitions())));
  }

  private static ColumnMetaData chunk(RowGroup group, int index) {
    return group.getColumns().get(index).getMeta_data();
  }

  private FileMetaData readFooter() throws IOException {
    long end = storage.size() - TAIL_BYTES;
    ByteBuffer tail =
        ByteBuffer.wrap(new FileRange(name, storage, end, TAIL_BYTES).readAllBytes())
            .order(ByteOrder.LITTLE_ENDIAN);
    int length = tail.getInt();
    if (tail.getInt() != MAGIC || length < 0 || length > end) {
      throw new IOException("its footer is missing");
    }
    byte[] bytes = new FileRange(name, storage, end - length, length).readAllBytes();
    try {
      return Util.readFileMetaData(new ByteArrayInputStream(bytes), Math.max(1, length));
    } catch (NoSuchMethodError e) {
      // An older Spark brings its own Parquet, which has a fixed limit on claimed sizes.
      return Util.readFileMetaData(new ByteArrayInputStream(bytes));
    }
  }

  private <T> T guarded(Step<T> step) throws IOException {
    try {
      return step.run();
    } catch (BadRow e) {
      throw Messages.refusal(name, (row > 0 ? "in row " + row + ", " : "") + e.reason());
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof UnreadableException unreadable) {
          throw unreadable;
        }
      }
      throw Messages.refusal(
          name, "the Parquet file is damaged or cut short (" + Messages.detail(e) + ").");
    }
  }

  /** The cells of one row group that the rows need. */
  private final class Row implements TableRow {
    final UsedColumns columns;
    final List<ParquetCell> needed = new ArrayList<>();
    private final int[] places = new int[leaves.size()];

    Row(UsedColumns columns, RowGroup group) throws IOException, BadRow {
      this.columns = columns;
      for (int column = 0; column < leaves.size(); column++) {
        if (columns.reads(column)) {
          places[column] = needed.size();
          needed.add(open(group, column, column == columns.source() || column == columns.target()));
        }
      }
    }

    @Override
    public boolean hasName(int column) {
      return needed.get(places[column]).isPresent();
    }

    @Override
    public void name(int column, EdgeSink sink) throws BadRow {
      needed.get(places[column]).name(sink);
    }

    @Override
    public boolean isZero(int column) {
      return needed.get(places[column]).isZero();
    }

    @Override
    public String text(int column) {
      return needed.get(places[column]).text();
    }
  }
}
