package dev.tricover.io.internal;

import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.parallel.Team;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.format.FormatDetector;
import dev.tricover.io.internal.message.Finding;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.names.EdgeStore;
import dev.tricover.io.internal.names.Group;
import dev.tricover.io.internal.names.NameReview;
import dev.tricover.io.internal.names.RawEdges;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.read.ReadAgainException;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.LocalNode;
import dev.tricover.io.internal.source.Parts;
import dev.tricover.io.internal.source.Progress;
import dev.tricover.io.internal.source.Unpacker;
import dev.tricover.io.internal.source.UnreadableException;
import dev.tricover.io.internal.table.Explanation;
import dev.tricover.io.internal.table.Tables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs one read: paths or a stream, through containers and a reader for each part, to a graph. */
public final class Loader {
  private final ReadOptions options;
  private final Execution execution;
  private final List<?> inputs;
  private final String name;
  private Notes notes;
  private Tables tables;
  private Ledger ledger = new Ledger();
  private @Nullable LargeRead large;

  /** Prepares to read the inputs that the user gave, or a stream of the one name given. */
  public Loader(List<?> inputs, ReadOptions options, Execution execution) {
    if (options.lacksWeight()) {
      throw new IllegalStateException("withMerge(" + options.merge() + ") needs withWeight");
    }
    this.inputs = inputs;
    this.name = nameOf(inputs);
    this.options = options.forRead();
    this.execution = execution;
    this.notes = new Notes(name);
    this.tables = new Tables(inputs, this.options, notes);
  }

  /** Returns what messages call several inputs together. */
  public static String nameOf(List<?> inputs) {
    return inputs.get(0) + (inputs.size() > 1 ? " and the other parts" : "");
  }

  /** Lets the read end in a stored graph. */
  public void allow(LargeRead large) {
    this.large = large;
  }

  /** Reads files and folders. */
  public RawEdges.Result load(List<Path> paths) throws IOException {
    try (Team team = Teams.open(execution)) {
      return finish(collect(paths, team).finish());
    }
  }

  public RawEdges.Result load(InputStream in) throws IOException {
    try (Team team = Teams.open(execution)) {
      return finish(collect(in, team).finish());
    }
  }

  /**
   * Reads the paths, or else the stream, as the groups, the rows or the graph that is asked for.
   */
  public List<Group> groups(List<Path> paths, @Nullable InputStream in) throws IOException {
    try (Team team = Teams.open(execution)) {
      return (in == null ? collect(paths, team) : collect(in, team)).finishGroups();
    } catch (UnreadableException e) {
      throw e.published();
    }
  }

  private Reading collect(List<Path> paths, Team team) throws IOException {
    try {
      return collect(paths, team, true);
    } catch (ReadAgainException e) {
      notes = new Notes(name);
      tables = new Tables(inputs, options, notes);
      return collect(paths, team, false);
    }
  }

  private Reading collect(InputStream in, Team team) throws IOException {
    Progress progress = new Progress(team, -1);
    Reading reading = start(team, progress, false);
    unpacker(progress, reading).unpack(in, name);
    return reading;
  }

  /** Makes the Graph500-style graph as if it were read, so that it may be stored. */
  public RawEdges.Result generate(int scale, long seed) throws IOException {
    try (Team team = Teams.open(execution)) {
      RawEdges edges = KroneckerEntries.draw(scale, seed, Objects.requireNonNull(large), team);
      return finish(edges.build(new NameReview(name, NameReview.Trust.FULL, notes), ledger));
    }
  }

  /** Returns a generated graph as if it were read, with each edge as both arcs. */
  public Group reread(Graph graph) throws IOException {
    try (Team team = Teams.open(execution)) {
      Reading reading = start(team, new Progress(team, -1), false);
      reading.edges().declare(0, graph.vertexCount());
      EdgeSink sink = reading.collector();
      graph.forEachEdge(
          (u, v) -> {
            sink.number(u);
            sink.number(v);
            sink.join(Direction.BOTH, 1);
          });
      return reading.finishGroups().get(0);
    }
  }

  /** Returns the notes and warnings so far, which are there after a refusal too. */
  public List<Finding> findings() {
    return notes.list();
  }

  public Explanation explanation() {
    return tables.explanation();
  }

  public Ledger ledger() {
    return ledger;
  }

  private Reading collect(List<Path> paths, Team team, boolean maySplit) throws IOException {
    List<LocalNode> given = new ArrayList<>();
    for (Path path : paths) {
      given.add(LocalNode.of(path));
    }
    List<LocalNode> parts = Parts.of(name, given, false, notes);
    long total = 0;
    boolean repeatable = true;
    for (LocalNode part : parts) {
      total += part.size();
      repeatable &= part.size() >= 0;
    }
    Progress progress = new Progress(team, repeatable ? total : -1);
    Reading reading = start(team, progress, maySplit && repeatable);
    Unpacker unpacker = unpacker(progress, reading);
    for (LocalNode part : parts) {
      unpacker.unpack(part);
    }
    return reading;
  }

  /** Returns an unpacker that gives each plain input to the reader of its format. */
  private Unpacker unpacker(Progress progress, Reading reading) {
    return new Unpacker(
            progress,
            notes,
            reading.temp(),
            input -> {
              reading.startPart(input.name());
              Reading own = options.has(Option.EACH) ? reading.apart(input.name()) : reading;
              FormatDetector.detect(input, own.tables()).read(own);
              reading.buildApart();
            })
        .separately(options.has(Option.EACH));
  }

  private RawEdges.Result finish(RawEdges.Result result) {
    if (large != null) {
      large.finish(notes);
    }
    return result;
  }

  private Reading start(Team team, Progress progress, boolean mayReadAgain) {
    EdgeStore store = large == null ? null : large.start(progress::share);
    Team readers = store == null ? team : store.readers(team);
    Reading reading = new Reading(name, tables, readers, progress, mayReadAgain, store);
    ledger = reading.ledger();
    return reading;
  }
}
