package dev.tricover.io.internal.layout;

import dev.tricover.io.Format;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.table.Matrices;
import dev.tricover.io.internal.table.Profile;
import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.table.SampleRow;
import dev.tricover.io.internal.table.TableHead;
import dev.tricover.io.internal.table.TableLayout;
import dev.tricover.io.internal.table.TableParser;
import dev.tricover.io.internal.table.Tables;
import dev.tricover.io.internal.table.TypedTable;
import dev.tricover.io.internal.table.UsedColumns;
import dev.tricover.io.internal.text.CellRows;
import dev.tricover.io.internal.text.Dialect;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the tables that are stored in cells. They meet the same decision as a text. */
public final class CellTables {
  /** The first rows are held in memory up to this many characters. */
  private static final int SAMPLED_CHARACTERS = 1 << 23;

  private final String file;
  private final Tables tables;
  private final ReadOptions options;
  private final Dialect dialect;
  private final List<List<String>> first = new ArrayList<>();
  private boolean complete;

  /** 1 if the last column is to come first, and else 0. */
  private int turn;

  private CellTables(String file, Tables tables, ReadOptions options) {
    this.file = file;
    this.tables = tables;
    this.options = options;
    this.dialect = Dialect.CELLS.withComments(options.comments());
  }

  /**
   * Returns the reader of rows that may hold titles, a header and totals, as a sheet's do. If they
   * are {@code headless}, the first is data unless the user says otherwise.
   */
  public static FormatReader loose(String file, CellRows rows, boolean headless, Tables tables)
      throws IOException {
    ReadOptions given = tables.options();
    boolean bare = headless && given.header() == null;
    CellTables table =
        new CellTables(file, tables, bare ? given.with(Option.HEADER, false) : given);
    try {
      return byRow(table.looseReader(rows));
    } catch (BadRow e) {
      throw new Refusal(e.in(file, table.first.size() + 1L).finding().byRow());
    } catch (Refusal e) {
      throw new Refusal(e.finding().byRow());
    }
  }

  /** Returns the columns of a typed table's edges, or null if it has another layout. */
  public static @Nullable UsedColumns columns(String file, TypedTable table, Tables tables)
      throws IOException, BadRow {
    Profile profile = table.profile();
    TableHead head = typed(file, profile, tables).head();
    boolean neighbors = head.options().format() == Format.ADJLIST && !head.holdsLists(head.first());
    return neighbors || ShapeReaders.suit(head) ? null : tables.decide(file, profile, head.shape());
  }

  /** Reads a typed table, given what {@link #columns} found. */
  public static void read(TypedTable table, @Nullable UsedColumns columns, Reading reading)
      throws IOException, BadRow {
    if (columns != null) {
      Ledger ledger = new Ledger();
      reading.startTable(columns);
      table.readEdges(columns, reading.collector(), ledger);
      columns.review(ledger, reading.notes());
      reading.endTable(ledger);
      return;
    }
    Profile profile = table.profile();
    CellTables cells = typed(reading.part(), profile, reading.tables());
    List<List<String>> header = cells.first.subList(0, profile.isHeaded() ? 1 : 0);
    RowCursor.Source rows = cells.source(header, 0, () -> cells.cellsOf(table, profile.width()));
    table.start(null);
    TableHead head = cells.head();
    byRow(
            ShapeReaders.suit(head)
                ? ShapeReaders.reader(head, rows)
                : AdjacencyListReader.ofCells(rows, head))
        .read(reading);
  }

  private static CellTables typed(String file, Profile profile, Tables tables) {
    ReadOptions options = tables.options().with(Option.HEADER, profile.isHeaded());
    CellTables cells = new CellTables(file, tables, options);
    // pandas stores its index as the last column, and there it labels the rows.
    int last = profile.width() - 1;
    String label = last < 2 || profile.rows().isEmpty() ? "" : profile.rows().get(0).get(last);
    boolean named =
        Double.isNaN(Matrices.value(label))
            && (profile.names().contains(label) || options.format() == Format.MATRIX);
    cells.turn =
        last >= 2 && (named || profile.names().get(last).equals("__index_level_0__")) ? 1 : 0;
    List<List<String>> rows =
        profile.rows().subList(0, Math.min(Sample.FEW_ROWS + 1, profile.rows().size()));
    if (profile.isHeaded()) {
      List<String> header = cells.turned(profile.names());
      // The Python package gives a number's column a name in brackets.
      header.replaceAll(
          name -> name.matches("\\[-?\\d+]") ? name.substring(1, name.length() - 1) : name);
      header.set(0, cells.turn > 0 ? "" : header.get(0));
      cells.first.add(header);
    }
    for (List<String> row : rows) {
      cells.first.add(cells.turned(row));
    }

    cells.complete = profile.isComplete() && rows.size() == profile.rows().size();
    return cells;
  }

  private List<String> turned(List<String> row) {
    List<String> cells = new ArrayList<>(row);
    Collections.rotate(cells, turn);
    return cells;
  }

  private @Nullable List<String> cellsOf(TypedTable table, int width) throws IOException, BadRow {
    if (!table.next()) {
      return null;
    }
    List<String> cells = new ArrayList<>(width);
    for (int column = 0; column < width; column++) {
      cells.add(table.number(column) == 0 ? "0" : table.text(column));
    }
    return turned(cells);
  }

  private FormatReader looseReader(CellRows rest) throws IOException, BadRow {
    for (long size = 0, rows = 0;
        !complete && rows <= Profile.ROWS && size < SAMPLED_CHARACTERS; ) {
      List<String> row = rest.next();
      complete = row == null;
      if (row != null) {
        first.add(row);
        int length = String.join("", row).length();
        size += length + row.size() + 1;
        rows += length > 0 ? 1 : 0;
      }
    }
    Sample sample = Sample.of(first, complete, dialect, Profile.ROWS);
    TableHead head = head();
    // In a sheet, a matrix too may have titles.
    int titles = 0;
    while (titles < head.first().rows().size() && isTitle(sample.rows().get(titles).filled())) {
      titles++;
    }
    for (Sample few : List.of(head.first().after(titles), head.first())) {
      // Numbers may label a matrix, though above edges they are no header.
      TableHead each = new TableHead(file, few, tables, tables.options());
      if (ShapeReaders.suit(each)) {
        List<SampleRow> top = each.first().rows();
        return ShapeReaders.reader(
            each, source(first, top.isEmpty() ? 0 : top.get(0).start(), rest));
      }
    }
    if (options.format() == Format.ADJLIST && !head.holdsLists(sample)) {
      return AdjacencyListReader.ofCells(source(first, 0, rest), head);
    }
    TableLayout layout = head.layout(sample, sample, 0, null);
    return reading -> {
      reading.startTable(layout.columns());
      TableParser parser = new TableParser(layout, reading.collector());
      parser.parse(file, rows(first, (int) layout.dataOffset(), rest), layout.dataLine());
      Ledger ledger = parser.drainLedger();
      layout.review(file, ledger, reading.notes());
      reading.endTable(ledger);
    };
  }

  private static boolean isTitle(List<String> filled) {
    return filled.size() == 1 && Double.isNaN(Matrices.value(filled.get(0)));
  }

  private TableHead head() throws BadRow {
    Sample few = Sample.of(first, complete, dialect, Sample.FEW_ROWS);
    return new TableHead(file, few, tables, options);
  }

  /** Returns the rows that were read ahead, from an index on, and then the rest. */
  private static CellRows rows(List<List<String>> ahead, int from, CellRows rest) {
    Iterator<List<String>> held = ahead.listIterator(from);
    return () -> held.hasNext() ? held.next() : rest.next();
  }

  private RowCursor.Source source(List<List<String>> ahead, int from, CellRows rest) {
    return job -> RowCursor.run(file, rows(ahead, from, rest), from + 1L, dialect, job);
  }

  /** Wraps a reader so that its messages speak of rows, and not of lines. */
  private static FormatReader byRow(FormatReader reader) {
    return reading -> {
      try {
        reader.read(reading);
      } catch (Refusal e) {
        throw new Refusal(e.finding().byRow());
      } finally {
        reading.notes().countRows();
      }
    };
  }
}
