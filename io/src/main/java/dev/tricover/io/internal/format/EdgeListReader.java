package dev.tricover.io.internal.format;

import dev.tricover.io.internal.Reading;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.table.RowTally;
import dev.tricover.io.internal.table.TableLayout;
import dev.tricover.io.internal.table.TableParser;
import dev.tricover.io.internal.text.ParallelRows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads a table with one edge in each row, on all workers. */
public final class EdgeListReader implements FormatReader {
  private final Input text;
  private final TableLayout layout;

  EdgeListReader(Input text, TableLayout layout) {
    this.text = text;
    this.layout = layout;
  }

  public TableLayout layout() {
    return layout;
  }

  @Override
  public void read(Reading reading) throws IOException {
    text.drop((int) (layout.dataOffset() - text.position()));
    List<TableParser> parsers = new ArrayList<>();
    for (int worker = 0; worker < ParallelRows.workers(text, reading); worker++) {
      parsers.add(new TableParser(layout, reading.edges().collector(worker)));
    }
    ParallelRows.parse(text, layout.dataLine(), layout.isSplittable(), parsers, reading);
    RowTally tally = new RowTally();
    for (TableParser parser : parsers) {
      tally.add(parser.tally());
    }
    reading.notes().addAll(layout.notes());
    reading.notes().addAll(tally.check(text.name(), layout));
    reading.addTable(layout, tally);
  }
}
