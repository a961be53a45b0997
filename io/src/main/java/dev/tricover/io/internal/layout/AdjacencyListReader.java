package dev.tricover.io.internal.layout;

import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.edge.LedgerNotes;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.names.NameReview;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.ParallelRows;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.FileNames;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.table.Dialects;
import dev.tricover.io.internal.table.MarkedNames;
import dev.tricover.io.internal.table.Profile;
import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.table.SampleRow;
import dev.tricover.io.internal.table.TableHead;
import dev.tricover.io.internal.table.Tables;
import dev.tricover.io.internal.table.Vocabulary;
import dev.tricover.io.internal.text.Dialect;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads rows of a vertex and its neighbours, also in the forms {@code 1: 2 3} and {@code 1 [2, 3]}.
 */
final class AdjacencyListReader {
  private final NeighborRows.Style style;
  private final boolean verticesOnly;

  /** The line of the last row above the data: a header, or the comments that NetworkX writes. */
  private final long top;

  private AdjacencyListReader(TableHead head, boolean numbers, NameMarks marks, long top) {
    Sample sample = head.first();
    Set<String> sampledNames = new HashSet<>();
    sample.rows().forEach(row -> sampledNames.addAll(numbers ? List.of() : row.cells()));
    this.style =
        new NeighborRows.Style(
            sample.dialect(),
            numbers,
            marks,
            head.options().comments() == null && !numbers,
            MarkedNames.of(sample, Integer.MAX_VALUE, head.options()),
            sampledNames);
    this.verticesOnly = FileNames.isVertexList(head.file());
    this.top = top;
  }

  /** Takes all rows of a table that is stored in cells. */
  static FormatReader ofCells(RowCursor.Source rows, TableHead head) {
    SampleRow header = header(head);
    Sample body = head.first().after(header == null ? 0 : 1);
    boolean numbers = NameMarks.areNumbers(body);
    NameMarks marks = numbers ? NameMarks.PUNCTUATION : NameMarks.ofWords(body);
    AdjacencyListReader reader =
        new AdjacencyListReader(head, numbers, marks, header == null ? 0 : header.line());
    return reading -> {
      NeighborRows parser = reader.parsers(reading).apply(reading.collector());
      rows.run(cursor -> reader.readLines(cursor, Long.MAX_VALUE, parser, reading));
      reader.finish(parser.drainLedger(), reading);
    };
  }

  /** Takes a text and its first rows, split at blanks. */
  static FormatReader ofText(Input text, Sample spaced, Tables tables) throws IOException {
    ReadOptions options = tables.options();
    String given = Dialects.givenSeparator(text, options);
    Dialect plain = spaced.dialect();
    Dialect brackets =
        new Dialect(
            Dialect.BLANKS, plain.comments(), Dialects.withBrackets(text, spaced).tuples(), false);
    Sample words = Sample.take(text, brackets, Sample.FEW_ROWS);
    words = words.rows().isEmpty() ? words.withComments(row -> row.isTag(0)) : words;
    String separator = given != null ? given : separatorOf(text, words, options);
    Sample split = Sample.take(text, brackets.withSeparator(separator), Profile.ROWS);
    SampleRow header = header(new TableHead(text.name(), split, tables, options));
    int skipped = header == null ? 0 : 1;
    boolean numbers =
        given == null && !brackets.tuples() && NameMarks.areNumbers(words.after(skipped));
    Sample sample = numbers ? Sample.take(text, plain, Sample.FEW_ROWS) : split;
    List<SampleRow> first = Sample.take(text, Dialect.SPACED, 1).comments();
    boolean signed =
        first.size() > 2 && first.get(1).line() == 2 && first.get(1).cell(1).equals("GMT");
    long top = signed ? 3 : Sample.declaredSeparator(text) != null ? 1 : 0;
    tables.explanation().dialect.put("separator", sample.dialect().separator());
    if (given == null && !numbers && sample.dialect().isSpaced()) {
      SpacedNames.warn(sample, tables.notes(text.name()));
    }
    AdjacencyListReader reader =
        new AdjacencyListReader(
            new TableHead(text.name(), sample, tables, options),
            numbers,
            numbers ? NameMarks.PUNCTUATION : NameMarks.ofWords(split.after(skipped)),
            header == null ? top : header.line());
    return reading -> reader.read(text, reading);
  }

  private void read(Input text, Reading reading) throws IOException {
    Function<EdgeSink, NeighborRows> parsers = parsers(reading);
    NeighborRows first = parsers.apply(reading.collector());
    long line =
        RowCursor.runAtTop(
            text,
            style.dialect(),
            first.rowLimit(),
            rows -> readLines(rows, Math.max(1, top), first, reading));
    Ledger ledger = first.drainLedger();
    ledger.add(ParallelRows.parse(text, line, style.dialect().isSpaced(), parsers, reading), 0);
    finish(ledger, reading);
  }

  private Function<EdgeSink, NeighborRows> parsers(Reading reading) throws Refusal {
    EdgeSelection selection = verticesOnly ? EdgeSelection.NONE : reading.selection(false);
    return sink -> new NeighborRows(style, selection, sink, reading);
  }

  /** Reads on this thread, up to the row that starts at or after the line {@code last}. */
  private void readLines(RowCursor rows, long last, NeighborRows parser, Reading reading)
      throws IOException, BadRow {
    for (long line = 0; line < last && rows.next(); ) {
      line = rows.line();
      parser.isBelowTop = line > 1;
      if (line <= top) {
        reading.ledger().at(line);
        reading.ledger().count(Ledger.Reason.HEADER);
      } else {
        parser.parse(rows);
      }
    }
  }

  private void finish(Ledger ledger, Reading reading) {
    reading.distrust(NameReview.Trust.NONE);
    LedgerNotes.ofFile(ledger, style.dialect().comments(), reading.notes());
    reading.ledger().add(ledger, 0);
  }

  /** Returns the first row if it is a header: as the user says, or as words that name columns. */
  private static @Nullable SampleRow header(TableHead head) {
    SampleRow header = header(head.first(), head.options(), head.tables().notes(head.file()));
    head.tables().explanation().dialect.put("header", String.valueOf(header != null));
    return header;
  }

  private static @Nullable SampleRow header(Sample split, ReadOptions options, Notes notes) {
    if (split.rows().isEmpty()) {
      return null;
    } else if (options.header() != null) {
      return options.has(Option.HEADER) ? split.rows().get(0) : null;
    }
    SampleRow first = split.rows().get(0);
    boolean header =
        first.filled().size() > 1
            && first.filled().stream()
                .allMatch(
                    cell ->
                        cell.length() > 3
                            && Vocabulary.isKnown(
                                Vocabulary.key(cell).replaceFirst("s?[0-9]*$", "")))
            && split.after(1).rows().stream()
                .allMatch(
                    row ->
                        Collections.disjoint(row.cells(), first.filled())
                            && !row.cell(0)
                                .replaceAll("[0-9]", "")
                                .equals(first.cell(0).replaceAll("[0-9]", "")));
    // pandas numbers the columns of neighbours.
    header |=
        first.countsFromZero(1)
            && !Numerals.isNumber(first.cell(0))
            && split.after(1).rows().stream()
                .allMatch(
                    row -> row.width() == first.width() && !row.cells().contains(first.cell(0)));
    if (!header || split.rows().size() == 1) {
      return null;
    }
    notes.note(
        "Took the first row as a header; "
            + Advice.NO_HEADER
            + " reads it as a vertex and its neighbours.");
    return first;
  }

  private static String separatorOf(Input text, Sample words, ReadOptions options) {
    String cells = cellsOf(words.after(options.has(Option.HEADER) ? 1 : 0));
    String outside = words.dialect().tuples() ? cells.replaceAll("\\([^()]*\\)", "") : cells;
    return words.outsideQuotes(text).contains("\t")
        ? "\t"
        : outside.contains(";") ? ";" : outside.contains(",") ? "," : Dialect.BLANKS;
  }

  private static String cellsOf(Sample rows) {
    StringBuilder cells = new StringBuilder();
    rows.rows().forEach(row -> row.cells().forEach(cells::append));
    return cells.toString();
  }
}
