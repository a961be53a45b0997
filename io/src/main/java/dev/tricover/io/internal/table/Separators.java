package dev.tricover.io.internal.table;

import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.ReadOptions;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.Numerals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the separator of a table: the one under which its rows look most like edges. */
public final class Separators {
  /** The rarer a character is within names, the earlier it comes. */
  private static final String CANDIDATES = "\t;,|";

  private Separators() {}

  /** Returns the first rows under the best separator, given those rows split at blanks. */
  public static Sample choose(
      Input in, Sample spaced, ReadOptions options, @Nullable TableLayout previous)
      throws IOException {
    Character given = Sample.givenSeparator(in, options);
    if (given != null) {
      return Sample.take(in, given, Sample.FEW_ROWS);
    }
    if (previous != null && previous.separator() != Fields.BLANKS) {
      // A part of a few rows says less about its separator than the part before it.
      Sample same = Sample.take(in, previous.separator(), Sample.FEW_ROWS);
      if (!same.rows().isEmpty() && same.rows().get(0).width() == previous.width()) {
        return same;
      }
    }
    List<Sample> candidates = new ArrayList<>();

    for (int i = 0; i < CANDIDATES.length(); i++) {
      char separator = CANDIDATES.charAt(i);
      if (spaced.holds(in, separator)) {
        candidates.add(Sample.take(in, separator, Sample.FEW_ROWS));
      }
    }
    return candidates.isEmpty() ? spaced : best(candidates, spaced);
  }

  /** Returns what a message calls a separator. */
  static String describe(char separator) {
    return switch (separator) {
      case Fields.BLANKS -> "spaces";
      case '\t' -> "tabs";
      case ',' -> "commas";
      case ';' -> "semicolons";
      default -> Messages.quote(String.valueOf(separator));
    };
  }

  private static Sample best(List<Sample> delimited, Sample spaced) {
    for (Sample sample : delimited) {
      if (body(sample).startsWithNumbers() || Headers.namesEndpoints(sample)) {
        return sample;
      }
    }
    if (body(spaced).startsWithNumbers()) {
      return spaced;
    }
    Sample best = spaced;
    int bestScore = -1;
    for (Sample sample : delimited) {
      Body body = body(sample);
      int score = (body.isUniform() ? 2 : 0) + (body.overlap(0, 1) ? 1 : 0);
      if (body.splits() && score > bestScore) {
        best = sample;
        bestScore = score;
      }
    }
    // Three even columns between tabs, or a drawn table, are no accident.
    boolean plain =
        bestScore >= 2
            && ((best.separator() == '\t' && body(best).rows().get(0).width() > 2)
                || best.rule() >= 0);
    return bestScore >= 0 && !plain && !body(best).overlap(0, 1) && suitsBlanks(spaced)
        ? spaced
        : best;
  }

  /** Returns whether delimiters only turn up inside names, decimal commas or dictionaries. */
  private static boolean suitsBlanks(Sample spaced) {
    Body body = body(spaced);
    if (!body.isUniform() || !body.splits()) {
      return false;
    }
    boolean values = true;
    for (SampleRow row : body.rows()) {
      String last = row.cell(row.width() - 1);
      String names = row.cell(0) + row.cell(1);
      values &= row.width() > 2 && (last.startsWith("{") || Numerals.isNumber(last));
      values &= names.indexOf(',') < 0 && names.indexOf(';') < 0 && names.indexOf('|') < 0;
    }
    return values || body.overlap(0, 1) || Headers.namesEndpoints(spaced);
  }

  private static Body body(Sample sample) {
    return new Body(sample.rows().isEmpty() ? sample.withTagsAsRows().rows() : sample.rows());
  }
}
