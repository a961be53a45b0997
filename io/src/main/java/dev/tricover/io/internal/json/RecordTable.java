package dev.tricover.io.internal.json;

import dev.tricover.io.internal.edge.ColumnNames;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.layout.CellTables;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.table.Profile;
import dev.tricover.io.internal.table.TypedTable;
import dev.tricover.io.internal.table.UsedColumns;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Records as a table. Its columns are the keys of the first ones, and any that an option names. */
final class RecordTable implements TypedTable {
  /**
   * One record, until the next is read.
   *
   * @param keys its keys, if it is among the first
   * @param cells the cell of each key, which is empty if it is missing
   */
  record Entry(List<String> keys, Function<String, String> cells, long line) {}

  /** Gives the record at each place in turn, or null at the end. */
  interface Records {
    @Nullable Entry next(long place) throws IOException;
  }

  /** The first records are held in memory up to this many characters. */
  private static final int SAMPLED_CHARACTERS = 1 << 23;

  private static final int MOST_KEYS = 4 * Profile.MOST_COLUMNS;

  private final Records records;
  private final List<Entry> sample = new ArrayList<>();
  private final List<String> names;

  /** The columns that an option names, and that no record has had so far. */
  private final Set<String> unseen = new LinkedHashSet<>();

  private boolean complete;
  private long place;
  private Entry current = new Entry(List.of(), key -> "", 0);

  RecordTable(Records records, Reading reading) throws IOException {
    this.records = records;
    Set<String> keys = new LinkedHashSet<>();
    for (long size = 0; !complete && sample.size() < Profile.ROWS && size < SAMPLED_CHARACTERS; ) {
      Entry entry = records.next(sample.size());
      complete = entry == null;
      if (entry != null) {
        Map<String, String> cells = new HashMap<>();
        for (String key : entry.keys().subList(0, Math.min(MOST_KEYS, entry.keys().size()))) {
          String cell = entry.cells().apply(key);
          cells.put(key, cell);
          keys.add(key);
          size += key.length() + cell.length() + 1;
        }
        sample.add(new Entry(List.of(), key -> cells.getOrDefault(key, ""), entry.line()));
      }
    }
    names = new ArrayList<>(keys.stream().limit(MOST_KEYS).toList());
    for (String wanted : reading.options().wantedColumns()) {
      if (!complete
          && ColumnNames.find(names, wanted) < 0
          && !wanted.equalsIgnoreCase(EdgeSelection.WEIGHT)
          && !reading.part().contains(wanted + "=")) {
        names.add(wanted);
        unseen.add(wanted);
      }
    }
  }

  static void read(Reading reading, Records records) throws IOException {
    RecordTable table = new RecordTable(records, reading);
    try {
      CellTables.read(table, CellTables.columns(reading.part(), table, reading.tables()), reading);
    } catch (BadRow e) {
      throw e.in(reading.part(), table.line());
    }
    if (!table.unseen.isEmpty()) {
      String key = Messages.quote(table.unseen.iterator().next());
      throw reading.refusal("no record has a key " + key + ".");
    }
  }

  @Override
  public Profile profile() {
    List<List<String>> rows =
        sample.stream()
            .map(entry -> names.stream().map(key -> entry.cells().apply(key).strip()).toList())
            .toList();
    return new Profile(names, rows, complete, Map.of());
  }

  @Override
  public void start(@Nullable UsedColumns columns) {
    place = 0;
  }

  @Override
  public boolean next() throws IOException {
    Entry entry =
        place < sample.size() ? sample.get((int) place) : complete ? null : records.next(place);
    place++;
    current = entry == null ? current : entry;
    if (entry != null && !unseen.isEmpty()) {
      unseen.removeIf(key -> !current.cells().apply(key).isEmpty());
    }
    return entry != null;
  }

  @Override
  public long line() {
    return current.line();
  }

  @Override
  public String text(int column) {
    return current.cells().apply(names.get(column)).strip();
  }

  @Override
  public void readEdges(UsedColumns columns, EdgeSink sink, Ledger ledger)
      throws IOException, BadRow {
    TypedTable.super.readEdges(columns, sink, ledger);
    requireEdges(ledger);
  }

  /** Returns whether the sample has every wanted key, and more records follow it. */
  boolean knowsItsKeys() {
    return !complete && unseen.isEmpty();
  }

  void requireEdges(Ledger ledger) throws BadRow {
    if (ledger.hasOnlyIncompleteRows()) {
      throw new BadRow(
          "no record holds both ends of an edge. Their keys are %s; %s"
              .formatted(Messages.listed(names), Advice.NAME_ENDPOINTS));
    }
  }
}
