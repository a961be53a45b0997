package dev.tricover.io.internal.source;

import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import java.util.Locale;

/** Knows files that are mistaken for graphs, so that a refusal can say what they are. */
public final class ForeignFiles {
  static final String OFFICE =
      "this is an .ods or .xlsb workbook, or another office document. Save the sheet of edges as .xlsx or CSV.";

  private static final String RESAVE =
      " In MATLAB, load it and save the matrix again with save('graph.mat', 'A', '-v7').";
  private static final String UNPACK = ", which Tricover cannot open. Unpack it first.";
  private static final String EXPORT =
      ", which Tricover does not read. Export the graph as an edge list or as GraphML.";

  private static final String NOT_JSON =
      "this starts as JSON does, but is none. Mend it, or give "
          + Advice.EDGELIST
          + " if its rows are edges.";

  /** Pairs of a signature and a cause. */
  private static final String[] BINARY = {
    "\320\317\021\340",
        "this is an old .xls workbook, one with a password, or another office document. Save the sheet of edges as .xlsx without a password, or as CSV.",
    "7z\274\257", "this is a 7-Zip archive" + UNPACK,
    "Rar!\032", "this is a RAR archive" + UNPACK,
    "\037\235", "this is a .Z file" + UNPACK,
    "%PDF-", "this is a PDF document, not a graph.",
    "\211PNG", "this is an image, not a graph.",
    "\211HDF", "this is an HDF5 file" + EXPORT,
    "MATLAB 7.", "this is a MATLAB 7.3 file, which is HDF5." + RESAVE,
    "SQLite format 3", "this is an SQLite database" + EXPORT,
    "ARROW1\0", "this is an Arrow file" + EXPORT,
    "\200\004\225", "this is a Python pickle" + EXPORT,
    "\200\005\225", "this is a Python pickle" + EXPORT,
  };

  /** Pairs of a start, in lower case and without white space, and a cause. */
  private static final String[] TEXT = {
    "versionhttps://git-lfs",
    "this is a Git LFS pointer, not the file itself. Fetch the file with git lfs pull.",
    "/annex/objects/",
    "this is a git-annex pointer. Fetch the file with git annex get.",
    "{\"",
    NOT_JSON,
    "[{",
    NOT_JSON,
    "[[\"",
    NOT_JSON,
    "{\\rtf",
    "this is rich text (RTF). Save it as plain text.",
    "nodedef>",
    "this is a GDF file" + EXPORT,
    "dln=",
    "this is a UCINET DL file" + EXPORT,
    "(tlp\"",
    "this is a Tulip file" + EXPORT,
    ">>graph6<<",
    "this is a graph6 file" + EXPORT,
    ">>sparse6<<",
    "this is a sparse6 file" + EXPORT,
    "leda.graph",
    "this is a LEDA file" + EXPORT,
    "```",
    "the file starts with a Markdown code fence. Remove the lines of ```.",
  };

  private static final int START_BYTES = 256;

  private ForeignFiles() {}

  /** Refuses a file that is named as compressed and ends before its signature does. */
  static void refuseStub(Input input) throws Refusal {
    String name = input.name().toLowerCase(Locale.ROOT);
    boolean compressed = !name.endsWith(FileNames.plain(name)) || name.endsWith(".zip");
    // Hadoop's codecs write no byte for a part without rows.
    boolean mayBeEmpty = input.headLength() == 0 && FileNames.plain(name).startsWith("part-");
    if (compressed
        && input.headLength() < 2
        && !(mayBeEmpty && (name.endsWith(".snappy") || name.endsWith(".lz4")))) {
      throw Messages.refusal(
          input.name(), "the compressed file is empty, as after a failed download.");
    }
  }

  /** Refuses an input that has the signature of another kind of file. */
  public static void refuseBinary(Input input) throws Refusal {
    for (int i = 0; i < BINARY.length; i += 2) {
      if (input.has(0, BINARY[i])) {
        throw Messages.refusal(input.name(), BINARY[i + 1]);
      }
    }
  }

  /** Refuses decoded text that starts as another kind of file does, or is no text at all. */
  public static void refuseText(Input text, boolean formatGiven) throws Refusal {
    String start = start(text);
    if (start.startsWith("<")
        && (start.contains("<!doctypehtml") || start.contains("<html"))
        && !start.contains("<graphml")) {
      throw Messages.refusal(
          text.name(), "this is an HTML page, not a graph. Download the raw file instead.");
    }
    if (start.indexOf('\0') >= 0 && FileNames.extension(text.name()).equals("mat")) {
      throw Messages.refusal(text.name(), "this may be a MATLAB 4 file." + RESAVE);
    } else if (start.indexOf('\0') >= 0) {
      throw Messages.refusal(
          text.name(),
          "this holds NUL bytes, so it is binary data and not a graph that Tricover reads. If it"
              + " is text, give "
              + Option.ENCODING
              + ".");
    }
    for (int i = 0; i < TEXT.length && !formatGiven; i += 2) {
      if (start.startsWith(TEXT[i])) {
        throw Messages.refusal(text.name(), TEXT[i + 1]);
      }
    }
    // These have no signature, and their rows of a vertex and its weight or label parse as edges.
    String extension = FileNames.extension(text.name());
    if (!formatGiven
        && (extension.equals("tgf") || (extension.equals("lgl") && start.startsWith("#")))) {
      throw unread(text, extension.toUpperCase(Locale.ROOT), "");
    } else if (!formatGiven && start.startsWith("{") && start.matches("(?s)\\{('|-?[0-9]+:).*")) {
      throw unread(text, "a Python dictionary", "");
    }
  }

  /** Returns the refusal of a format that is known by its rows, with any further advice. */
  public static Refusal unread(Input text, String format, String advice) {
    return Messages.refusal(text.name(), "this looks like " + format + EXPORT + advice);
  }

  /** Returns the first characters in lower case, without white space. */
  public static String start(Input text) {
    StringBuilder start = new StringBuilder();
    for (int i = 0; i < text.headLength() && start.length() < START_BYTES; i++) {
      int c = text.head()[i] & 0xff;
      if (c > ' ' || c == 0) {
        start.append((char) c);
      }
    }
    return start.toString().toLowerCase(Locale.ROOT);
  }
}
