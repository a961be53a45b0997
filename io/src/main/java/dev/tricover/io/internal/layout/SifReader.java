package dev.tricover.io.internal.layout;

import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Selector;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.names.NameReview;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.read.DeclaredSizes;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.table.MarkedNames;
import dev.tricover.io.internal.table.Profile;
import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.text.Dialect;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.RowCursor;
import dev.tricover.io.internal.text.WholeNumbers;
import java.io.IOException;
import java.util.List;

/** Reads Cytoscape's SIF: a vertex alone, or a vertex, a relation and one or more neighbours. */
public record SifReader(Input text, ReadOptions options) implements FormatReader {
  private static final String ADVICE = " If this is a table, " + Advice.NAME_ENDPOINTS;

  @Override
  public void read(Reading reading) throws IOException {
    // Names may hold spaces in a file that has tabs.
    Dialect spaced = Dialect.SPACED.withComments(options.comments());
    Sample sample = Sample.take(text, spaced, Profile.ROWS);
    String given = options.separator();
    Dialect dialect =
        given != null
            ? spaced.withSeparator(given)
            : sample.outsideQuotes(text).contains("\t") ? spaced.withSeparator("\t") : spaced;
    if (given == null && dialect.isSpaced()) {
      SpacedNames.warn(sample, reading.notes());
    }
    doubtTags(Sample.take(text, dialect, Profile.ROWS), reading.notes());
    reading.distrust(NameReview.Trust.NONE);
    EdgeCollector collector = reading.collector();
    Selector edges = reading.selector(List.of("interaction"), collector);
    RowCursor.run(
        text, 1, dialect, Limits.NEIGHBOR_ROW_BYTES, rows -> read(rows, collector, edges));
  }

  /** Warns that a row which starts with {@code #word} was read, unless neighbours look so too. */
  private void doubtTags(Sample sample, Notes notes) {
    if (options.comments() == null && !MarkedNames.of(sample, Integer.MAX_VALUE, options).tags()) {
      sample.comments().stream()
          .filter(row -> row.isTag(0) && row.filled().size() > 2)
          .limit(1)
          .forEach(
              row ->
                  notes.warn(
                      row.line(),
                      "read a row that may be a comment as edges. If it is one, give "
                          + Option.COMMENTS.is(sample.dialect().comments())
                          + "; if not, "
                          + Option.COMMENTS.is("")
                          + "."));
    }
  }

  private void read(RowCursor rows, EdgeSink sink, Selector edges) throws IOException, BadRow {
    Fields row = rows.fields();
    if (options.has(Option.HEADER)) {
      rows.nextData();
    }
    while (rows.next()) {
      if (row.filled() > 0
          && (!row.isMarked()
              || (row.isTag(0) && row.filled() > 2 && options.comments() == null))) {
        readRow(row, sink, edges);
      }
    }
  }

  private static void readRow(Fields row, EdgeSink sink, Selector edges) throws BadRow {
    if (row.filled() == 2) {
      throw new BadRow(
          "the SIF row has a relation but no neighbour, so it is damaged or cut short." + ADVICE);
    }
    if (row.filled() == 1) {
      sink.name(row, 0);
      sink.alone();
    }
    for (int field = 2; field < row.count(); field++) {
      if (field > 2 && row.isNumber(field) && isWeight(row, field)) {
        throw new BadRow(
            Messages.quote(row.text(field))
                + " looks like a weight, which SIF does not have."
                + ADVICE);
      } else if (!row.isEmpty(field)) {
        sink.name(row, 0);
        sink.name(row, field);
        edges.join(Direction.FORWARD, DeclaredSizes.value(row, 1));
      }
    }
  }

  /** Returns whether a number looks like a weight: it follows two text names, or is a fraction. */
  private static boolean isWeight(Fields row, int field) throws BadRow {
    return !row.isNumber(2)
        ? !row.isNumber(0)
        : WholeNumbers.isFraction(row.text(field)) && !WholeNumbers.isFraction(row.text(2));
  }
}
