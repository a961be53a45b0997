package dev.tricover.io.internal.layout;

import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.Selector;
import dev.tricover.io.internal.edge.TwoSided;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.names.EntryRun;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.read.DeclaredSizes;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.table.Matrices;
import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Reads a square adjacency matrix, with labels on either side, both or none. */
public final class MatrixReader implements FormatReader {
  public static final String INFINITE_WEIGHT =
      "a weight is a finite number, but a cell is infinite. Write 0 for no edge.";

  private final RowCursor.Source source;
  private final Matrices.Frame frame;
  private final Sample sample;
  private final boolean header;
  private final boolean labelled;
  private final boolean twoMode;
  private final boolean weighted;

  /** Whether rows and columns may be any vertices of one kind, as in a table of counts by pair. */
  private final boolean anyLabels;

  private final List<String> columnLabels = new ArrayList<>();
  private final List<String> rowLabels = new ArrayList<>();
  private int size = -1;
  private int rowCount;
  private boolean hasWeights;

  MatrixReader(RowCursor.Source source, Sample sample, ReadOptions options) {
    Matrices shape = new Matrices(sample, options);
    this.anyLabels = Boolean.FALSE.equals(options.twoMode()) && shape.header && shape.labels;
    this.twoMode = options.has(Option.TWO_MODE);
    this.weighted = options.weight() != null;
    this.source = source;
    this.frame = shape.frame;
    this.sample = sample;
    this.header = shape.header;
    this.labelled = shape.labels;
  }

  @Override
  public void read(Reading reading) throws IOException {
    source.run(rows -> read(rows, reading));
  }

  private void read(RowCursor rows, Reading reading) throws IOException, BadRow {
    Fields row = rows.fields();
    EdgeCollector cells = reading.edges().scratch();
    Selector edges = reading.selector(true, cells);
    if (header && rows.nextData()) {
      for (int field = frame.first() - 1; field < row.filled(); field++) {
        columnLabels.add(row.text(field));
      }
    }
    // Without labels, a row of empty cells is a vertex alone.
    while (rows.next()) {
      boolean blank = row.filled() == 0 && (labelled || row.count() < 2 || rowCount == size);
      if (!blank && !(row.isMarked() && !(labelled && columnLabels.contains(row.text(0))))) {
        readRow(row, edges);
      }
    }
    if (rowCount != Math.max(0, size) && !twoMode && !anyLabels) {
      throw rows.refusal(
          "this looks like a matrix, but it has "
              + rowCount
              + " rows and "
              + size
              + " columns, and an adjacency matrix is square. It may be cut short."
              + kindsAdvice());
    }
    finish(cells.drain(), reading);
    reading.notes().note(note(rowCount, Math.max(0, size)));
    reading.unused().weights(hasWeights);
  }

  public static String note(long rows, long columns) {
    return "Read a "
        + rows
        + " by "
        + columns
        + " adjacency matrix, in which each cell that is not zero is an edge.";
  }

  private void readRow(Fields row, Selector edges) throws BadRow {
    int first = labelled ? frame.first() : 0;
    if (size < 0) {
      // Every row may end in a separator.
      size =
          (header
                  ? Math.min(row.count(), Math.max(row.filled(), columnLabels.size()))
                  : row.count())
              - first;
      size -= !header && row.isEmpty(row.count() - 1) && sample.rows().size() == size - 1 ? 1 : 0;
    }
    if (row.count() - first < size || row.filled() - first > size) {
      throw new BadRow(
          "the row has "
              + (row.count() - first)
              + " cells where the matrix has "
              + size
              + "."
              + Advice.IF_EDGES);
    }
    if (labelled) {
      rowLabels.add(row.text(frame.label()));
    }
    for (int column = 0; column < size; column++) {
      int field = first + column;
      if (weighted && column != rowCount && Double.isInfinite(Numerals.value(row.text(field)))) {
        throw new BadRow(INFINITE_WEIGHT);
      } else if (isEdge(row, field)) {
        hasWeights = hasWeights || DeclaredSizes.isWeight(row, field);
        edges.edge(
            rowCount,
            column,
            Direction.FORWARD,
            unused -> row.isNumber(field) ? row.text(field) : "1");
      }
    }
    rowCount++;
  }

  private static boolean isEdge(Fields row, int field) throws BadRow {
    if (row.isNumber(field)) {
      return !row.isZero(field);
    }
    double value = row.isEmpty(field) ? 0 : Matrices.value(row.text(field));
    if (!Double.isNaN(value)) {
      return value != 0;
    }
    throw new BadRow(
        "expected a number in the matrix, but found "
            + Messages.quote(row.text(field))
            + "."
            + Advice.IF_EDGES);
  }

  private void finish(List<EntryRun> cells, Reading reading) throws Refusal, BadRow {
    EdgeCollector collector = reading.collector();
    if (rowCount == 0 || (!header && !labelled && !twoMode)) {
      reading.edges().declare(0, rowCount);
      collector.addAll(cells, IntUnaryOperator.identity(), IntUnaryOperator.identity(), null);
      return;
    }
    List<String> top =
        header
            ? columnLabels.subList(Math.max(0, columnLabels.size() - size), columnLabels.size())
            : rowLabels;
    List<String> side = labelled ? rowLabels : top;
    if (twoMode) {
      side = prefixed(TwoSided.LEFT, labelled ? side : List.of(), rowCount);
      top = prefixed(TwoSided.RIGHT, header ? top : List.of(), size);
    } else if (!anyLabels && !Set.copyOf(top).equals(Set.copyOf(side))) {
      top = restored(top, side);
    }
    Set<String> names = new HashSet<>(top);
    if (names.size() != size
        || ((twoMode || anyLabels)
            ? Set.copyOf(side).size() != rowCount
            : !names.equals(new HashSet<>(side)))
        || columnLabels.size() > size + 1) {
      throw reading.refusal(
          "the rows and the columns of the matrix do not have the same labels, each once, so it is not an adjacency matrix."
              + kindsAdvice());
    }
    int[] columnCodes = codes(top, collector);
    int[] rowCodes = codes(side, collector);
    collector.addAll(cells, index -> rowCodes[index], index -> columnCodes[index], null);
  }

  private String kindsAdvice() {
    return " If its rows and columns are two kinds of thing, give "
        + Option.TWO_MODE.is(true)
        + (header && labelled ? "; if they are one, " + Option.TWO_MODE.is(false) : "")
        + "."
        + Advice.IF_EDGES;
  }

  /** Undoes R's changes to the column labels, by matching them to the row labels. */
  private static List<String> restored(List<String> top, List<String> side) {
    Map<String, String> original = new HashMap<>();
    side.forEach(label -> original.putIfAbsent(Matrices.asColumnLabel(label), label));
    return top.stream()
        .map(label -> original.getOrDefault(Matrices.asColumnLabel(label), label))
        .toList();
  }

  /** Returns one side's labels, or else its numbers from 0, behind a prefix. */
  private static List<String> prefixed(String prefix, List<String> labels, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> prefix + (i < labels.size() ? labels.get(i) : Integer.toString(i)))
        .toList();
  }

  private static int[] codes(List<String> labels, EdgeCollector collector) throws BadRow {
    int[] codes = new int[labels.size()];
    for (int i = 0; i < codes.length; i++) {
      collector.name(labels.get(i));
      codes[i] = collector.aloneAsCode();
    }
    return codes;
  }
}
