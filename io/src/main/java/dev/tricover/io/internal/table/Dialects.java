package dev.tricover.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.edge.ColumnNames;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.Blanks;
import dev.tricover.io.internal.text.Brackets;
import dev.tricover.io.internal.text.Dialect;
import dev.tricover.io.internal.text.Numerals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the dialect of a table: the one under which its rows look most like edges. */
public final class Dialects {
  /** In order of preference: a separator that is rarer within names comes earlier. */
  private static final List<String> SEPARATORS =
      List.of("\t", ";", ",", "|", "::", "<->", "-->", "->", "=>", "--");

  /** The header must be among the first this many rows. */
  public static final int MAX_TITLES = 20;

  private Dialects() {}

  /** Returns the separator that the user or the input's first line names, or null. */
  public static @Nullable String givenSeparator(Input in, ReadOptions options) {
    return options.separator() != null ? options.separator() : Sample.declaredSeparator(in);
  }

  /** Returns the first rows in the best dialect, given the same rows split at blanks. */
  public static Sample choose(Input in, Sample spaced, ReadOptions options) throws IOException {
    Dialect base = withBrackets(in, spaced);
    String given = givenSeparator(in, options);
    if (given != null) {
      return Sample.take(in, base.withSeparator(given), Sample.FEW_ROWS);
    }
    String unquoted = spaced.outsideQuotes(in);
    List<Sample> delimited = new ArrayList<>();
    Sample blanks = base.isSimple() ? spaced : Sample.take(in, base, Sample.FEW_ROWS);
    for (String separator : SEPARATORS) {
      if (unquoted.contains(separator)) {
        Sample split = Sample.take(in, base.withSeparator(separator), Sample.FEW_ROWS);
        if (separator.length() == 1 || mayPart(split, blanks, options)) {
          delimited.add(split);
        }
      }
    }
    return delimited.isEmpty() ? blanks : best(delimited, blanks);
  }

  /** Detects wrapped rows, as {@code (1, 2)} or {@code 1 2;}, and names that are tuples. */
  public static Dialect withBrackets(Input in, Sample spaced) {
    int wrapped = 0;
    int tuples = 0;
    byte[] bytes = in.head();
    for (SampleRow row : spaced.rows()) {
      int start = Blanks.trimStart(bytes, row.start(), spaced.end());
      int end = Blanks.trimEnd(bytes, start, Blanks.lineEnd(bytes, start, spaced.end()));
      if (start < end && (Brackets.opens(bytes[start]) || ";,".indexOf(bytes[end - 1]) >= 0)) {
        int[] inside = {start, end};
        Brackets.unwrap(bytes, inside);
        String line = new String(bytes, start, end - start, ISO_8859_1);
        // A last separator that also occurs earlier in the row only precedes an empty cell.
        boolean ended = inside[1] == end - 1 && line.indexOf(bytes[end - 1]) == line.length() - 1;
        wrapped += inside[0] > start || (ended && row.width() > 1) ? 1 : 0;
        tuples += line.matches("(?s)\\([^()]*,.*\\).*") ? 1 : 0;
      }
    }
    boolean isWrapped = wrapped > 0 && wrapped == spaced.rows().size();
    boolean tupled = isWrapped || 2 * tuples > spaced.rows().size();
    return new Dialect(Dialect.BLANKS, spaced.dialect().comments(), tupled, isWrapped);
  }

  /** Returns whether an early row names the endpoint columns, and the rows below it split too. */
  public static boolean namesEndpoints(Sample sample) {
    for (int i = 0; i < Math.min(MAX_TITLES, sample.rows().size()); i++) {
      if (sample.rows().get(i).endpointNames() != null) {
        return i + 1 == sample.rows().size() || splits(sample.after(i + 1));
      }
    }
    return false;
  }

  /** Arrows and {@code ::} also stand within names, so they need more evidence than a comma. */
  private static boolean mayPart(Sample split, Sample blanks, ReadOptions options) {
    String separator = split.dialect().separator();
    Profile columns = split.profile();
    boolean edges = split.mostly(SampleRow::startsWithTwoNumbers) || namesEndpoints(split);
    edges |= columns.isUniform() && (columns.share(0, 1) || !blanks.profile().isUniform());
    edges |=
        split.mostly(row -> row.width() == 2)
            && blanks.mostly(
                row -> row.width() % 2 == 1 && row.cell(row.width() / 2).contains(separator));
    // A user who names a column may count the arrow as one.
    for (String column : Arrays.asList(options.source(), options.target())) {
      edges &=
          column == null
              || ColumnNames.find(
                      split.rows().isEmpty() ? List.of() : split.rows().get(0).cells(), column)
                  >= 0;
    }
    return edges || blanks.mostly(row -> row.width() == 1);
  }

  /** Prefers rows of numbers or a known header, then equal widths, then shared values. */
  private static Sample best(List<Sample> delimited, Sample spaced) {
    Sample best = spaced;
    int most = -1;
    for (Sample sample : delimited) {
      if (body(sample).mostly(SampleRow::startsWithTwoNumbers) || namesEndpoints(sample)) {
        return sample;
      }
      Profile rows = body(sample).profile();
      int rank = (rows.isUniform() ? 3 : 0) + (rows.share(0, 1) ? 2 : sharesText(rows) ? 1 : 0);
      best = splits(body(sample)) && rank > most ? sample : best;
      most = splits(body(sample)) ? Math.max(most, rank) : most;
    }
    // In "1<tab>2 3 4", the numbers after the tab may be one cell that lists neighbours.
    Profile tabbed = delimited.get(0).profile();
    boolean cell = delimited.get(0).dialect().separator().equals("\t") && tabbed.width() == 2;
    cell &= tabbed.isUniform() && tabbed.column(0).isNumeric() && !spaced.profile().isUniform();
    if (!cell && body(spaced).mostly(SampleRow::startsWithTwoNumbers)) {
      return spaced;
    }
    // Three or more tab-separated columns in every row, or a rule, settle the separator.
    String separator = best.dialect().separator();
    boolean plain =
        most >= 3 && ((separator.equals("\t") && body(best).width() > 2) || best.rule() >= 0);
    // Split at "|", names such as sp|P12345|X share parts too, so prefer whole shared names.
    boolean inNames = most % 3 == 1 && separator.equals("|") && body(spaced).profile().share(0, 1);
    return (most % 3 == 0 || inNames) && !plain && suitsBlanks(spaced) ? spaced : best;
  }

  /** Returns whether separators only turn up in names, tuples, decimal commas or dictionaries. */
  private static boolean suitsBlanks(Sample spaced) {
    Sample body = body(spaced);
    boolean values = true;
    for (SampleRow row : body.rows()) {
      String last = row.cell(row.width() - 1);
      values &= row.width() > 2 && (last.startsWith("{") || Numerals.isNumber(last));
      values &= (row.cell(0) + row.cell(1)).chars().noneMatch(c -> ",;|".indexOf(c) >= 0);
    }
    boolean tuples = body.mostly(row -> row.cell(0).endsWith(")") && row.cell(1).startsWith("("));
    Profile profile = body.profile();
    boolean edges = values || tuples || profile.share(0, 1) || namesEndpoints(spaced);
    return edges && profile.isUniform() && splits(body);
  }

  /** Returns whether two of the first eight columns of text share a value. */
  private static boolean sharesText(Profile profile) {
    boolean shares = false;
    for (int second = 2; second < Math.min(8, profile.width()); second++) {
      for (int first = 0; first < second && !profile.column(second).isNumeric(); first++) {
        shares |= profile.share(first, second);
      }
    }
    return shares;
  }

  private static boolean splits(Sample sample) {
    return sample.mostly(row -> row.width() >= 2);
  }

  private static Sample body(Sample sample) {
    return sample.rows().isEmpty()
        ? sample.withComments(row -> row.isTag(0) && row.width() > 1)
        : sample;
  }
}
