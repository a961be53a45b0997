package dev.tricover.io.internal.table;

import dev.tricover.io.Format;
import dev.tricover.io.internal.edge.ColumnNames;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.source.FileNames;
import dev.tricover.io.internal.source.Input;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the columns of each table in one read. A part with the same columns as the previous part
 * is read in the same way.
 */
public final class Tables {
  private final ReadOptions options;
  private final Notes notes;
  private final Explanation explanation = new Explanation();
  private @Nullable UsedColumns previous;

  /** The last table of text that had rows or a header. */
  @Nullable TableLayout previousLayout;

  /** The folders that all inputs share. A key=value among these adds no column. */
  private final Set<String> outside;

  /** Starts on the files, folders or patterns that the user gave. */
  public Tables(List<?> inputs, ReadOptions options, Notes notes) {
    this.outside = new HashSet<>(FileNames.folders(inputs.get(0).toString()));
    for (Object input : inputs) {
      outside.retainAll(FileNames.folders(input.toString()));
    }
    this.options = options;
    this.notes = notes;
  }

  public ReadOptions options() {
    return options;
  }

  public Notes notes(String file) {
    return notes.about(file);
  }

  public Explanation explanation() {
    return explanation;
  }

  /** Returns the first rows of a text in its dialect, given those split at blanks. */
  public Sample split(Input text, Sample spaced) throws IOException {
    TableLayout before = previousLayout;
    Sample first = null;
    if (before != null
        && !before.dialect().isSpaced()
        && Dialects.givenSeparator(text, options) == null) {
      // A part of a few rows says less about its dialect than the part before it.
      first = Sample.take(text, before.dialect(), Sample.FEW_ROWS);
      first = first.width() == before.columns().width() ? first : null;
    }
    first = first != null ? first : Dialects.choose(text, spaced, options);
    explanation.dialect.put("separator", first.dialect().separator());
    explanation.dialect.put("comments", first.dialect().comments());
    return first;
  }

  /** Returns whether an earlier part was a table of text. */
  public boolean continues() {
    return previousLayout != null;
  }

  /** Returns the columns of a part that has the same names as the one before it, or null. */
  public @Nullable UsedColumns inherited(String file, List<String> names) {
    Map<String, String> constants = constants(file, names);
    if (previous == null || !previous.names().subList(0, previous.width()).equals(names)) {
      return null;
    }
    boolean same = previous.constants().keySet().equals(constants.keySet());
    return same ? previous.withConstants(constants) : null;
  }

  /** Returns the columns of a table that declares their names, given any other shape of it. */
  public UsedColumns decide(String file, Profile profile, @Nullable Shape shape) throws Refusal {
    UsedColumns known = inherited(file, profile.names());
    return known != null ? known : decide(file, profile, Preamble.NONE, Direction.FORWARD, shape);
  }

  /** Decides on the columns, given any other {@code shape} that the table may have. */
  UsedColumns decide(
      String file, Profile stored, Preamble preamble, Direction direction, @Nullable Shape shape)
      throws Refusal {
    Map<String, String> constants = constants(file, stored.names());
    Profile profile = stored.withConstants(constants);
    explanation.profile = profile;
    explanation.columns = null;
    explanation.chosen = null;
    explanation.shapes = List.of();
    explanation.pairs.clear();
    if (profile.width() < 2) {
      throw Messages.refusal(file, "the table has fewer than two columns, and an edge needs two.");
    }
    Notes own = notes(file);
    int[] given = ColumnNames.endpoints(file, profile.names(), options, own);
    Pair pair = InitialPair.of(profile, given[0], given[1], preamble.isKonect());
    // A folder's key has one value here, so only its name or an option makes it an endpoint.
    boolean keyed = Math.max(pair.source(), pair.target()) >= stored.width();
    boolean lacks =
        keyed && pair.isNamed() && (stored.column(0).isNumeric() || !stored.share(0, 1));
    keyed &= lacks || stored.width() < 2 || options.namesColumns();
    pair = keyed ? pair : InitialPair.of(stored, given[0], given[1], preamble.isKonect());
    ListColumn lists = options.format() == Format.EDGELIST ? null : ListColumn.find(pair);
    if (lists != null && (lists.certain() || options.format() == Format.ADJLIST)) {
      Pair listed = new Pair(stored, lists.vertex(), lists.column(), Pair.Evidence.VALUES);
      pair = pair.uses(lists.column()) ? pair : listed;
    } else if (!keyed && pair.evidence().compareTo(Pair.Evidence.CONVENTION) > 0) {
      pair = choose(file, pair, given, shape);
    }
    pair = new Pair(profile, pair.source(), pair.target(), pair.evidence());
    pair = options.directed() && isTailFirst(pair) ? pair.reversed() : pair;
    doubtKeys(pair, stored.width(), own);
    explanation.chosen = pair.description();
    explanation.pairs.removeIf(pair::isSame);
    ColumnRoles roles = new ColumnRoles(pair, stored.width(), options, own);
    UsedColumns columns = roles.assign(file, lists, preamble, direction, constants);
    explanation.columns = columns;
    previous = profile.rows().isEmpty() ? previous : columns;
    return columns;
  }

  private Pair choose(String file, Pair initial, int[] given, @Nullable Shape shape)
      throws Refusal {
    boolean twoMode = options.has(Option.TWO_MODE);
    boolean literal = options.format() == Format.EDGELIST || options.namesColumns();
    List<Shape> shapes = new ArrayList<>(shape == null ? List.of() : List.of(shape));
    shapes.addAll(literal || twoMode ? List.of() : LookAlikes.of(initial));
    Decision decision = new Decision(initial, shapes, Math.max(given[0], given[1]), twoMode);
    explanation.shapes = shapes;
    explanation.pairs.addAll(decision.rivals);
    explanation.pairs.add(initial);
    Pair pair = decision.choose(file, literal, notes(file));
    return given[0] == pair.target() || given[1] == pair.source() ? pair.reversed() : pair;
  }

  /**
   * Returns whether a "tail" column precedes a "head" column, yet was made the target. Arcs run
   * from tail to head in graph theory, and the other way in knowledge graphs; each puts the source
   * first.
   */
  private static boolean isTailFirst(Pair pair) {
    String keys = pair.profile().key(pair.target()) + " " + pair.profile().key(pair.source());
    boolean turned = pair.evidence() == Pair.Evidence.LIKELY_NAMES && pair.target() < pair.source();
    return turned && keys.matches(".*tail.* .*head.*");
  }

  /** Warns if a folder's key may be an endpoint that the files lack, or was only taken for one. */
  private static void doubtKeys(Pair pair, int width, Notes notes) {
    Profile profile = pair.profile();
    for (int key = width; key < profile.width() && !pair.isNamed(); key++) {
      String read = "read as %s; %s confirms that.".formatted(pair.description(), pair.advice());
      boolean unrelated = profile.isHeaded() && profile.isComplete() && !pair.shares();
      boolean likely = unrelated || Vocabulary.isKnown(profile.key(key));
      if (pair.uses(key)) {
        notes.warn("the files have one column, so it was " + read);
      } else if (likely && !Vocabulary.isBeside(profile.key(key))) {
        String advice = new Pair(profile, key, pair.source(), Pair.Evidence.POSITION).advice();
        String text = "the folders' key %s may be an endpoint (%s). The table was %s";
        notes.warn(text.formatted(pair.shown(key), advice, read));
      }
    }
  }

  /** Returns the columns that folders named key=value add to a file with these. */
  Map<String, String> constants(String file, List<String> names) {
    List<String> folders = FileNames.folders(file);
    folders.removeAll(outside);
    Map<String, String> constants = FileNames.columnsOf(folders);
    constants.keySet().removeIf(key -> ColumnNames.byName(names, key) >= 0);
    return constants;
  }
}
