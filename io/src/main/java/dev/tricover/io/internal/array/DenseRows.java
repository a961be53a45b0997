package dev.tricover.io.internal.array;

import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.table.Profile;
import dev.tricover.io.internal.table.TypedTable;
import dev.tricover.io.internal.table.UsedColumns;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a narrow array, or of several vectors. */
final class DenseRows implements TypedTable, Closeable {
  /** One for each column, or one for all where the cells are stored by row. */
  private final List<StoredVector> vectors = new ArrayList<>();

  private final List<VectorCursor> cursors = new ArrayList<>();
  private final List<String> names;
  private final long rows;
  private long row;

  DenseRows(DenseArray array) {
    this.names = Collections.nCopies((int) array.columns(), "");
    this.rows = array.rows();
    for (int column = 0; column < (array.byColumn() ? array.columns() : 1); column++) {
      vectors.add(array.values().from(column * array.rows()));
    }
  }

  DenseRows(VectorTable table) {
    this.names = table.names();
    this.rows = table.columns().get(0).length();
    vectors.addAll(table.columns());
  }

  @Override
  public Profile profile() throws IOException, BadRow {
    List<List<String>> first = new ArrayList<>();
    for (start(null); first.size() < Profile.ROWS && next(); ) {
      first.add(cells());
    }
    row = 0;
    return new Profile(names, first, first.size() == rows, Map.of());
  }

  @Override
  public void start(@Nullable UsedColumns columns) throws IOException {
    close();
    vectors.forEach(vector -> cursors.add(vector.open(names.size() / vectors.size())));
    row = 0;
  }

  @Override
  public boolean next() throws IOException, BadRow {
    for (int i = 0; row < rows && i < cursors.size(); i++) {
      cursors.get(i).next();
    }
    return row++ < rows;
  }

  @Override
  public long line() {
    return row;
  }

  List<String> cells() {
    return IntStream.range(0, names.size()).mapToObj(this::text).toList();
  }

  @Override
  public String text(int column) {
    return cell(column).text().strip();
  }

  @Override
  public double number(int column) {
    return cell(column).isText() ? Double.NaN : cell(column).number();
  }

  @Override
  public boolean hasName(int column) {
    return cell(column).isText() ? !text(column).isEmpty() : !Double.isNaN(number(column));
  }

  @Override
  public void name(int column, EdgeSink sink) throws BadRow {
    cell(column).name(sink);
  }

  @Override
  public void close() throws IOException {
    for (VectorCursor cursor : cursors) {
      cursor.close();
    }
    cursors.clear();
  }

  private VectorCursor cell(int column) {
    return cursors.size() > 1 ? cursors.get(column) : cursors.get(0).at(column);
  }
}
