package dev.tricover.io.internal.edge;

import dev.tricover.io.internal.edge.Ledger.Reason;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.text.MissingValues;
import dev.tricover.io.internal.text.Time;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;

/**
 * Reads the cells that hold times, for filters, groups and timed rows alike. Where a number is
 * taken as seconds since 1970, the ledger counts whether it looks too large or too small for that.
 *
 * @param unitDecimals as {@link ReadOptions#unitDecimals}
 */
record TimeCells(int unitDecimals, Ledger ledger) {
  /** Reads a time, or refuses the row. The names and the column are for the message. */
  static Time time(String cell, List<String> names, int column) throws BadRow {
    Time time = Time.of(cell);
    if (time != null) {
      return time;
    }
    String shown = "column " + ColumnNames.shown(names, column);
    if (cell.isEmpty() || MissingValues.isMissing(cell)) {
      String filter = Option.WHERE.is(ColumnNames.word(names, column) + "!=" + cell);
      throw new BadRow(
          "the time in " + shown + " is missing. " + filter + " leaves out such rows.");
    }
    throw new BadRow(
        (shown + " holds " + Messages.quote(cell))
            + (cell.matches("\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d.*")
                ? ", a date whose order of day and month differs by country."
                : ", which is no time.")
            + " Write times as 2021-04-03, as 2021-04-03T10:15:30 or as numbers.");
  }

  /** Returns the moment of a time, where a number counts from 1970. */
  Instant moment(Time time) throws BadRow {
    if (unitDecimals < 0 && !time.isDate()) {
      double seconds = Math.abs((double) time.digits()) / Math.pow(10, time.decimals());
      ledger.countIf(Reason.LIKE_MILLISECONDS, seconds >= Time.LIKE_MILLISECONDS);
      ledger.countIf(
          Reason.LIKE_STEPS, seconds < Time.LIKE_STEPS || Time.isLikeDate(time.digits()));
      ledger.count(Reason.SECONDS);
    }
    try {
      Instant moment = time.moment(Math.max(0, unitDecimals));
      if (Math.abs(moment.getEpochSecond()) < 1000 * Time.LIKE_MILLISECONDS) {
        return moment;
      }
    } catch (DateTimeException e) {
      // Refused below, as any time so far off is.
    }
    throw new BadRow(
        "the time is millions of years from 1970. If it counts a smaller unit, give "
            + (Option.TIME_UNIT.is("us") + " or " + Option.TIME_UNIT.is("ns") + "."));
  }
}
