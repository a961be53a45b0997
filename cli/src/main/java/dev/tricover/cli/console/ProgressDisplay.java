package dev.tricover.cli.console;

import dev.tricover.ProgressListener;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** Shows a progress bar on a terminal, once a command has run long enough to need one. */
public final class ProgressDisplay implements ProgressListener {
  /** A shorter command shows nothing, and never loads the bar's classes. */
  private static final long PATIENCE_NANOS = 700_000_000;

  private final PrintStream err;
  private boolean enabled;
  private long quietSince = System.nanoTime();
  private @Nullable StageBar bar;
  private @Nullable TimeLeft passes;
  private boolean stopsOnShutdown;

  ProgressDisplay(PrintStream err, boolean enabled) {
    this.err = err;
    this.enabled = enabled;
  }

  @Override
  public synchronized void onProgress(String stage, long done, long total) {
    if (!enabled || System.nanoTime() - quietSince < PATIENCE_NANOS) {
      return;
    }
    if (bar != null && !bar.shows(stage, total)) {
      removeBar();
    }
    if (bar == null) {
      if (!arrangeStopOnShutdown()) {
        return;
      }
      if (!TimeLeft.isPass(stage)) {
        passes = null;
      } else if (passes == null || !passes.hasTotal(total)) {
        passes = new TimeLeft(done, total, System::nanoTime);
      }
      bar = new StageBar(err, stage, done, total, passes);
    }
    bar.stepTo(done);
  }

  /** Takes the bar off the screen, so that a line of text can follow. */
  public synchronized void clear() {
    removeBar();
    quietSince = System.nanoTime();
  }

  /** Takes the bar off the screen for good. */
  public synchronized void stop() {
    removeBar();
    enabled = false;
  }

  /** Has Ctrl-C take the bar off the screen. Returns false if it has been pressed already. */
  private boolean arrangeStopOnShutdown() {
    if (!stopsOnShutdown) {
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        stopsOnShutdown = true;
      } catch (IllegalStateException shuttingDown) {
        enabled = false;
      }
    }
    return enabled;
  }

  private void removeBar() {
    if (bar != null) {
      bar.remove();
      bar = null;
    }
  }
}
