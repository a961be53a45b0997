package dev.tricover.io.internal.table;

import dev.tricover.io.Format;
import dev.tricover.io.internal.edge.ColumnNames;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.edge.TwoSided;
import dev.tricover.io.internal.edge.UnusedDataNotes;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.text.Dictionaries;
import dev.tricover.io.internal.text.Numerals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the weights, directions and sides for a chosen pair, and notes what is in doubt. */
final class ColumnRoles {
  private final Pair pair;
  private final Profile profile;
  private final int width;
  private final ReadOptions options;
  private final Notes notes;
  private @Nullable String twoKinds;

  /** Takes the chosen pair of a table that stores {@code width} columns. */
  ColumnRoles(Pair pair, int width, ReadOptions options, Notes notes) {
    this.pair = pair;
    this.profile = pair.profile();
    this.width = width;
    this.options = options;
    this.notes = notes;
  }

  UsedColumns assign(
      String file,
      @Nullable ListColumn found,
      Preamble preamble,
      Direction direction,
      Map<String, String> constants)
      throws Refusal {
    List<String> names = new ArrayList<>(profile.names());
    names.addAll(dictionaryKeys());
    int weight = weight(names, preamble.isKonect());
    int third = Math.max(pair.source(), pair.target()) + 1;
    int unnamed = weight >= 0 || profile.isHeaded() || third >= width ? weight : third;
    EdgeSelection selection = EdgeSelection.of(file, options, List.copyOf(names), unnamed);
    selection.requireApart(file, pair::uses, pair.isNamed());
    selection = selection.readsCells() ? selection.withDoubtfulMark(doubtfulMark()) : selection;
    int directions = DirectionColumn.find(profile);
    noteEndpoints(directions >= 0 || direction != Direction.FORWARD);
    UnusedDataNotes unused = new UnusedDataNotes(options, notes);
    boolean arcs = directions >= 0 && DirectionColumn.hasArcs(profile, directions);
    unused.directions(arcs || preamble.direction() == Direction.FORWARD);
    boolean idle = weight >= 0 && !selection.reads(weight);
    if (idle) {
      unused.weights(
          "Column " + ColumnNames.shown(names, weight) + " holds", ColumnNames.word(names, weight));
    }
    return new UsedColumns(
        width,
        pair.source(),
        pair.target(),
        lists(found),
        sides(preamble),
        preamble.direction() == Direction.BOTH ? Direction.BOTH : direction,
        options.directed() ? directions : -1,
        idle && options.format() != Format.EDGELIST && !holdsResults(weight) ? weight : -1,
        twoKinds,
        constants,
        selection);
  }

  /** Returns whether a column holds game results: 0, 0.5 and 1. There 0 is a loss, and an edge. */
  private boolean holdsResults(int column) {
    ColumnSample values = profile.column(column);
    boolean draws = Numerals.value(String.valueOf(values.fraction())) == 0.5;
    return draws && values.distinct() == 3 && values.holds("0") && values.holds("1");
  }

  /** Notes the endpoint columns, if their names did not settle the choice or the direction. */
  private void noteEndpoints(boolean rowsGiveDirections) {
    boolean choice = false;
    for (int column = 0; !choice && column < Math.min(width, Profile.MOST_COLUMNS); column++) {
      choice = !pair.uses(column) && profile.column(column).filled() > 0;
    }
    boolean turned = pair.evidence() == Pair.Evidence.LIKELY_NAMES && pair.source() > pair.target();
    boolean unnamed = !pair.isNamed() && (choice || profile.isHeaded()) && !rowsGiveDirections;
    if (options.directed() && (turned || unnamed)) {
      String ends = pair.shown(pair.source()) + " to column " + pair.shown(pair.target());
      notes.note("Arcs run from column " + ends + "; " + Advice.ENDPOINTS + " say otherwise.");
    } else if (choice && !pair.isNamed()) {
      String ends = pair.columns() + " of " + width;
      notes.note("The endpoints are " + ends + "; " + Advice.ENDPOINTS + " pick others.");
    }
  }

  private @Nullable ListColumn lists(@Nullable ListColumn found) {
    if (found == null || options.format() == Format.ADJLIST) {
      return found;
    }
    String read =
        found.certain()
            ? "hold lists, which were read as a vertex's neighbours"
            : "may hold lists, but each was read as one name";
    notes.warn(
        "the cells of column %s %s. Give %s if they list neighbours, or %s if each is one name."
            .formatted(pair.shown(found.column()), read, Advice.ADJLIST, Advice.EDGELIST));
    return found.certain() ? found : null;
  }

  /** Returns the prefixes of the two sides, where each side has ids of its own; else none. */
  private List<String> sides(Preamble preamble) {
    String left = TwoSided.idSpace(profile.names().get(pair.source()));
    String right = TwoSided.idSpace(profile.names().get(pair.target()));
    boolean spaces = !left.equals(right) && !left.isEmpty() && !right.isEmpty();
    List<String> sides = spaces ? List.of(left + ":", right + ":") : TwoSided.PREFIXES;
    Boolean given = options.twoMode();
    if (given != null) {
      return given ? sides : List.of();
    } else if (spaces || preamble.isTwoSided()) {
      notes.note(
          "The graph is bipartite and each side has ids of its own, so they stay apart as %s and %s."
              .formatted(Messages.quote(sides.get(0) + 1), Messages.quote(sides.get(1) + 1)));
      return sides;
    }
    TwoKindsBySample kinds =
        new TwoKindsBySample(pair, profile.key(pair.source()), profile.key(pair.target()));
    if (!preamble.isKonect() && kinds.mayBe()) {
      twoKinds = pair.columns() + " look like two kinds of thing, but equal ids in them were read";
      twoKinds += " as one vertex. Give " + Option.TWO_MODE.is(true) + " to keep them apart, or ";
      twoKinds += Option.TWO_MODE.is(false) + " if they are one kind.";
      if (kinds.isPlain()) {
        notes.warn(twoKinds);
      }
    }
    return List.of();
  }

  /**
   * Returns the mark that may separate thousands: the comma, unless the sample has decimal commas,
   * and then the point. Returns null if it has decimals with both.
   */
  private @Nullable Character doubtfulMark() {
    Set<Character> shown = new HashSet<>();
    for (String cell : profile.rows().stream().flatMap(List::stream).toList()) {
      char mark = cell.indexOf(',') >= 0 ? ',' : '.';
      boolean number = cell.indexOf(mark) >= 0 && Numerals.isNumber(cell);
      if (number && !Numerals.mayGroupDigits(cell, mark)) {
        shown.add(mark);
      }
    }
    return shown.size() == 2 ? null : Character.valueOf(shown.contains(',') ? '.' : ',');
  }

  /** Returns the keys of the dictionaries that NetworkX writes in a last column. */
  private Set<String> dictionaryKeys() {
    Set<String> keys = new LinkedHashSet<>();
    for (List<String> row : profile.rows()) {
      if (width > 2 && row.size() >= width && row.get(width - 1).startsWith("{")) {
        keys.addAll(Dictionaries.entries(row.get(width - 1)).keySet());
        // An attribute that the user wants may first occur below the sample.
        options.wantedColumns().stream()
            .filter(name -> !profile.isComplete() && ColumnNames.find(profile.names(), name) < 0)
            .forEach(keys::add);
      }
    }
    return keys;
  }

  /** Returns the column of weights: by its name, or as the one value after the endpoints. Or -1. */
  private int weight(List<String> names, boolean konect) {
    for (int i = 0; i < names.size(); i++) {
      boolean numbers = !pair.uses(i) && (i >= profile.width() || profile.column(i).isNumeric());
      if (numbers && Vocabulary.isWeight(names.get(i), profile.column(i).distinct())) {
        return i;
      }
    }
    int other = 3 - pair.source() - pair.target();
    if ((konect ? width < 3 : width != 3) || Math.max(pair.source(), pair.target()) > 2) {
      return -1;
    }
    ColumnSample values = profile.column(other);
    // A table that lists most pairs of vertices, many with 0, has weights under any name.
    boolean everyPair =
        5L * profile.rows().size() >= 2L * pair.sources().distinct() * pair.targets().distinct()
            && 4 * values.counts().getOrDefault("0", 0) >= values.filled();
    boolean ascends = values.isSorted() && (values.distinct() > 1 || values.holds("0"));
    boolean counts = ascends || values.kind() == ColumnSample.Kind.TIME;
    boolean bare = other == 2 && (!counts || (everyPair && !profile.isComplete()));
    boolean headed = everyPair && !Vocabulary.isBeside(profile.key(other));
    return values.isNumeric() && (profile.isHeaded() ? headed : bare) ? other : -1;
  }
}
