package dev.tricover.cli.console;

import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** The bar of one stage, drawn over itself on one line. */
final class StageBar {
  /** Fits the usual terminal; a narrower one cuts the line short. */
  private static final int WIDTH = 78;

  private static final String ERASE_REST = "\033[K";
  private static final String ERASE_LINE = "\r" + ERASE_REST;
  private static final String WRAP_OFF = "\033[?7l";
  private static final String WRAP_ON = "\033[?7h";

  private static final int REDRAW_MILLIS = 200;

  private final PrintStream err;
  private final String stage;
  private final long total;
  private final ProgressBar bar;
  private boolean removed;

  StageBar(PrintStream err, String stage, long done, long total, @Nullable TimeLeft passes) {
    this.err = err;
    this.stage = stage;
    this.total = total;
    ProgressBarBuilder builder =
        new ProgressBarBuilder()
            .setTaskName(stage)
            .setInitialMax(total)
            .startsFrom(done, Duration.ZERO)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            // Otherwise a step made while the bar is being drawn is not shown until the next.
            .continuousUpdate()
            .hideEta()
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH));
    if (passes != null) {
      builder.setRenderer((state, width) -> passes.line(stage, state.getCurrent()) + ERASE_REST);
    }
    if (stage.equals("Reading")) {
      builder.setUnit(" MiB", 1 << 20);
    }
    this.bar = builder.build();
  }

  boolean shows(String otherStage, long otherTotal) {
    return stage.equals(otherStage) && total == otherTotal;
  }

  void stepTo(long done) {
    bar.stepTo(done);
  }

  void remove() {
    synchronized (this) {
      removed = true;
      err.print(ERASE_LINE);
      err.flush();
    }
    bar.close();
  }

  private synchronized void draw(String line) {
    if (!removed) {
      // The cursor rests at the start, where the echo of Ctrl-C cannot push it onto another line.
      err.print("\r" + WRAP_OFF + line + WRAP_ON + "\r");
      err.flush();
    }
  }
}
