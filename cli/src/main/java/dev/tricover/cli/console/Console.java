package dev.tricover.cli.console;

import dev.tricover.analysis.answer.ControlCharacters;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** The standard streams of one run. Text for a person is UTF-8 and goes to standard error. */
public final class Console {
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final ProgressDisplay progress;
  private boolean resultsAreOffScreen;
  private int screenWidth;

  /** Uses these streams; {@code terminal} says that {@code err} is one, and may show progress. */
  public Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    this.progress = new ProgressDisplay(this.err, terminal);
  }

  /**
   * Returns this process's streams. Java cannot see if standard error is a terminal: it is told.
   */
  public static Console system() {
    boolean terminal = Boolean.getBoolean("tricover.terminal");
    Console console =
        new Console(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            terminal);
    console.resultsAreOffScreen = terminal && new File("/dev/stdout").isFile();
    return console.withScreenWidth(Screen.width());
  }

  /** Says that standard output is a terminal of so many columns; 0 says that it is none. */
  public Console withScreenWidth(int columns) {
    screenWidth = columns;
    return this;
  }

  /** Returns the columns of the terminal at standard output, or 0 if it is not one. */
  public int screenWidth() {
    return screenWidth;
  }

  /** Removes the progress bar before a result. It may return only if standard output is a file. */
  public void makeWayForResults() {
    if (resultsAreOffScreen) {
      progress.clear();
    } else {
      progress.stop();
    }
  }

  public InputStream in() {
    return in;
  }

  /** Returns standard output, unbuffered; unlike {@code System.out}, it reports failed writes. */
  public OutputStream out() {
    return out;
  }

  /** Returns standard error, with any progress bar taken off it. */
  public PrintStream err() {
    progress.clear();
    return err;
  }

  public ProgressDisplay progress() {
    return progress;
  }

  public void note(String text) {
    err().println("note: " + ControlCharacters.printable(text));
  }

  public void warning(String text) {
    err().println("warning: " + ControlCharacters.printable(text));
  }

  public void error(String text) {
    err().println("tricover: " + ControlCharacters.printable(text));
  }

  /** Passes on lines that others wrote, such as a stack trace, which may quote a name. */
  public void relay(String lines) {
    for (String line : lines.lines().toList()) {
      String text = line.replaceFirst("^\t+", "");
      err().println("\t".repeat(line.length() - text.length()) + ControlCharacters.printable(text));
    }
  }
}
