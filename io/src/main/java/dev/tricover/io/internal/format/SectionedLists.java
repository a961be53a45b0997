package dev.tricover.io.internal.format;

import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.source.ForeignFiles;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.table.Profile;
import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.table.SampleRow;
import dev.tricover.io.internal.text.Dialect;
import dev.tricover.io.internal.text.Numerals;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Refuses the formats that have no signature, and whose rows of vertices parse as edges. */
final class SectionedLists {
  /** This many sections of distinct numbers mark LGL, even if no heading is also a neighbour. */
  private static final int MANY_SECTIONS = 8;

  private SectionedLists() {}

  /** Throws if the first rows, split at blanks, show one of these formats. */
  static void refuse(Input text, Sample first) throws IOException {
    boolean hidesMore =
        !first.complete()
            && (first.profile().column(0).isDistinct() || first.comments().size() > 1);
    Sample sample =
        hidesMore && opensSection(first) ? Sample.take(text, Dialect.SPACED, Profile.ROWS) : first;
    String kind =
        isLgl(sample)
            ? "LGL"
            : isTgf(first) ? "TGF" : isLettered(first) ? "a list of v and e lines" : null;
    if (kind != null) {
      throw ForeignFiles.unread(
          text, kind, " If the rows are edges, give " + Advice.EDGELIST + ".");
    }
  }

  private static boolean opensSection(Sample sample) {
    List<SampleRow> comments = sample.comments();
    return !comments.isEmpty()
        && comments.get(0).start() < sample.rows().get(0).start()
        && comments.get(0).cell(0).equals("#")
        && comments.get(0).width() > 1;
  }

  /** A line "# vertex", and below it a line for each neighbour, with any weight. */
  private static boolean isLgl(Sample sample) {
    if (!opensSection(sample)) {
      return false;
    }
    List<SampleRow> rows = sample.rows();
    List<SampleRow> headings = sample.comments();
    Set<String> vertices = new HashSet<>();
    Set<String> neighbors = new HashSet<>();
    int filled = 0;
    int at = 0;
    for (int i = 0; i < headings.size(); i++) {
      SampleRow heading = headings.get(i);
      String vertex = String.join(" ", heading.cells().subList(1, heading.cells().size()));
      int words = heading.width() - 1;
      Set<String> section = new HashSet<>(Set.of(vertex));
      for (;
          at < rows.size()
              && (i + 1 == headings.size() || rows.get(at).start() < headings.get(i + 1).start());
          at++) {
        SampleRow row = rows.get(at);
        boolean weighted = row.width() == words + 1 && Numerals.isNumber(row.cell(words));
        if ((row.width() != words && !weighted)
            || !section.add(
                String.join(" ", row.cells().subList(0, Math.min(words, row.cells().size()))))) {
          return false;
        }
      }
      section.remove(vertex);
      neighbors.addAll(section);
      filled += section.isEmpty() ? 0 : 1;
      if (!vertices.add(vertex)) {
        return false;
      }
    }
    boolean numbers =
        Numerals.isNumber(headings.get(0).cell(1)) && Numerals.isNumber(rows.get(0).cell(0));
    return !Collections.disjoint(vertices, neighbors) || (numbers && filled >= MANY_SECTIONS);
  }

  /**
   * A line "id label" for each vertex, a line "#", and then the edges. Where the "#" lies beyond
   * the sample, the check of the whole read finds it.
   */
  private static boolean isTgf(Sample sample) {
    List<SampleRow> rows = sample.rows();
    for (SampleRow comment : sample.comments()) {
      if (comment.cells().equals(List.of("#")) && comment.start() > rows.get(0).start()) {
        Set<String> ids = new HashSet<>();
        boolean fits = comment.start() < rows.get(rows.size() - 1).start();
        for (SampleRow row : rows) {
          fits &=
              row.start() < comment.start()
                  ? ids.add(row.cell(0))
                  : ids.contains(row.cell(0)) && ids.contains(row.cell(1));
        }
        return fits;
      }
    }
    return false;
  }

  /** Lines "t", "v id label" and "e u v", as the tools of subgraph matching and mining read. */
  private static boolean isLettered(Sample sample) {
    List<SampleRow> rows = sample.rows();
    boolean lettered = rows.size() > 2 && rows.get(1).cell(0).equals("v");
    for (SampleRow row : rows) {
      boolean item = row.cell(0).equals("v") || (row.cell(0).equals("e") && row.natural(2) >= 0);
      lettered &= row.cell(0).equals("t") || (item && row.natural(1) >= 0);
    }
    return lettered;
  }
}
