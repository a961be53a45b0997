package dev.tricover.cli.console;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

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

  /** Takes the bar away for a result; for good, unless the result goes to a file. */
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
    err().println("note: " + printable(text));
  }

  public void warning(String text) {
    err().println("warning: " + printable(text));
  }

  public void error(String text) {
    err().println("tricover: " + printable(text));
  }

  /** Passes on lines that others wrote, such as a stack trace, which may quote a name. */
  public void relay(String lines) {
    for (String line : lines.lines().toList()) {
      String text = line.replaceFirst("^\t+", "");
      err().println("\t".repeat(line.length() - text.length()) + printable(text));
    }
  }

  /** Returns whether a character can steer a terminal, break a line or reorder what follows it. */
  public static boolean isControl(char c) {
    return Character.isISOControl(c)
        || c == 0x061C
        || c == 0x200E
        || c == 0x200F
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** Spells out control characters, so that a name from a file cannot steer the terminal. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        shown.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else if (isControl(c)) {
        shown.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }
}
