package dev.tricover.io.internal.table;

import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.source.FileNames;
import dev.tricover.io.internal.table.Shape.Kind;
import dev.tricover.io.internal.table.Shape.Weight;
import dev.tricover.io.internal.text.Numerals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a table from any source. They show its layout: a shape with a reader of its
 * own, or else the columns of its edges.
 *
 * @param first a few rows, which are enough to tell the shape
 */
public record TableHead(String file, Sample first, Tables tables, ReadOptions options) {
  /** Returns the reading as a matrix or another format, if the rows or the options allow one. */
  public @Nullable Shape shape() {
    TableLayout previous = tables.previousLayout;
    boolean continues = previous != null && first.width() == previous.columns().width();
    if (options.namesLayout() || options.namesColumns() || continues || first.width() < 2) {
      return null;
    }
    // Skip the test for a matrix in the commonest case, a table of two columns.
    Shape shape = first.after(1).width() < 3 ? null : new Matrices(first, options).candidate();
    if (shape == null
        && first.rows().get(0).cells().containsAll(List.of("shared name", "shared interaction"))
        && !Dialects.namesEndpoints(first)) {
      shape = new Shape(Kind.CYTOSCAPE, Weight.DECISIVE, "Cytoscape's table of edges", "no option");
    }
    shape = shape == null && first.width() == 3 ? incidence() : shape;
    tables.explanation().chosen = shape != null && shape.isDecisive() ? shape.description() : null;
    return shape;
  }

  /** The Graph Challenge ships incidence lists: rows of (vertex, edge, 1), two for each edge. */
  private @Nullable Shape incidence() {
    List<SampleRow> rows = first.rows();
    boolean named = FileNames.isIncidence(file) && Numerals.isNumber(rows.get(0).cell(1));
    boolean fits = rows.size() >= 6 && !FileNames.plain(file).contains("_adj");
    // The adjacency matrix of a ring fits too, but that has no loop.
    boolean loop = false;
    for (int i = 0; fits && i < rows.size(); i++) {
      fits = rows.get(i).natural(1) == i / 2 + 1 && rows.get(i).cell(2).matches("-?1(\\.0*)?");
      loop |= rows.get(i).natural(0) == i / 2 + 1;
    }
    Weight weight = named ? Weight.DECISIVE : Weight.AMBIGUOUS;
    String what = "an incidence list of a vertex, an edge and 1";
    Shape shape = new Shape(Kind.INCIDENCE, weight, what, "end the file's name in _inc.tsv");
    return named || (fits && loop) ? shape : null;
  }

  /** Returns whether the rows hold a vertex and one cell that lists its neighbours. */
  public boolean holdsLists(Sample sample) throws Refusal {
    Headers.Top top = new Headers(sample, options).find(file, List.of());
    Profile profile = sample.after(top.skipped()).profile();
    // The adjacency-list reader itself splits numeric rows without a header, at any width.
    boolean own = top.header() == null && profile.column(0).isNumeric();
    boolean even = profile.width() > 1 && profile.isUniform();
    return even && !own && ListColumn.find(InitialPair.of(profile, -1, -1, false)) != null;
  }

  /**
   * Settles how to read each row as an edge.
   *
   * @param spaced the comments of the table, split at blanks
   * @param position where the samples start in the plain text
   * @param encoding the charset that the text was converted from, if any
   */
  public TableLayout layout(Sample rows, Sample spaced, long position, @Nullable String encoding)
      throws Refusal {
    Shape shape = shape();
    TableLayout previous = tables.previousLayout;
    MarkedNames marked = MarkedNames.of(rows, 2, options);
    Sample sample = Pandas.withIndexCell(marked.applyTo(rows));
    Headers.Top top =
        new Headers(sample, options).find(file, previous == null ? List.of() : previous.header());
    Sample body = sample.after(top.skipped());
    int offset = body.rows().isEmpty() ? sample.end() : body.rows().get(0).start();
    Preamble preamble = Preamble.of(spaced, offset);
    List<String> header = header(top.header(), body, previous);
    // A sample holds only the first cells of a very wide header.
    int own = top.header() == null ? 0 : top.header().width();
    int width = header.isEmpty() ? width(body) : Math.max(header.size(), own);
    List<String> names = new ArrayList<>(header);
    names.addAll(header.isEmpty() ? Preamble.of(sample, offset).names(width, options) : List.of());
    names.addAll(Collections.nCopies(width - names.size(), ""));
    tables.explanation().dialect.put("header", String.valueOf(top.header() != null));
    boolean numbers = body.mostly(SampleRow::hasNumber);
    Profile profile =
        body.where(row -> !row.cells().equals(header) && !(numbers && StrayRows.isStray(row)))
            .profile(names);
    boolean empty = body.rows().isEmpty() && header.isEmpty();
    UsedColumns columns = preamble.isKonect() ? null : tables.inherited(file, names);
    if (columns == null && empty) {
      columns = UsedColumns.firstTwo(List.of(), Direction.FORWARD, EdgeSelection.NONE);
    } else if (columns == null) {
      Direction direction = Direction.of(sample.dialect().separator());
      columns =
          tables.decide(
              file, profile, preamble, direction == null ? Direction.FORWARD : direction, shape);
    }
    new TopNotes(sample, top, options, tables.notes(file)).tell(columns, previous != null);
    TableLayout layout =
        new LayoutBuilder(sample, top, header, profile, columns)
            .build(position, encoding, marked, preamble, options);
    tables.previousLayout = empty ? previous : layout;
    return layout;
  }

  /** Returns the width of the rows. A folder named key=value may hold one end of each edge. */
  private int width(Sample body) {
    boolean keyed =
        !tables.constants(file, List.of()).isEmpty() && first.mostly(row -> row.width() == 1);
    return Math.max(keyed ? 1 : 2, body.width());
  }

  /** Returns the names in the table's own header, or in that of the part before it; or none. */
  private List<String> header(
      @Nullable SampleRow row, Sample body, @Nullable TableLayout previous) {
    int width = width(body);
    // A row that the user called a header may be a size line, which names no column.
    if (row != null
        && row.width() >= Math.min(2, width)
        && (!row.isNaturals(2, 3) || (row.countsFromZero(0) && row.width() == width))) {
      List<String> cells = new ArrayList<>(hasRowNames(row, body) ? List.of("") : List.of());
      cells.addAll(row.cells());
      return List.copyOf(cells);
    }
    return previous != null
            && previous.dialect().equals(body.dialect())
            && previous.columns().width() == width
        ? previous.header()
        : List.of();
  }

  /** Returns whether the header lacks a cell for R's row names, and not for a last weight. */
  private static boolean hasRowNames(SampleRow header, Sample body) {
    Profile rows = body.profile();
    if (header.width() + 1 != body.width() || !rows.isUniform()) {
      return false;
    }
    ColumnSample first = rows.column(0);
    boolean beforeNames =
        first.isNumeric() && !rows.column(1).isNumeric() && !rows.column(2).isNumeric();
    boolean beforeIds =
        (first.kind() == ColumnSample.Kind.ROW_NUMBER || !first.isNumeric())
            && rows.overlap(1, 2).fit() > OverlapGrade.ONE_POOL
            && rows.column(2).distinct() > 10;
    return (first.isDistinct() && (header.quoted() || beforeNames))
        || (beforeIds && !(rows.share(0, 1) && rows.column(1).isDistinct()));
  }
}
