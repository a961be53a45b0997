package dev.tricover.io.internal.array;

import dev.tricover.io.Format;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Selector;
import dev.tricover.io.internal.edge.TwoSided;
import dev.tricover.io.internal.layout.CellTables;
import dev.tricover.io.internal.layout.MatrixReader;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.read.DeclaredSizes;
import dev.tricover.io.internal.read.PartChoice;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.CheckedZip;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.source.Spool;
import dev.tricover.io.internal.source.StreamOpener;
import dev.tricover.io.internal.table.Profile;
import dev.tricover.io.internal.text.CellRows;
import dev.tricover.io.internal.text.Numerals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Reads an array of NumPy or MATLAB: as an adjacency matrix, or as a table of edges, by its shape.
 */
public final class ArrayReader {
  /** An array may be a table of edges and their values if it has at most this many columns. */
  private static final int NARROW = 8;

  /** A source, a target and a weight: an array no wider than this may be edges at any length. */
  private static final int EDGE_COLUMNS = 3;

  /** The number of rows that are checked for ids in the first two columns. */
  private static final int SAMPLED_ROWS = 64;

  private static final String NO_GRAPH =
      ", so it is neither an adjacency matrix nor a list of edges.";

  private final String file;
  private final Reading reading;
  private final ReadOptions options;
  private final boolean twoMode;

  /** The id of a matrix's first vertex: 0 for NumPy, 1 for MATLAB. */
  private final int firstId;

  private boolean hasWeights;

  private ArrayReader(String file, Reading reading, int firstId) {
    this.file = file;
    this.reading = reading;
    this.options = reading.options();
    this.twoMode = Boolean.TRUE.equals(options.twoMode());
    this.firstId = firstId;
  }

  /** Reads an .npy file, or else a MAT-file. */
  public static void read(Input input, boolean numPy, Reading reading) throws IOException {
    try (Spool spool = reading.spool(input)) {
      StreamOpener origin = () -> spool.open(reading.progress());
      long size = spool.file().length();
      ArrayReader reader = new ArrayReader(input.name(), reading, numPy ? 0 : 1);
      if (numPy) {
        reader.read("the array", NpyFile.of(origin, size).array());
      } else {
        reader.readOne("variable", MatFile.variables(origin, size));
      }
    } catch (BadRow e) {
      throw reading.refusal(e.reason());
    }
  }

  public static void read(String file, CheckedZip npz, Reading reading) throws IOException {
    try {
      new ArrayReader(file, reading, 0).readOne("array", NumPy.bundled(npz));
    } catch (BadRow e) {
      throw reading.refusal(e.reason());
    }
  }

  private void readOne(String noun, Map<String, StoredArray> stored) throws IOException, BadRow {
    Map<String, StoredArray> arrays = new LinkedHashMap<>(stored);
    List<String> likely = new ArrayList<>();
    VectorTable vectors = VectorTable.among(stored, options);
    if (vectors != null && vectors.startsWithIds(SAMPLED_ROWS)) {
      vectors.names().forEach(arrays::remove);
      arrays.put(vectors.part(), vectors);
      likely.add(vectors.part());
    }
    for (Map.Entry<String, StoredArray> array : arrays.entrySet()) {
      if (array.getValue() instanceof StoredArray.Matrix matrix && isLikelyGraph(matrix)) {
        likely.add(array.getKey());
      }
    }
    List<String> stacks =
        arrays.keySet().stream()
            .filter(key -> arrays.get(key) instanceof StoredArray.Stack)
            .toList();
    if (likely.isEmpty() || (options.has(Option.EACH) && !stacks.isEmpty())) {
      likely = stacks;
    }
    if (likely.isEmpty() && options.part() == null && arrays.size() > 1) {
      requireSomeMatrix(noun, arrays);
    }
    // The SuiteSparse collection keeps further matrices beside the one that it is about.
    List<String> preferred = arrays.containsKey("Problem.A") ? List.of("Problem.A") : likely;
    String name = PartChoice.of(reading, noun, List.copyOf(arrays.keySet()), preferred);
    read("the " + noun + " " + Messages.quote(name), Objects.requireNonNull(arrays.get(name)));
  }

  /** Refuses a file in which no single part can be a graph, so that naming one would not help. */
  private static void requireSomeMatrix(String noun, Map<String, StoredArray> arrays)
      throws BadRow {
    if (arrays.values().stream().noneMatch(StoredArray::hasRowsAndColumns)) {
      throw new BadRow(
          "no "
              + noun
              + " among "
              + Messages.listed(List.copyOf(arrays.keySet()))
              + " is a matrix of numbers. Save an adjacency matrix, or the edges as CSV; or if two vectors of ids hold their ends, "
              + Advice.NAME_ENDPOINTS);
    }
  }

  private boolean isLikelyGraph(StoredArray.Matrix matrix) throws IOException, BadRow {
    return matrix.hasRowsAndColumns()
        && (matrix.rows() == matrix.columns()
            || twoMode
            || (matrix instanceof DenseArray dense
                && dense.shorterSide() <= EDGE_COLUMNS
                && holdsIds(withEdgesAsRows(dense))));
  }

  private void read(String subject, StoredArray array) throws IOException, BadRow {
    if (array instanceof StoredArray.Unusable unusable) {
      throw new BadRow(subject + " is " + unusable.problem());
    } else if (array instanceof StoredArray.Stack stack) {
      readStack(subject, stack);
      return;
    } else if (array instanceof VectorTable vectors) {
      readRows(new DenseRows(vectors), false);
      return;
    }
    StoredArray.Matrix matrix = (StoredArray.Matrix) array;
    String sized = subject + " is " + matrix.rows() + " by " + matrix.columns();
    long longest = Math.max(matrix.rows(), matrix.columns());
    if (matrix instanceof DenseArray
        && matrix.shorterSide() == 1
        && longest != 2
        && options.format() == null
        && !twoMode) {
      throw new BadRow(sized + NO_GRAPH);
    } else if (matrix instanceof DenseArray dense && isTable(sized, dense)) {
      readTable(sized, dense);
    } else if (options.namesColumns()) {
      throw new BadRow(
          sized
              + " and sparse, so it has no columns for "
              + Option.SOURCE
              + " and "
              + Option.TARGET
              + ".");
    } else if (matrix.rows() != matrix.columns() && !twoMode) {
      throw new BadRow(
          sized
              + ", and an adjacency matrix is square. If its rows and columns are two kinds of thing, give "
              + Option.TWO_MODE.is(true)
              + (matrix instanceof DenseArray
                  ? "; if its rows are edges, " + Advice.NAME_ENDPOINTS
                  : "."));
    } else {
      readMatrix(matrix);
    }
  }

  private boolean isTable(String sized, DenseArray array) throws IOException, BadRow {
    long side = array.shorterSide();
    if (array.values().isText() || options.namesColumns()) {
      return true;
    } else if (options.namesLayout()) {
      return options.format() != Format.MATRIX;
    } else if (array.rows() != array.columns()) {
      return side <= EDGE_COLUMNS || (!twoMode && side <= NARROW && array.rows() > 2 * NARROW);
    } else if (side < 2 || side > EDGE_COLUMNS || !holdsIds(array) || isPlainlyMatrix(array)) {
      return false;
    }
    throw new BadRow(
        sized
            + ", so it may be an adjacency matrix ("
            + Advice.MATRIX
            + ") or an edge in each row ("
            + Advice.EDGELIST
            + ").");
  }

  /**
   * Returns whether a 2 by 2 or 3 by 3 array is clearly an adjacency matrix. Read as edges, it
   * would be little but loops and repeats.
   */
  private boolean isPlainlyMatrix(DenseArray square) throws IOException, BadRow {
    int size = (int) square.rows();
    double[][] cells = new double[size][size];
    square.forEach((row, column, value) -> cells[row][column] = value);
    boolean binary = true;
    boolean symmetric = true;
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        binary &= cells[row][column] == 0 || cells[row][column] == 1;
        symmetric &= cells[row][column] == (row == column ? 0 : cells[column][row]);
      }
    }
    return size == 3 ? binary || symmetric : binary && symmetric;
  }

  private void readTable(String sized, DenseArray array) throws IOException, BadRow {
    boolean chosen = options.namesColumns() || options.format() == Format.EDGELIST;
    // Two rows of three may also be two edges with their weights.
    boolean doubtful = array.rows() == 2 && array.columns() == 3;
    DenseArray table =
        doubtful && (chosen || !holdsIds(array.transposed())) ? array : withEdgesAsRows(array);
    if (table.columns() < 2 || table.columns() > 2 * Profile.MOST_COLUMNS) {
      throw new BadRow(sized + NO_GRAPH);
    } else if (!chosen && !holdsIds(table)) {
      throw new BadRow(
          sized
              + " and starts with fractions, so it is neither an adjacency matrix nor a list of edges. If it is one with further values, "
              + Advice.NAME_ENDPOINTS);
    } else if (table.rows() != array.rows() && doubtful) {
      reading
          .notes()
          .warn(
              sized
                  + ", and each column was read as an edge. Give "
                  + Advice.EDGELIST
                  + " if each row is one; else save it transposed.");
    } else if (table.rows() != array.rows()) {
      reading.notes().note("Read each column of the array as an edge.");
    }
    readRows(
        new DenseRows(table), table.values().isText() || Boolean.TRUE.equals(options.header()));
  }

  /** Reads a table. One that is {@code loose} may have a header among its rows. */
  private void readRows(DenseRows rows, boolean loose) throws IOException {
    try (rows) {
      if (loose) {
        rows.start(null);
        CellRows cells = () -> rows.next() ? rows.cells() : null;
        CellTables.loose(file, cells, false, reading.tables()).read(reading);
      } else {
        CellTables.read(rows, CellTables.columns(file, rows, reading.tables()), reading);
        reading.notes().countRows();
      }
    } catch (BadRow e) {
      throw new Refusal(e.in(file, rows.line()).finding().byRow());
    }
  }

  /** Transposes an array that has an edge in each column, and returns any other as it is. */
  private static DenseArray withEdgesAsRows(DenseArray array) {
    boolean edgesAreColumns =
        array.rows() == 2 ? array.columns() != 2 : array.rows() == 3 && array.columns() > NARROW;
    return edgesAreColumns ? array.transposed() : array;
  }

  private static boolean holdsIds(DenseArray table) throws IOException, BadRow {
    // Either the first rows of two columns, or the start of the first two rows.
    long count = table.byColumn() ? Math.min(table.rows(), SAMPLED_ROWS) : 2;
    StoredVector second = table.values().from(table.byColumn() ? table.rows() : table.columns());
    return table.values().startsWithIds(count) && second.startsWithIds(count);
  }

  /** Reads all matrices in one pass, since the cells of one need not lie together. */
  private void readStack(String subject, StoredArray.Stack stack) throws IOException, BadRow {
    long[] sides = stack.sides().stream().mapToLong(side -> side).toArray();
    // Where the shape leaves it open, NumPy stacks along the first axis, and MATLAB the last.
    boolean ambiguous = twoMode || (sides[0] == sides[1]) == (sides[1] == sides[2]);
    boolean last = ambiguous ? firstId == 1 : sides[0] == sides[1];
    DenseArray each =
        new DenseArray(sides[last ? 0 : 1], sides[last ? 1 : 2], false, stack.values());
    if (!options.has(Option.EACH) || stack.values().isText()) {
      String advice = " For a graph of each matrix of numbers, use " + Option.EACH + ".";
      throw new BadRow(subject + " is " + StoredArray.Unusable.ofDimensions(3).problem() + advice);
    } else if (stack.values().length() == 0 || (each.rows() != each.columns() && !twoMode)) {
      throw new BadRow(
          (subject + " has the shape " + stack.sides() + ", and so no square matrices.")
              + (" If rows and columns are two kinds of thing, give "
                  + Option.TWO_MODE.is(true)
                  + "."));
    }
    List<ArrayReader> readers = new ArrayList<>();
    List<StoredArray.CellVisitor> cells = new ArrayList<>();
    for (int i = 0; i < sides[last ? 2 : 0]; i++) {
      readers.add(new ArrayReader(file, reading.apart(file + "[" + (firstId + i) + "]"), firstId));
      cells.add(readers.get(i).startMatrix(each));
    }
    int inner = (int) sides[stack.byColumn() ? 1 : 2];
    new DenseArray(
            sides[0],
            DeclaredSizes.vertexCount(sides[1] * sides[2]),
            stack.byColumn(),
            stack.values())
        .forEach(
            (i, rest, value) -> {
              int j = stack.byColumn() ? rest % inner : rest / inner;
              int k = stack.byColumn() ? rest / inner : rest % inner;
              cells.get(last ? k : i).visit(last ? i : j, last ? j : k, value);
            });
    reading
        .notes()
        .note("Read a matrix at each index of the " + (last ? "last" : "first") + " axis.");
    readers.forEach(reader -> reader.endMatrix(each));
  }

  private void readMatrix(StoredArray.Matrix matrix) throws IOException, BadRow {
    StoredArray.CellVisitor cell = startMatrix(matrix);
    if (matrix instanceof SparseArray sparse) {
      sparse.forEachSum(!options.wantedColumns().isEmpty() || options.weighted(), cell);
    } else {
      matrix.forEach(cell);
    }
    endMatrix(matrix);
  }

  /** Declares a matrix's vertices, and returns what takes its cells. */
  private StoredArray.CellVisitor startMatrix(StoredArray.Matrix matrix)
      throws IOException, BadRow {
    int side = DeclaredSizes.vertexCount(Math.max(matrix.rows(), matrix.columns()));
    DeclaredSizes.checkProportion(
        file,
        side,
        matrix instanceof SparseArray sparse
            ? sparse.values().length()
            : matrix.rows() * matrix.columns());
    EdgeSink sink = reading.collector();
    EdgeSink rows = reading.side(TwoSided.LEFT);
    EdgeSink columns = reading.side(TwoSided.RIGHT);
    if (twoMode) {
      addVertices(rows, matrix.rows());
      addVertices(columns, matrix.columns());
    } else {
      reading.edges().declare(firstId, side);
    }
    Selector selector = reading.selector(true, sink);
    return (row, column, value) -> {
      if (isEdge(value, twoMode || row != column)) {
        rows.number((long) firstId + row);
        columns.number((long) firstId + column);
        selector.join(Direction.FORWARD, unused -> Numerals.text(value));
      }
    };
  }

  private void endMatrix(StoredArray.Matrix matrix) {
    reading.notes().note(MatrixReader.note(matrix.rows(), matrix.columns()));
    reading.unused().weights(hasWeights);
  }

  private boolean isEdge(double value, boolean offDiagonal) throws BadRow {
    if (Double.isInfinite(value) && offDiagonal && options.weight() != null) {
      throw new BadRow(MatrixReader.INFINITE_WEIGHT);
    }
    boolean edge = value != 0 && Double.isFinite(value);
    hasWeights |= edge && value != 1;
    return edge;
  }

  private void addVertices(EdgeSink side, long count) {
    for (long vertex = 0; vertex < count; vertex++) {
      side.number(firstId + vertex);
      side.alone();
    }
  }
}
