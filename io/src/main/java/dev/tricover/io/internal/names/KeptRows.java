package dev.tricover.io.internal.names;

import dev.tricover.internal.parallel.Team;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.edge.RowStamps;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.GroupKeys;
import dev.tricover.io.internal.option.ReadOptions;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The entries of a read or of one group, whose ends are vertices, before they become a graph. */
public final class KeptRows {
  /** Takes entry {@code index} of a run, whose kept numbers start at {@code at}. */
  interface Visitor {
    void visit(EntryRun run, int index, int at);
  }

  final List<EntryRun> runs;
  final ReadOptions options;

  /** How many numbers are kept beside each entry. */
  final int width;

  final VertexNames names;

  /** Wraps names in their {@link Sides}, if the graph is two-mode. */
  final Function<VertexNames, VertexNames> sides;

  KeptRows(
      List<EntryRun> runs,
      VertexNames names,
      Function<VertexNames, VertexNames> sides,
      ReadOptions options) {
    this.runs = runs;
    this.names = names;
    this.sides = sides;
    this.options = options;
    this.width = options.kept() == null ? 0 : 1 + options.kept().size();
  }

  /** Returns the one graph, or that of each group. Loops and repeats are counted in the ledger. */
  public List<Group> finish(NameReview review, Ledger ledger, Team team) throws Refusal {
    GroupKeys keys = options.groupKeys();
    if (options.time() != null || (width > 0 && keys == null)) {
      numberRows();
    }
    return keys == null
        ? List.of(build(width > 0, review, ledger, team))
        : new RowGroups(this, keys).build(review, ledger, team);
  }

  /** Builds the graph. With {@code asRows} it has no directions or weights, and keeps the rows. */
  Group build(boolean asRows, NameReview review, Ledger ledger, Team team) throws Refusal {
    VertexNames kept =
        sides.apply(options.has(Option.DROP_ISOLATED) ? dropIsolated(ledger) : names);
    EdgeRows rows = asRows ? EdgeRows.of(this, kept, review) : null;
    RawEdges edges =
        new RawEdges(team, asRows ? ReadOptions.DETECT : new ReadOptions(options.settings()));
    edges.append(runs, 0);
    runs.clear();
    // Rows are not merged, so the graph's repeats are not worth a note.
    return new Group(edges.buildWhole(kept, -1, review, asRows ? new Ledger() : ledger), rows);
  }

  /** Visits the entries that are edges or loops. */
  void forEachEdge(Visitor visitor) {
    forEach(
        (run, i, at) -> {
          if (isEdge(run, i)) {
            visitor.visit(run, i, at);
          }
        });
  }

  void forEach(Visitor visitor) {
    for (EntryRun run : runs) {
      for (int i = 0, size = run.size(); i < size; i++) {
        visitor.visit(run, i, (run.from / 2 + i) * width);
      }
    }
  }

  static boolean isEdge(EntryRun run, int index) {
    return run.array.direction(run.from + 2 * index) != Direction.NONE;
  }

  /** Numbers rows across all blocks and parts. An edge without a row gets the next number. */
  private void numberRows() {
    long[] last = {0};
    forEach(
        (run, i, at) -> {
          long own = RowStamps.row(run.array.kept[at]);
          if (own > 0 || isEdge(run, i)) {
            last[0] = own == 0 ? last[0] + 1 : run.rowsBefore + own;
            run.array.kept[at] += last[0] - own;
          }
        });
  }

  /** Renumbers the edges over the vertices that have a neighbour, and returns those. */
  private VertexNames dropIsolated(Ledger ledger) {
    BitSet joined = new BitSet();
    forEachEdge(
        (run, i, at) -> {
          if (run.source(i) != run.target(i)) {
            joined.set(run.source(i));
            joined.set(run.target(i));
          }
        });
    int[] members = joined.stream().toArray();
    int[] places = new int[names.count()];
    IntStream.range(0, members.length).forEach(v -> places[members[v]] = v);
    forEachEdge(
        (run, i, at) -> {
          int[] ends = run.array.ends;
          int end = run.from + 2 * i;
          if (!joined.get(ends[end])) {
            run.array.setLink(end, Direction.NONE);
            ledger.count(Ledger.Reason.LOOP);
          }
          ends[end] = places[ends[end]];
          ends[end + 1] = places[ends[end + 1]];
        });
    return new SubgraphNames(names, members);
  }
}
