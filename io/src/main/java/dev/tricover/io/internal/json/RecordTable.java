package dev.tricover.io.internal.json;

import dev.tricover.io.internal.edge.ColumnNames;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.table.profile.Profile;
import dev.tricover.io.internal.table.rows.RowReader;
import dev.tricover.io.internal.table.rows.TableRow;
import dev.tricover.io.internal.table.rows.UsedColumns;
import dev.tricover.io.internal.text.Numerals;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads records as a typed table, as Parquet is read. Its columns are the keys of the first
 * records, and any others that an option names.
 */
final class RecordTable implements TableRow {
  /** The first records are held in memory up to this many characters. */
  private static final int SAMPLED_CHARACTERS = 1 << 23;

  static final int MOST_KEYS = 4 * Profile.MOST_COLUMNS;

  private final String file;
  private final Reading reading;
  private final List<Map<String, String>> sample = new ArrayList<>();
  private final List<Long> lines = new ArrayList<>();
  private final Ledger ledger = new Ledger();
  private final List<String> names = new ArrayList<>();

  /** The columns that an option names, and that no record has had so far. */
  private final Set<String> unseen = new LinkedHashSet<>();

  private long sampled;
  private @Nullable UsedColumns columns;
  private @Nullable RowReader reader;
  private Function<String, String> current = key -> "";

  RecordTable(String file, Reading reading) {
    this.file = file;
    this.reading = reading;
  }

  /** Returns whether the next record is one of the first, and so needs all its cells. */
  boolean isSampling() {
    return reader == null;
  }

  /** Takes one of the first records. */
  void sample(Map<String, String> cells, long line) throws Refusal {
    sample.add(cells);
    lines.add(line);
    cells.forEach((key, text) -> sampled += key.length() + text.length() + 1);
    if (sample.size() == Profile.ROWS || sampled > SAMPLED_CHARACTERS) {
      decide(false);
    }
  }

  /** Takes a later record, as the cell of each key. A missing cell is empty. */
  void add(Function<String, String> cells, long line) throws Refusal {
    current = cells;
    ledger.at(line);
    if (!unseen.isEmpty()) {
      unseen.removeIf(key -> !cells.apply(key).isEmpty());
    }
    try {
      Objects.requireNonNull(reader).read();
    } catch (BadRow e) {
      throw e.in(file, line);
    }
  }

  void finish() throws Refusal {
    if (reader == null && !sample.isEmpty()) {
      decide(true);
    }
    if (!unseen.isEmpty()) {
      throw reading.refusal(
          "no record has a key " + Messages.quote(unseen.iterator().next()) + ".");
    } else if (ledger.hasOnlyIncompleteRows()) {
      throw reading.refusal(
          "no record holds both ends of an edge. Their keys are "
              + Messages.listed(names)
              + "; "
              + Advice.NAME_ENDPOINTS);
    } else if (columns != null) {
      columns.review(ledger, reading.notes());
    }
    reading.ledger().add(ledger, 0);
  }

  @Override
  public boolean hasName(int column) {
    return !text(column).isEmpty();
  }

  @Override
  public void name(int column, EdgeSink sink) throws BadRow {
    sink.name(text(column));
  }

  @Override
  public boolean isZero(int column) {
    return Numerals.value(text(column)) == 0;
  }

  @Override
  public String text(int column) {
    return current.apply(names.get(column)).strip();
  }

  private void decide(boolean complete) throws Refusal {
    sample.stream()
        .flatMap(cells -> cells.keySet().stream())
        .distinct()
        .limit(MOST_KEYS)
        .forEach(names::add);
    for (String wanted : reading.options().wantedColumns()) {
      if (!complete
          && ColumnNames.find(names, wanted) < 0
          && !wanted.equalsIgnoreCase(EdgeSelection.WEIGHT)
          && !file.contains(wanted + "=")) {
        names.add(wanted);
        unseen.add(wanted);
      }
    }
    List<List<String>> rows =
        sample.stream()
            .map(cells -> names.stream().map(key -> cells.getOrDefault(key, "").strip()).toList())
            .toList();
    UsedColumns decided = reading.tables().inherited(file, names);
    decided =
        decided != null
            ? decided
            : reading.tables().decide(file, new Profile(names, rows, complete, Map.of()));
    columns = decided;
    reading.startTable();
    reader = new RowReader(decided, this, reading.collector(), ledger);
    for (int i = 0; i < sample.size(); i++) {
      Map<String, String> cells = sample.get(i);
      add(key -> cells.getOrDefault(key, ""), lines.get(i));
    }
    sample.clear();
  }
}
