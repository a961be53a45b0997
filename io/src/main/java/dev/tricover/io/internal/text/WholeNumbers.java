package dev.tricover.io.internal.text;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The rules for names that are whole numbers, of any size and in any spelling. */
public final class WholeNumbers {
  /** No id has more digits, and a larger exponent is more likely a hexadecimal name. */
  private static final int MAX_EXPANDED_DIGITS = 40;

  private static final int MAX_SPELLING = 100;

  /** Programs that round show six digits, and drop zeros at their end. */
  private static final int ROUNDED_DIGITS = 5;

  // The precision of each floating-point type.
  public static final int DOUBLE_BITS = 53;
  public static final int FLOAT_BITS = 24;
  public static final int HALF_BITS = 11;

  private WholeNumbers() {}

  /**
   * Returns the one spelling of a whole number, or null for any other name. {@code 7.0} and {@code
   * 7e0} give {@code 7}. {@code 007} and {@code +7} are whole numbers that stay as they are.
   */
  public static @Nullable String canonical(String name) {
    int first = signLength(name);
    int end = first;
    while (end < name.length() && name.charAt(end) >= '0' && name.charAt(end) <= '9') {
      end++;
    }
    if (end == first) {
      return null;
    } else if (end == name.length()) {
      return name;
    }
    // Where the decimal mark is a comma, 7.0 is saved as 7,0; but 7,000 may be thousands.
    BigDecimal value =
        decimal(end + 2 == name.length() && name.endsWith(",0") ? name.substring(0, end) : name);
    if (value == null || value.scale() > 0 || digits(value) > MAX_EXPANDED_DIGITS) {
      return null;
    }
    boolean padded = name.charAt(0) == '+' || (name.charAt(first) == '0' && end - first > 1);
    return padded ? null : value.toBigInteger().toString();
  }

  /**
   * Returns whether a whole number has passed through floating point in a way that can merge ids:
   * it is 2^53 or more, or was rounded to a few digits as spreadsheets and awk do.
   */
  public static boolean hasLostDigits(String name) {
    if (name.indexOf('.') < 0 && !name.contains("e+") && !name.contains("E+")) {
      return false;
    }
    BigDecimal value = decimal(name);
    if (value == null) {
      return false;
    }
    BigDecimal typed = new BigDecimal(name);
    boolean rounded =
        name.indexOf('+') > 0 && typed.scale() < 0 && typed.precision() >= ROUNDED_DIGITS;
    return rounded || value.abs().compareTo(BigDecimal.valueOf(1L << DOUBLE_BITS)) >= 0;
  }

  /** Returns the cause for which a name that {@link #hasLostDigits} is refused. */
  public static String lostDigits(String name) {
    return "the id "
        + Messages.quote(name)
        + " was saved as a floating-point number and has lost digits, so different vertices may"
        + " have merged. Export the ids as whole numbers or as text.";
  }

  /** Returns whether this is a number with a fraction, written with a point or a comma. */
  public static boolean isFraction(String text) {
    return Numerals.isNumber(text) && !isCode(text) && canonical(text.replace(',', '.')) == null;
  }

  /** Orders canonical names by value, and equal values by spelling. */
  public static int compare(String a, String b) {
    int i = firstSignificant(a);
    int j = firstSignificant(b);
    int sign = i == a.length() ? 0 : a.charAt(0) == '-' ? -1 : 1;
    int order = Integer.compare(sign, j == b.length() ? 0 : b.charAt(0) == '-' ? -1 : 1);
    if (order == 0) {
      order = sign * Integer.compare(a.length() - i, b.length() - j);
    }
    for (; order == 0 && i < a.length(); i++, j++) {
      order = sign * Character.compare(a.charAt(i), b.charAt(j));
    }
    return order != 0 ? order : a.compareTo(b);
  }

  /** Returns the value of a whole number in any spelling, or {@link Numerals#NONE}. */
  public static long value(String name) {
    String canonical = canonical(name);
    if (canonical == null) {
      return Numerals.NONE;
    }
    String digits = canonical.substring(firstSignificant(canonical));
    return digits.isEmpty() ? 0 : Numerals.plain(name.startsWith("-") ? "-" + digits : digits);
  }

  private static @Nullable BigDecimal decimal(String name) {
    if (name.length() > MAX_SPELLING || !Numerals.isNumber(name) || isCode(name)) {
      return null;
    }
    try {
      return new BigDecimal(name).stripTrailingZeros();
    } catch (NumberFormatException | ArithmeticException e) {
      return null;
    }
  }

  /** No program writes a number as {@code 9606.E12} or {@code 12E3}, but ids are spelled so. */
  private static boolean isCode(String number) {
    for (int at = 1; at < number.length() - 1; at++) {
      char mark = number.charAt(at);
      if (Character.isLetter(mark) && Character.isDigit(number.charAt(at + 1))) {
        return number.charAt(at - 1) == '.' || (mark != 'e' && number.indexOf('.') < 0);
      }
    }
    return false;
  }

  private static long digits(BigDecimal value) {
    return (long) value.precision() - value.scale();
  }

  private static int signLength(String name) {
    return name.startsWith("-") || name.startsWith("+") ? 1 : 0;
  }

  private static int firstSignificant(String name) {
    int at = signLength(name);
    while (at < name.length() && name.charAt(at) == '0') {
      at++;
    }
    return at;
  }

  /**
   * Returns whether a floating-point cell is a whole number. pandas stores ids so as soon as one is
   * missing.
   *
   * @param bits the precision of the cell's type
   * @throws BadRow if the number is so large that it may have been rounded
   */
  public static boolean isId(double real, int bits) throws BadRow {
    requireUnrounded(real, bits);
    return real == Math.rint(real);
  }

  public static void requireUnrounded(double real, int bits) throws BadRow {
    if (Math.abs(real) >= Math.scalb(1.0, bits)) {
      throw new BadRow(lostDigits(Double.toString(real)));
    }
  }
}
