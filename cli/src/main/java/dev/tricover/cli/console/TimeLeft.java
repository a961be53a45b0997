package dev.tricover.cli.console;

import java.util.Locale;
import java.util.function.LongSupplier;

/** The progress line and forecast for work in several passes, whose total covers them all. */
final class TimeLeft {
  /** Before this share has been timed, a forecast would be a guess. */
  private static final double LEAST_SHARE = 0.01;

  private final LongSupplier nanoClock;
  private final long startNanos;
  private final long startDone;
  private final long total;

  /** Starts timing at {@code done} of {@code total}. */
  TimeLeft(long done, long total, LongSupplier nanoClock) {
    this.nanoClock = nanoClock;
    this.startNanos = nanoClock.getAsLong();
    this.startDone = done;
    this.total = total;
  }

  static boolean isPass(String stage) {
    return stage.contains(", pass ");
  }

  boolean hasTotal(long otherTotal) {
    return total == otherTotal;
  }

  String line(String stage, long done) {
    String line = stage + ": " + 100 * done / Math.max(1, total) + "% of all";
    double timed = (double) (done - startDone);
    if (timed <= LEAST_SHARE * (double) total) {
      return line;
    }
    double elapsed = (double) (nanoClock.getAsLong() - startNanos) / 1e9;
    long left = (long) Math.ceil(elapsed * (double) (total - done) / timed);
    return String.format(
        Locale.ROOT, "%s, about %d:%02d:%02d left", line, left / 3600, left / 60 % 60, left % 60);
  }
}
