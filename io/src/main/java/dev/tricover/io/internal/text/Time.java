package dev.tricover.io.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The time in a cell, which is {@code digits} / 10^{@code decimals}: for a date, of seconds since
 * 1970, and for a number, of its column's unit.
 */
public record Time(long digits, int decimals, boolean isDate) {
  /** From here on, seconds since 1970 would be past the year 5000. */
  public static final long LIKE_MILLISECONDS = 100_000_000_000L;

  /** Below this, they would be before March 1973. */
  public static final long LIKE_STEPS = 100_000_000;

  private static final MathContext LONG_DIGITS = new MathContext(18);
  private static final int MOST_DECIMALS = 60;
  private static final int NANO_DIGITS = 9;

  /** Reads an ISO date or time, or a number. Returns null for any other text. */
  public static @Nullable Time of(String cell) {
    long whole = Numerals.plain(cell);
    if (whole != Numerals.NONE) {
      return new Time(whole, 0, false);
    }
    Instant moment = Times.parseStart(cell);
    if (moment != null && moment.getNano() == 0) {
      return new Time(moment.getEpochSecond(), 0, true);
    } else if (moment != null) {
      BigDecimal fraction = BigDecimal.valueOf(moment.getNano(), NANO_DIGITS);
      return of(fraction.add(BigDecimal.valueOf(moment.getEpochSecond())), true);
    }
    try {
      return Numerals.isNumber(cell) && cell.length() <= MOST_DECIMALS
          ? of(new BigDecimal(cell.replace(',', '.')), false)
          : null;
    } catch (ArithmeticException | NumberFormatException e) {
      return null;
    }
  }

  private static @Nullable Time of(BigDecimal value, boolean isDate) {
    BigDecimal fitting =
        value.unscaledValue().bitLength() < Long.SIZE ? value : value.round(LONG_DIGITS);
    BigDecimal bare = fitting.stripTrailingZeros();
    int decimals = Math.max(0, bare.scale());
    return Math.abs(bare.scale()) > MOST_DECIMALS
        ? null
        : new Time(bare.movePointRight(decimals).longValueExact(), decimals, isDate);
  }

  /** Returns whether a number reads as a date, such as 20210403, with any hour, minute, second. */
  public static boolean isLikeDate(long number) {
    long date = number;
    for (int pairs = 0; pairs < 3 && date >= LIKE_STEPS; pairs++) {
      date = date % 100 < 60 ? date / 100 : 0;
    }
    long month = date / 100 % 100;
    long day = date % 100;
    return date > 1900_00_00
        && date < 2100_00_00
        && month >= 1
        && month <= 12
        && day >= 1
        && day <= 31;
  }

  /**
   * Returns the moment, where a number counts units of 10^-{@code unitDecimals} seconds.
   *
   * @throws DateTimeException if it is past the year 1,000,000,000
   */
  public Instant moment(int unitDecimals) {
    int scale = decimals + (isDate ? 0 : unitDecimals);
    if (scale == 0) {
      return Instant.ofEpochSecond(digits);
    } else if (scale > NANO_DIGITS) {
      BigDecimal nanos = BigDecimal.valueOf(digits, scale - NANO_DIGITS);
      return Instant.EPOCH.plusNanos(nanos.setScale(0, RoundingMode.FLOOR).longValue());
    }
    long perSecond = (long) Math.pow(10, scale);
    return Instant.ofEpochSecond(
        digits / perSecond, digits % perSecond * (1_000_000_000 / perSecond));
  }
}
