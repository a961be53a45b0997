package dev.tricover.analysis.python;

import dev.tricover.analysis.input.Groups;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.input.RunContext;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.parallel.Team;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.memory.MemoryColumn;
import dev.tricover.io.internal.memory.MemoryTable;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.names.Group;
import dev.tricover.io.internal.names.ListedNames;
import dev.tricover.io.internal.names.Sides;
import dev.tricover.io.internal.names.SubgraphNames;
import dev.tricover.io.internal.names.VertexNames;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.table.Profile;
import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table that Python holds, in three steps: settle the columns, put those that are read, and
 * {@link #read}. A <i>place</i> is an index into a list of distinct values that Python keeps.
 */
public final class FrameReader {
  private static final int SAMPLED_CELLS = 1 << 20;

  private final List<String> names;
  private final int rows;
  private final ReadOptions options;
  private final RunContext context;
  private final PythonGraph reader;
  private final MemoryTable table;

  /** The distinct values in the two columns of a two-mode table, where they come as objects. */
  private long values;

  private List<Group> read = List.of();

  FrameReader(
      List<String> names, int rows, ReadOptions options, RunContext context, PythonGraph reader) {
    this.names = names;
    this.rows = rows;
    this.options = options;
    this.context = context;
    this.reader = reader;
    this.table = new MemoryTable(options);
  }

  /** Returns how many rows {@link #decide} looks at. */
  public int sampleRows() {
    return Math.min(rows, Math.min(Profile.ROWS, SAMPLED_CELLS / Math.max(1, names.size()) + 1));
  }

  /** Finds the endpoints as for a file. The sample comes column after column. */
  public void decide(byte[] packed) throws IOException {
    List<String> sample = PackedTexts.unpack(packed);
    List<List<String>> byRow = new ArrayList<>();
    for (int row = 0; row < sampleRows(); row++) {
      byRow.add(new ArrayList<>());
      for (int column = 0; column < names.size(); column++) {
        byRow.get(row).add(sample.get(column * sampleRows() + row).strip());
      }
    }
    table.decide(names, byRow, sampleRows() == rows);
  }

  /** Takes the first two columns as the endpoints, of arcs or of undirected edges. */
  public void assume(boolean undirected) throws IOException {
    table.assume(names, undirected);
  }

  /** Returns whether vertices are known by their text, as in a matrix or in lists of neighbours. */
  public boolean isByText() {
    return !table.holdsEdges() || table.columns().lists() != null;
  }

  /** Returns the columns to put: the source, the target, and then any others that are read. */
  public int[] columns() {
    if (!table.holdsEdges()) {
      return IntStream.range(0, names.size()).toArray();
    }
    int source = table.columns().source();
    int target = table.columns().target();
    IntStream others =
        IntStream.range(0, names.size())
            .filter(i -> i != source && i != target && table.columns().reads(i));
    return IntStream.concat(IntStream.of(source, target), others).toArray();
  }

  public boolean isTwoMode() {
    return table.holdsEdges()
        ? !table.columns().sides().isEmpty()
        : Boolean.TRUE.equals(options.twoMode());
  }

  public void putWholes(int column, LongBuffer cells) {
    table.put(column, new MemoryColumn.Wholes(cells));
  }

  public void putReals(int column, DoubleBuffer cells, int bits) {
    table.put(column, new MemoryColumn.Reals(cells, bits));
  }

  public void putTexts(int column, LongBuffer places, byte[] texts) {
    table.put(column, new MemoryColumn.Coded(places, PackedTexts.unpack(texts), true));
  }

  /**
   * Puts both endpoints, as places among vertices that have these texts.
   *
   * @param review whether to warn of names that look alike
   */
  public void putEnds(LongBuffer sources, LongBuffer targets, byte[] texts, boolean review)
      throws IOException {
    List<String> labels = PackedTexts.unpack(texts);
    table.put(table.columns().source(), new MemoryColumn.Coded(sources, labels, isTwoMode()));
    table.put(table.columns().target(), new MemoryColumn.Coded(targets, labels, isTwoMode()));
    if (isTwoMode()) {
      values = (long) distinct(sources) + distinct(targets);
      return;
    } else if (review) {
      try (Team team = Teams.open(context.executionFor(rows))) {
        table.review(labels, team);
      }
    }
    table.declare(new ListedNames(labels));
  }

  /** Puts the cells of a two-mode matrix, as places among its rows and its columns. */
  public void putSides(LongBuffer sources, LongBuffer targets, byte[] left, byte[] right) {
    table.declare(PackedTexts.unpack(left), PackedTexts.unpack(right));
    putTexts(0, sources, left);
    putTexts(1, targets, right);
  }

  /** Returns for each vertex that was read a 0 or 1 for its side, and then its own name. */
  public byte[] sidedNames() {
    VertexNames all = read.get(0).graph().names();
    return PackedTexts.pack(
        IntStream.range(0, all.count())
            .mapToObj(
                v ->
                    all instanceof Sides sides
                        ? (sides.isRight(v) ? "1" : "0") + sides.ownName(v)
                        : "0" + all.name(v))
            .toList());
  }

  /** Returns the places of the vertices that were kept, or null if all were. */
  public int @Nullable [] kept() {
    return read.get(0).graph().names() instanceof SubgraphNames some ? some.members : null;
  }

  /** Returns the column whose values are the groups, followed by a row of each; or nothing. */
  public long[] groupCells() {
    List<EdgeSelection.Kept> kept = table.holdsEdges() ? table.columns().selection().kept() : null;
    return Stream.ofNullable(kept)
        .flatMap(List::stream)
        .filter(each -> each.keys() != null && each.keys().period == null)
        .flatMapToLong(
            each ->
                LongStream.concat(
                    LongStream.of(each.column()),
                    read.stream().mapToLong(group -> group.row() - 1)))
        .toArray();
  }

  /** Refuses a floating-point id, of so many bits of precision, that may have been rounded. */
  public void requireUnrounded(double id, int bits) throws IOException {
    table.requireUnrounded(id, bits);
  }

  public void read() throws IOException {
    long start = System.nanoTime();
    try (Team team = Teams.open(context.executionFor(rows))) {
      read = table.read(rows, team);
      if (options.isGrouped()) {
        reader.take(Groups.of(read, table.findings(), "Graphs", context));
        return;
      }
      LoadedGraph loaded = LoadedGraph.of(read.get(0), table.findings(), "Graph", start, context);
      loaded.passOnDiagnostics();
      if (loaded.vertexCount() < values
          && options.format() == null
          && !options.has(Option.DROP_ISOLATED)) {
        warnOfMergedValues();
      }
      reader.take(loaded);
    }
  }

  private void warnOfMergedValues() throws Refusal {
    Notes notes = new Notes("the data");
    notes.warn(
        "some different values in one column read alike, as 1 and \"1\" do, and with "
            + Option.TWO_MODE.is(true)
            + " they are one vertex. Give the column one type, or "
            + Advice.EDGELIST
            + " if that is meant.");
    if (options.strict()) {
      notes.requireNoWarning();
    }
    context.listener().warn(notes.list().get(0).sentence(Wording.PYTHON));
  }

  private int distinct(LongBuffer places) {
    BitSet used = new BitSet();
    IntStream.range(0, rows)
        .map(row -> (int) places.get(row))
        .filter(place -> place >= 0)
        .forEach(used::set);
    return used.cardinality();
  }
}
