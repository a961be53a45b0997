package dev.tricover.io.internal.names;

import dev.tricover.internal.parallel.PerWorker;
import dev.tricover.internal.parallel.SideBySide;
import dev.tricover.internal.parallel.Team;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.edge.RowStamps;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.GroupKeys;
import dev.tricover.io.internal.text.WholeNumbers;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Deals the entries of a read to their groups, and builds for each the graph that its own rows
 * would give if they were read alone.
 */
final class RowGroups {
  private final KeptRows all;
  private final List<GroupKeys.Key> keys;

  /** For each code, its first row; 0 if a filter has left it none. */
  private final long[] firstRows;

  private final EntryArray[] arrays;
  private final long emptied;

  RowGroups(KeptRows all, GroupKeys codes) {
    this.all = all;
    int last = all.width - 1;
    long[] sizes = new long[codes.lastCode() + 1];
    long[] first = new long[sizes.length];
    List<Integer> used = new ArrayList<>();
    all.forEach(
        (run, i, at) -> {
          int code = (int) run.array.kept[at + last];
          sizes[code]++;
          long row = RowStamps.row(run.array.kept[at]);
          if (code > 0 && first[code] == 0 && (row > 0 || KeptRows.isEdge(run, i))) {
            first[code] = Math.max(1, row);
            used.add(code);
          }
        });
    firstRows = first;
    emptied =
        IntStream.range(1, sizes.length).filter(code -> sizes[code] > 0).count() - used.size();
    keys = codes.ordered(used);
    arrays = new EntryArray[keys.size()];
    EntryArray[] byCode = new EntryArray[sizes.length];
    boolean weighted = all.options.weight() != null;
    int width = all.options.time() == null ? 0 : all.width;
    for (int group = 0; group < arrays.length; group++) {
      long size = keys.get(group).codes().stream().mapToLong(code -> sizes[code]).sum();
      arrays[group] = new EntryArray(new int[Math.toIntExact(2 * size)], weighted);
      arrays[group].kept = new long[Math.toIntExact(size * width)];
      for (int code : keys.get(group).codes()) {
        byCode[code] = arrays[group];
      }
    }
    all.forEach((run, i, at) -> deal(run, i, byCode[(int) run.array.kept[at + last]], width));
    all.runs.clear();
  }

  private static void deal(EntryRun run, int index, @Nullable EntryArray to, int width) {
    if (to == null) {
      return;
    }
    int at = run.from + 2 * index;
    to.ends[to.length] = run.array.ends[at];
    to.ends[to.length + 1] = run.array.ends[at + 1];
    to.setValue(to.length, run.array.value(at));
    if (run.array.direction(at) != Direction.FORWARD) {
      to.setLink(to.length, run.array.direction(at));
    }
    for (int i = 0; i < width; i++) {
      to.kept[to.length / 2 * width + i] = run.array.kept[at / 2 * width + i];
    }
    to.length += 2;
  }

  List<Group> build(NameReview review, Ledger ledger, Team team) throws Refusal {
    if (emptied > 0) {
      review.notes.note(
          "Left out " + Messages.count(emptied, "group") + " in which no row passes the filter.");
    }
    PerWorker<int[]> places = new PerWorker<>(team, () -> new int[all.names.count()]);
    int[] sizes = Stream.of(arrays).mapToInt(array -> array.length / 2).toArray();
    try {
      return SideBySide.map(
          "Building groups",
          sizes.length,
          group -> sizes[group],
          team,
          (group, worker, own) -> build(group, places.get(worker), review, ledger, own));
    } catch (UncheckedIOException e) {
      throw (Refusal) Objects.requireNonNull(e.getCause());
    }
  }

  private Group build(int group, int[] places, NameReview review, Ledger total, Team team) {
    GroupKeys.Key key = keys.get(group);
    EntryArray array = arrays[group];
    arrays[group] = new EntryArray(new int[0], false);
    List<EntryRun> runs = new ArrayList<>(List.of(new EntryRun(array, 0, array.length)));
    KeptRows rows = new KeptRows(runs, renumber(array.ends, places), all.sides, all.options);
    Ledger ledger = new Ledger();
    try {
      Group built = rows.build(all.options.time() != null, review, ledger, team);
      synchronized (total) {
        total.add(ledger, 0);
      }
      long row = firstRows[key.codes().get(0)];
      return new Group(key.name(), key.start(), row, built.graph(), built.rows(), List.of());
    } catch (Refusal e) {
      String cause = "in group " + Messages.quote(key.name()) + ", " + e.finding().text();
      throw new UncheckedIOException(review.refusal(cause));
    }
  }

  /**
   * Numbers a group's vertices as a read does: ascending if they are all whole numbers, and else by
   * first appearance. It leaves {@code places} all 0, as it finds them.
   */
  private VertexNames renumber(int[] ends, int[] places) {
    int[] seen = new int[Math.min(ends.length, places.length)];
    int count = 0;
    for (int end : ends) {
      if (places[end] == 0) {
        places[end] = 1;
        seen[count++] = end;
      }
    }
    int[] members = ordered(Arrays.copyOf(seen, count));
    for (int v = 0; v < count; v++) {
      places[members[v]] = v;
    }
    for (int i = 0; i < ends.length; i++) {
      ends[i] = places[ends[i]];
    }
    for (int member : members) {
      places[member] = 0;
    }
    return new SubgraphNames(all.names, members);
  }

  private int[] ordered(int[] members) {
    VertexNames names = all.names;
    if (!(names instanceof TextNames || names instanceof ListedNames)) {
      Arrays.sort(members);
    } else if (names instanceof TextNames
        && IntStream.of(members).allMatch(v -> WholeNumbers.canonical(names.name(v)) != null)) {
      Comparator<Integer> byValue =
          Comparator.comparing(
              v -> Objects.requireNonNull(WholeNumbers.canonical(names.name(v))),
              WholeNumbers::compare);
      return IntStream.of(members).boxed().sorted(byValue).mapToInt(v -> v).toArray();
    }
    return members;
  }
}
