package dev.tricover.cli.console;

import java.io.PrintStream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** The bar of one stage, drawn over itself on one line. */
final class StageBar {
  /** Fits the narrowest usual terminal, so the line never wraps. */
  private static final int WIDTH = 78;

  private static final int REDRAW_MILLIS = 200;

  private final PrintStream err;
  private final String stage;
  private final long total;
  private final ProgressBar bar;
  private boolean removed;

  StageBar(PrintStream err, String stage, long total) {
    this.err = err;
    this.stage = stage;
    this.total = total;
    ProgressBarBuilder builder =
        new ProgressBarBuilder()
            .setTaskName(stage)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLIS)
            .hideEta()
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH));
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
      err.print("\r" + " ".repeat(WIDTH) + "\r");
      err.flush();
    }
    bar.close();
  }

  private synchronized void draw(String line) {
    if (!removed) {
      err.print("\r" + line);
      err.flush();
    }
  }
}
