package dev.tricover.analysis;

import dev.tricover.analysis.failure.CommandFailure;
import dev.tricover.analysis.failure.UsageException;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.analysis.question.ReadParameters;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.names.EdgeRows;
import dev.tricover.io.internal.text.Time;
import java.math.BigDecimal;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** {@code --within}: a number of seconds if it {@code hasUnit}, and else of the column's unit. */
record TimeSpan(BigDecimal amount, boolean hasUnit, Arguments arguments) {
  static final Parameter WITHIN =
      Parameter.value(
          "--within",
          "SPAN",
          "The most time from a triple's first row to its last: a number in the column's unit, or"
              + " such as 90s, 15m, 12h or 7d.");

  private static final Pattern SYNTAX =
      Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?) ?([smhd]?)");
  private static final Map<String, Integer> SECONDS = Map.of("m", 60, "h", 3600, "d", 86_400);
  private static final BigDecimal MOST_TICKS = BigDecimal.valueOf(Long.MAX_VALUE);

  static TimeSpan of(Arguments arguments) {
    String typed = String.valueOf(arguments.text(WITHIN));
    Matcher parts = SYNTAX.matcher(typed.strip());
    if (!parts.matches()) {
      throw arguments.misuse(
          "%s takes a number of 0 or more, or a span such as 90s, 15m, 12h or 7d, not '%s'.",
          WITHIN, typed);
    }
    BigDecimal unit = BigDecimal.valueOf(SECONDS.getOrDefault(parts.group(2), 1));
    return new TimeSpan(
        new BigDecimal(parts.group(1)).multiply(unit), !parts.group(2).isEmpty(), arguments);
  }

  /** Returns the span in the ticks of the graph's times, rounded down. */
  long ticks(LoadedGraph loaded) {
    EdgeRows rows = loaded.rows();
    LongSummaryStatistics times = LongStream.of(rows.times()).summaryStatistics();
    if (rows.dates() && !hasUnit && amount.signum() > 0) {
      loaded.note("The times are dates, so a bare number is a span in seconds. For days, add d.");
    } else if (areLikeDates(rows)) {
      ReadParameters.warn(
          arguments.spell(
              "The times look like dates such as 20240131, but were subtracted as numbers. Write them as 2024-01-31, or give %s if they are numbers.",
              unit("s")),
          arguments,
          loaded);
    } else if (hasUnit && rows.unitDecimals() < 0 && rows.size() > 0) {
      double largest = Math.max(-(double) times.getMin(), (double) times.getMax());
      checkSeconds(largest / Math.pow(10, rows.decimals()), loaded);
    }
    BigDecimal ticks =
        amount.movePointRight(rows.decimals() + (hasUnit ? Math.max(0, rows.unitDecimals()) : 0));
    if (ticks.compareTo(MOST_TICKS) > 0 && times.getMax() - times.getMin() < 0) {
      throw new CommandFailure("the span and the range of the times both pass 2^63.");
    }
    return ticks.min(MOST_TICKS).longValue();
  }

  private static boolean areLikeDates(EdgeRows rows) {
    boolean bareNumbers = !rows.dates() && rows.unitDecimals() < 0 && rows.decimals() == 0;
    return bareNumbers && rows.size() > 0 && LongStream.of(rows.times()).allMatch(Time::isLikeDate);
  }

  /** Numbers without a unit are read as seconds since 1970, so they should look like them. */
  private void checkSeconds(double largest, LoadedGraph loaded) {
    if (largest < Time.LIKE_STEPS) {
      String advice =
          arguments.spell(
              "Give %s a plain number, or %s if they count seconds.", WITHIN, unit("s"));
      // If the span covers every time, they are probably steps or years, and not seconds.
      if (largest <= amount.doubleValue()) {
        throw new UsageException("the times are too small to have a known unit. " + advice);
      }
      ReadParameters.warn(
          "The times do not count from 1970, and were read as seconds. " + advice,
          arguments,
          loaded);
    } else if (largest >= Time.LIKE_MILLISECONDS) {
      ReadParameters.warn(
          arguments.spell(
              "The times look like milliseconds or less, and were read as seconds. Give their unit, as in %s.",
              unit("ms")),
          arguments,
          loaded);
    }
  }

  private String unit(String name) {
    return arguments.wording().spell(Option.TIME_UNIT.is(name));
  }
}
