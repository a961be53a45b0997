package dev.tricover.io.internal.parquet;

import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.layout.CellTables;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.UnreadableException;
import dev.tricover.io.internal.table.ColumnSample;
import dev.tricover.io.internal.table.Profile;
import dev.tricover.io.internal.table.Tables;
import dev.tricover.io.internal.table.TypedTable;
import dev.tricover.io.internal.table.UsedColumns;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** A Parquet file as a table. */
public final class ParquetTable implements TypedTable {
  /** The length of the footer, and "PAR1". */
  private static final int TAIL_BYTES = 8;

  private static final int SAMPLED_CELLS = 1 << 20;
  private static final int MAGIC = 0x31524150;
  private static final int ROWS_BETWEEN_REPORTS = 1 << 16;

  static {
    // Parquet logs through SLF4J, which otherwise prints a warning where nobody listens.
    System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    // Parquet's jars are on the class path, which a named module does not read unasked.
    ParquetTable.class.getModule().addReads(ClassLoader.getSystemClassLoader().getUnnamedModule());
  }

  /** Work with the library, which reports damage with many kinds of exception. */
  private interface LibraryCall<T> {
    T run() throws IOException, BadRow;
  }

  private final String name;
  private final SeekableFile storage;
  private final FileMetaData footer;
  private final List<ParquetColumn> leaves;

  /** The row that is being read, from 1; or 0. */
  private long row;

  /** The row groups that are still to come, and the last row of the current one. */
  private Iterator<RowGroup> groups = Collections.emptyIterator();

  private long lastRow;
  private long groupBytes;
  private @Nullable UsedColumns columns;
  private final List<ParquetCell> needed = new ArrayList<>();
  private final int[] places;

  /** Only the row groups that start from {@code from} up to {@code to} are read. */
  private long from;

  private long to = Long.MAX_VALUE;
  private LongConsumer progress = bytes -> {};

  /** Reads the footer. */
  public ParquetTable(String name, SeekableFile storage) throws IOException {
    this.name = name;
    this.storage = storage;
    this.footer = guarded(this::readFooter);
    this.leaves = guarded(() -> ParquetColumn.of(footer.getSchema()));
    this.places = new int[leaves.size()];
  }

  /** Decides what each column is for, or returns null if the rows are no list of edges. */
  public @Nullable UsedColumns decide(Tables tables) throws IOException {
    UsedColumns inherited = tables.inherited(name, names());
    return inherited != null
        ? inherited
        : guarded(() -> Optional.ofNullable(CellTables.columns(name, this, tables))).orElse(null);
  }

  /**
   * Reads the row groups that start from {@code from} up to {@code to}, and returns their ledger.
   */
  public Ledger read(UsedColumns used, long from, long to, EdgeSink sink) throws IOException {
    this.from = from;
    this.to = to;
    return guarded(
        () -> {
          Ledger ledger = new Ledger();
          readEdges(used, sink, ledger);
          return ledger;
        });
  }

  /** Reads all rows, and reports progress to {@code bytesRead}, which may throw to cancel. */
  void read(Reading reading, LongConsumer bytesRead) throws IOException {
    progress = bytesRead;
    UsedColumns used = decide(reading.tables());
    guarded(
        () -> {
          CellTables.read(this, used, reading);
          return reading;
        });
  }

  @Override
  public void start(@Nullable UsedColumns used) {
    columns = used;
    groups = footer.getRow_groups().iterator();
  }

  @Override
  public boolean next() throws IOException, BadRow {
    if (row == lastRow && !nextGroup()) {
      return false;
    } else if (++row % ROWS_BETWEEN_REPORTS == 0) {
      progress.accept(0);
    }
    for (ParquetCell cell : needed) {
      cell.next();
    }
    return true;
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

  private boolean nextGroup() throws IOException, BadRow {
    progress.accept(groupBytes);
    while (groups.hasNext()) {
      RowGroup group = groups.next();
      long start = group.getNum_rows() > 0 ? ParquetPages.start(chunk(group, 0)) : 0;
      long before = lastRow;
      lastRow += Math.max(0, group.getNum_rows());
      row = 0;
      if (start < 0 || start >= storage.size()) {
        throw new IOException("a row group lies beyond its end");
      } else if (group.getNum_rows() > 0 && start >= from && start < to) {
        needed.clear();
        for (int i = 0; i < leaves.size(); i++) {
          if (columns == null || columns.reads(i)) {
            places[i] = needed.size();
            needed.add(
                open(
                    group, i, columns != null && (i == columns.source() || i == columns.target())));
          }
        }
        row = before;
        groupBytes = Math.max(0, group.getTotal_compressed_size());
        return true;
      }
    }
    if (lastRow != footer.getNum_rows()) {
      throw new IOException(
          footer.getNum_rows() + " rows are declared, but " + lastRow + " were found");
    }
    return false;
  }

  private List<String> names() {
    return leaves.stream().map(ParquetColumn::name).toList();
  }

  @Override
  public Profile profile() throws IOException {
    List<List<String>> rows = new ArrayList<>();
    int width = leaves.size();
    long most = Math.min(Profile.ROWS, SAMPLED_CELLS / Math.max(1, width) + 1);
    for (RowGroup group : footer.getRow_groups()) {
      int first = rows.size();
      while (rows.size() < Math.min(most, first + Math.min(most, group.getNum_rows()))) {
        rows.add(new ArrayList<>(Collections.nCopies(width, "")));
      }
      for (int column = 0; column < width && rows.size() > first; column++) {
        sample(group, column, rows.subList(first, rows.size()));
      }
    }
    Map<Integer, ColumnSample.Kind> kinds = new HashMap<>();
    for (int column = 0; column < leaves.size(); column++) {
      ColumnSample.Kind kind = leaves.get(column).kind();
      if (kind != null) {
        kinds.put(column, kind);
      }
    }
    return new Profile(names(), rows, rows.size() == footer.getNum_rows(), kinds);
  }

  /**
   * Fills in one column of the sample, or leaves it empty if it is unreadable. The read itself
   * reports the fault, if it needs the column.
   */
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
    // Polars stores its Int128 as bytes without a type, and no other value so.
    boolean polars = String.valueOf(footer.getCreated_by()).startsWith("Polars");
    return new ParquetCell(
        column,
        polars,
        column.reader(new ParquetPages(name, storage, chunk, column.definitions())));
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

  private <T> T guarded(LibraryCall<T> call) throws IOException {
    try {
      return call.run();
    } catch (BadRow e) {
      throw Messages.refusal(name, (row > 0 ? "in row " + row + ", " : "") + e.reason());
    } catch (Refusal | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof UnreadableException unreadable) {
          throw unreadable;
        }
      }
      throw Messages.refusal(
          name, "the Parquet file is damaged or cut short" + Messages.ownDetail(e) + ".");
    }
  }
}
