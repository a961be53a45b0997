package dev.tricover.io.internal.layout;

import dev.tricover.io.Format;
import dev.tricover.io.internal.edge.TwoSided;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.table.Profile;
import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.table.SampleRow;
import dev.tricover.io.internal.table.TableHead;
import dev.tricover.io.internal.table.Tables;
import dev.tricover.io.internal.text.Dialect;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Picks the reader of a text that has no signature, by the shape of its first rows.
 *
 * @param text in UTF-8
 * @param encoding the charset that it was converted from, if any
 */
public record TextTables(
    Input text, @Nullable String encoding, Tables tables, ReadOptions options) {

  /** Returns whether the first rows, split at blanks, are NetworkX's multi-line adjacency list. */
  public static boolean isMultilineList(Sample spaced) {
    // Some row below the first must end in a dictionary. Checking that here spares other texts the
    // loading of the reader's class.
    for (SampleRow row : spaced.rows()) {
      if (row.cell(row.cells().size() - 1).endsWith("}")) {
        return !row.equals(spaced.rows().get(0)) && MultilineListReader.suits(spaced.rows());
      }
    }
    return false;
  }

  /** Returns the first rows, split at blanks, with any marks of comments that the user gave. */
  public Sample spaced() throws IOException {
    return Sample.take(text, Dialect.SPACED.withComments(options.comments()), Sample.FEW_ROWS);
  }

  /** Returns the reader of a table of edges or of a matrix, given its {@link #spaced} rows. */
  public FormatReader tableReader(Sample spaced) throws IOException {
    tables.explanation().format = Format.EDGELIST;
    Sample first = tables.split(text, spaced);
    TableHead head = new TableHead(text.name(), first, tables, options);
    if (ShapeReaders.suit(head)) {
      FormatReader reader = ShapeReaders.reader(head, job -> run(first, job));
      tables.explanation().format =
          reader instanceof MatrixReader ? Format.MATRIX : Format.EDGELIST;
      return reader;
    }
    // Two columns of numbers leave nothing to choose.
    boolean enough =
        first.complete()
            || (first.after(1).width() == 2 && first.mostly(SampleRow::startsWithTwoNumbers));
    Sample sample = enough ? first : Sample.take(text, first.dialect(), Profile.ROWS);
    return new EdgeListReader(text, head.layout(sample, spaced, text.position(), encoding));
  }

  /** Returns the reader of rows that each hold a vertex and its neighbours. */
  public FormatReader listReader() throws IOException {
    Sample spaced = spaced();
    tables.explanation().format = Format.ADJLIST;
    if (isMultilineList(spaced)) {
      if (options.has(Option.TWO_MODE)) {
        throw TwoSided.unsupported(text.name());
      }
      return new MultilineListReader(text);
    }
    TableHead head = new TableHead(text.name(), tables.split(text, spaced), tables, options);
    Sample sample = Sample.take(text, head.first().dialect(), Profile.ROWS);
    return head.holdsLists(sample)
        ? new EdgeListReader(text, head.layout(sample, spaced, text.position(), encoding))
        : AdjacencyListReader.ofText(text, spaced, tables);
  }

  /** Runs a job over the rows from the first one of a sample on. */
  private void run(Sample sample, RowCursor.Job job) throws IOException {
    boolean empty = sample.rows().isEmpty();
    text.drop(empty ? sample.end() : sample.rows().get(0).start());
    long line = empty ? sample.endLine() : sample.rows().get(0).line();
    RowCursor.run(text, line, sample.dialect(), Limits.ROW_BYTES, job);
  }
}
