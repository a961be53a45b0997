package dev.tricover.cli.comparison;

import dev.tricover.io.internal.message.Messages;
import java.math.BigDecimal;

/**
 * How each row is measured.
 *
 * @param runs the timed runs, which follow the first run and the warm-up
 * @param warmUpSeconds how long to go on counting, untimed, after the first run
 * @param limitSeconds the time that a row gets for all its runs, or 0 for no limit
 */
public record TimingSettings(int runs, double warmUpSeconds, double limitSeconds) {
  String describe() {
    return ("Each row has a fresh JVM: a first run, " + plain(warmUpSeconds) + " s of warm-up, ")
        + Messages.count(runs, "timed run")
        + (limitSeconds == 0 ? "." : ", all within " + plain(limitSeconds) + " s.");
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
