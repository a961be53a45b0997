package dev.tricover.io.internal.read;

import dev.tricover.internal.parallel.Team;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.edge.LedgerNotes;
import dev.tricover.io.internal.edge.Selector;
import dev.tricover.io.internal.edge.TwoSided;
import dev.tricover.io.internal.edge.UnusedDataNotes;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.names.EdgeStore;
import dev.tricover.io.internal.names.Group;
import dev.tricover.io.internal.names.NameReview;
import dev.tricover.io.internal.names.RawEdges;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.source.FileNames;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.source.Progress;
import dev.tricover.io.internal.source.Spool;
import dev.tricover.io.internal.table.Tables;
import dev.tricover.io.internal.table.UsedColumns;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The state of one read, which the readers of all its parts share. */
public final class Reading {
  private final String name;
  private final Tables tables;
  private final Team team;
  private final Progress progress;
  private final boolean mayReadAgain;
  private final RawEdges edges;
  private final @Nullable Path temp;
  private final Ledger ledger = new Ledger();
  private NameReview.Trust trust = NameReview.Trust.FULL;
  private String part;
  private int parts;
  private boolean hasLabels;

  /** False once a part is named like a shard of one table: part-0, or key=value. */
  private boolean separate = true;

  /** The prefixes of the first two-mode table, and the number of parts that have the same. */
  private List<String> prefixes = List.of();

  private int sidedParts;
  private @Nullable Predicate<String> right;

  /** The files or matrices that are graphs of their own: those being read, and those built. */
  private final List<Reading> apart = new ArrayList<>();

  private final List<Group> built = new ArrayList<>();

  /**
   * Starts on an input that messages call {@code name}.
   *
   * @param mayReadAgain whether the input can be read a second time, and this is the first
   * @param store what may take the entries, or null if the graph must be whole
   */
  public Reading(
      String name,
      Tables tables,
      Team team,
      Progress progress,
      boolean mayReadAgain,
      @Nullable EdgeStore store) {
    this.name = name;
    this.part = name;
    this.tables = tables;
    this.team = team;
    this.progress = progress;
    this.mayReadAgain = mayReadAgain;
    this.edges = new RawEdges(team, tables.options(), store);
    this.temp = store == null ? null : store.workspace.chosenFolder();
  }

  /** Moves on to the next part, which messages call {@code partName}. */
  public void startPart(String partName) {
    part = partName;
    parts++;
    separate &= !FileNames.plain(partName).startsWith("part-") && !partName.contains("=");
  }

  /** Starts a graph of its own, which is read as if it were the only input. */
  public Reading apart(String ownName) {
    Tables own = new Tables(List.of(ownName), options(), new Notes(ownName));
    Reading reading = new Reading(ownName, own, team, progress, mayReadAgain, null);
    reading.startPart(ownName);
    apart.add(reading);
    return reading;
  }

  /** Builds the graphs that were read {@link #apart}. */
  public void buildApart() throws Refusal {
    for (Reading own : apart) {
      if (own.apart.isEmpty()) {
        Group group = own.finishOwn().get(0);
        built.add(new Group(own.name, null, 0, group.graph(), group.rows(), own.notes().list()));
      } else {
        own.buildApart();
        built.addAll(own.built);
        notes().addAll(own.notes().list());
      }
    }
    apart.clear();
  }

  /** Builds the graph of all parts. */
  public RawEdges.Result finish() throws Refusal {
    RawEdges.Result result = edges.build(endParts(), ledger);
    tell(result.names().count(), result.keptEntries());
    return result;
  }

  /** Returns what the options ask for: the graph or the rows, of all parts or of each group. */
  public List<Group> finishGroups() throws Refusal {
    if (!options().has(Option.EACH)) {
      return finishOwn();
    }
    progress.finish();
    requireNoWarning();
    // If all graphs come from one file, name each by its index alone.
    built.replaceAll(
        group ->
            parts == 1 && !group.name().equals(part)
                ? group.named(group.name().substring(part.length() + 1, group.name().length() - 1))
                : group);
    return built;
  }

  private List<Group> finishOwn() throws Refusal {
    if (options().kept() == null && !options().has(Option.DROP_ISOLATED)) {
      return List.of(new Group(finish(), null));
    }
    NameReview review = endParts();
    List<Group> groups = edges.rows(review).finish(review, ledger, team);
    tell(
        groups.stream().mapToLong(group -> group.graph().names().count()).sum(),
        groups.stream().mapToLong(Group::size).sum());
    return groups;
  }

  private NameReview endParts() {
    part = name;
    if (!options().has(Option.EACH)) {
      progress.finish();
    }
    LedgerNotes.ofParts(parts, separate && !options().isGrouped(), notes());
    boolean given = options().has(Option.TWO_MODE);
    List<String> both = prefixes.isEmpty() ? TwoSided.PREFIXES : prefixes;
    if ((sidedParts > 0 && sidedParts >= parts) || (given && both.equals(TwoSided.PREFIXES))) {
      edges.declareSides(both, vertex -> vertex.startsWith(both.get(1)));
    } else if (right != null && parts == 1) {
      edges.declareSides(List.of("", ""), right);
    }
    return new NameReview(name, trust, notes());
  }

  private void tell(long vertices, long kept) throws Refusal {
    LedgerNotes.ofInput(ledger, kept, options().directed(), notes());
    if (vertices == 0) {
      notes().note("The input holds no edges, so the graph is empty.");
    }
    if (options().labels() && !hasLabels) {
      notes()
          .note(
              Option.LABELS
                  + " changed nothing, as the input has no labels of GraphML, GEXF or JSON.");
    } else if (options().labels() && parts > 1) {
      notes()
          .warn(
              "each part's vertices were named by its own labels, so an id with another label or none in another part is two vertices. Leave out "
                  + Option.LABELS
                  + " to join the parts by id.");
    }
    requireNoWarning();
  }

  public Ledger ledger() {
    return ledger;
  }

  /** Returns the folder that the user chose for working files, if any. */
  public @Nullable Path temp() {
    return temp;
  }

  public Spool spool(Input input) throws IOException {
    return Spool.of(input, temp);
  }

  public ReadOptions options() {
    return tables.options();
  }

  public Tables tables() {
    return tables;
  }

  Team team() {
    return team;
  }

  public Progress progress() {
    return progress;
  }

  /** Returns the notes, as seen from the current part. */
  public Notes notes() {
    return tables.notes(part);
  }

  public UnusedDataNotes unused() {
    return new UnusedDataNotes(options(), notes());
  }

  /** Returns what messages call the current part. */
  public String part() {
    return part;
  }

  /**
   * Returns whether labels are to name the vertices of the current part. If the user did not ask
   * for that, a note says that they could.
   *
   * @param found whether any node has a label
   * @param telling whether any label is more than its node's id
   */
  public boolean takesLabels(boolean found, boolean telling) {
    hasLabels |= found;
    if (telling && !options().labels()) {
      notes()
          .note(
              "The vertices have labels, and are named by their ids; "
                  + Option.LABELS.is(true)
                  + " names them by the labels.");
    }
    return found && options().labels();
  }

  /** Returns the refusal of the current part. */
  public Refusal refusal(String cause) {
    return Messages.refusal(part, cause);
  }

  /** Returns whether a reader may take a short cut that can end in a {@link ReadAgainException}. */
  public boolean mayReadAgain() {
    return mayReadAgain;
  }

  public RawEdges edges() {
    return edges;
  }

  /** Returns where a reader that runs on one thread puts its edges. */
  public EdgeCollector collector() {
    return edges.collector(0);
  }

  /** Returns the collector, which in a two-mode read puts this prefix before each name. */
  public EdgeSink side(String prefix) {
    return side(prefix, collector());
  }

  /** As {@link #side(String)}, for any worker's sink. */
  public EdgeSink side(String prefix, EdgeSink sink) {
    return options().has(Option.TWO_MODE) ? new TwoSided(sink, prefix) : sink;
  }

  /**
   * Binds the options to edges that have one value of the format's own, or none. Each worker makes
   * its own {@link Selector} of the result.
   */
  public EdgeSelection selection(boolean weighted) throws Refusal {
    return EdgeSelection.of(
        part, options(), weighted ? List.of(EdgeSelection.WEIGHT) : List.of(), -1);
  }

  /** Returns a selector of edges that have these columns. */
  public Selector selector(List<String> attributes, EdgeSink sink) throws Refusal {
    return new Selector(EdgeSelection.of(part, options(), attributes, -1), sink, ledger);
  }

  /** Returns a selector of edges that have one value of the format's own, or none. */
  public Selector selector(boolean weighted, EdgeSink sink) throws Refusal {
    return new Selector(selection(weighted), sink, ledger);
  }

  /** Starts on a table's rows. A strict read ends here if the choice of columns gave a warning. */
  public void startTable(UsedColumns columns) throws Refusal {
    distrust(NameReview.Trust.ofTable(options()));
    if (columns.twoKinds() != null) {
      edges.suspectTwoKinds(columns.twoKinds());
    }
    requireNoWarning();
    sidedParts +=
        columns.sides().isEmpty() || !(prefixes.isEmpty() || prefixes.equals(columns.sides()))
            ? 0
            : 1;
    prefixes = prefixes.isEmpty() ? columns.sides() : prefixes;
  }

  /** Says that the current part declares two sides, and has these names on the right one. */
  public void declareRight(Predicate<String> names) {
    right = names;
  }

  /** Takes the ledger of a table whose rows have all been read. */
  public void endTable(Ledger rows) {
    edges.append(collector().drain(), ledger.numberedRows());
    ledger.add(rows, 0);
  }

  /** Lowers the trust in the names to this, for a part that does not declare its vertices. */
  public void distrust(NameReview.Trust own) {
    trust = own.compareTo(trust) > 0 ? own : trust;
  }

  private void requireNoWarning() throws Refusal {
    if (options().strict()) {
      notes().requireNoWarning();
    }
  }
}
