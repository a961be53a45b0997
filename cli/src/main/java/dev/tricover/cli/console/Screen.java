package dev.tricover.cli.console;

import java.io.IOException;
import java.nio.file.Path;

/** Finds out whether output goes to a terminal, and how wide that is. */
public final class Screen {
  private static final int USUAL_WIDTH = 80;

  private Screen() {}

  /** Returns whether the file is a terminal's device, or leads to one as /dev/stdout may. */
  public static boolean isAt(Path file) {
    try {
      String device = file.toRealPath().toString();
      return device.startsWith("/dev/pts/")
          || device.startsWith("/dev/tty")
          || device.equals("/dev/console");
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns the columns of the terminal at standard output, or 0. The launcher may pass it in. */
  static int width() {
    Integer told = Integer.getInteger("tricover.columns");
    if (told != null) {
      return Math.max(0, told);
    }
    boolean linux = System.getProperty("os.name").equals("Linux");
    if (!(linux ? isAt(Path.of("/dev/stdout")) : hasConsole())) {
      return 0;
    }
    String columns = System.getenv("COLUMNS");
    return columns != null && columns.matches("[1-9]\\d{0,3}")
        ? Integer.parseInt(columns)
        : USUAL_WIDTH;
  }

  /** A last resort, since it needs standard input to be a terminal too. */
  @SuppressWarnings("SystemConsoleNull") // Java 17 has no other test.
  private static boolean hasConsole() {
    java.io.Console console = System.console();
    try {
      // From Java 22 on there may be a console without a terminal.
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
