package dev.tricover.io.internal.edge;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.option.Condition;
import dev.tricover.io.internal.text.MissingValues;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.Time;
import dev.tricover.io.internal.text.Times;
import dev.tricover.io.internal.text.WholeNumbers;
import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A condition on one column. Numbers compare by value, a date with any {@link Time}, and all else
 * as text, which has no order. A missing cell equals only the empty value, and passes no {@code <}.
 *
 * @param number the condition's value as a number, or NaN
 * @param time the condition's value as a time, or null
 */
public record Filter(int column, Condition condition, double number, @Nullable Instant time)
    implements Serializable {
  /** From here on, a double no longer tells whole numbers apart. */
  private static final double EXACT_BELOW = 0x1p53;

  static Filter of(Condition condition, int column) throws BadRow {
    String value = condition.value();
    Filter filter = new Filter(column, condition, Numerals.value(value), Times.parse(value));
    if (condition.operator().orders() && Double.isNaN(filter.number) && filter.time == null) {
      throw filter.unordered(value, "a number or a date such as 2020-01-31");
    }
    return filter;
  }

  boolean passes(String cell, TimeCells times) throws BadRow {
    Condition.Operator operator = condition.operator();
    double value = Double.isNaN(number) ? Double.NaN : Numerals.value(cell);
    if (!Double.isNaN(value)) {
      return operator.holds(value == number ? finerOrder(cell) : Double.compare(value, number));
    }
    Time moment = time == null ? null : Time.of(cell);
    if (moment != null) {
      return operator.holds(times.moment(moment).compareTo(time));
    } else if (!operator.orders()) {
      return operator.holds(cell.equals(condition.value()) || isSameTruth(cell) ? 0 : 1);
    } else if (cell.isEmpty() || MissingValues.isMissing(cell)) {
      return false;
    }
    throw unordered(cell, time == null ? "a number" : "a date such as 2020-01-31");
  }

  /** Orders a cell that rounds to the same double as the value, as times in nanoseconds do. */
  private int finerOrder(String cell) {
    if (Math.abs(number) < EXACT_BELOW) {
      return 0;
    }
    String left = WholeNumbers.canonical(cell);
    String right = WholeNumbers.canonical(condition.value());
    return left == null || right == null ? 0 : WholeNumbers.compare(left, right);
  }

  /** Python writes True, R writes TRUE, and Parquet has flags. */
  private boolean isSameTruth(String cell) {
    return cell.equalsIgnoreCase(condition.value())
        && (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false"));
  }

  private BadRow unordered(String text, String wanted) {
    return new BadRow(
        Option.WHERE.is(condition)
            + " cannot order text, and "
            + Messages.quote(text)
            + " is not "
            + wanted
            + ". Text takes = or !=.");
  }
}
