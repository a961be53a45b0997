package dev.tricover.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the name of a file suggests. Content always decides first. */
public final class FileNames {
  private static final List<String> COMPRESSED =
      List.of(
          ".gz",
          ".gzip",
          ".bgz",
          ".bz2",
          ".xz",
          ".zst",
          ".zstd",
          ".snappy",
          ".sz",
          ".lz4",
          ".deflate");

  /** What Hive and Spark call the folder of rows whose key is null. */
  private static final String NULL_KEY = "__HIVE_DEFAULT_PARTITION__";

  private static final List<String> DOCUMENTS =
      List.of("readme", "license", "licence", "copying", "citation");

  private FileNames() {}

  /** Returns the last part of a path in lower case, without the extension of a compression. */
  public static String plain(String path) {
    int slash = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
    String name = path.substring(slash + 1).toLowerCase(Locale.ROOT);
    for (String extension : COMPRESSED) {
      if (name.endsWith(extension)) {
        return name.substring(0, name.length() - extension.length());
      }
    }
    return name;
  }

  /** Returns the extension of {@link #plain}, without its dot; or nothing. */
  public static String extension(String path) {
    String name = plain(path);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1);
  }

  /** Returns whether this is Graphalytics' NAME.v, the list of the vertices beside NAME.e. */
  public static boolean isVertexList(String path) {
    return extension(path).equals("v");
  }

  /** Returns whether this is the Graph Challenge's name for an incidence matrix. */
  public static boolean isIncidence(String path) {
    String name = plain(path);
    return name.endsWith("_inc") || name.contains("_inc.");
  }

  /**
   * Returns whether a path within a folder or an archive is a tool's own file, such as {@code
   * _SUCCESS}, a checksum or {@code __MACOSX}.
   */
  public static boolean isBookkeeping(String relativePath) {
    for (String step : relativePath.split("/", -1)) {
      boolean hidden = step.startsWith(".") && !step.equals(".") && !step.equals("..");
      boolean partition = step.contains("=");
      if (hidden || (step.startsWith("_") && !partition)) {
        return true;
      }
    }
    String name = plain(relativePath);
    return name.endsWith(".crc")
        || name.startsWith("~$")
        || name.equals("thumbs.db")
        || name.equals("desktop.ini");
  }

  /** Returns whether a file describes the data beside it, as a README or KONECT's meta file. */
  public static boolean isDescription(String relativePath) {
    String name = plain(relativePath);
    int dot = name.indexOf('.');
    String stem = dot < 0 ? name : name.substring(0, dot);
    String extension = extension(name);
    if (extension.equals("csv") || extension.equals("tsv")) {
      return false;
    }
    return (DOCUMENTS.contains(stem) && !name.equals("citation.txt"))
        || (dot > 0 && (stem.equals("meta") || stem.equals("ent")))
        || List.of("md", "pdf", "properties").contains(extension);
  }

  /** Returns the names of the folders above the last step of a path. */
  public static List<String> folders(String path) {
    List<String> steps =
        new ArrayList<>(List.of(path.replace(File.separatorChar, '/').split("/", -1)));
    steps.removeIf(String::isEmpty);
    return steps.subList(0, Math.max(0, steps.size() - 1));
  }

  /** Returns the columns that those of the folders that are named key=value add, in order. */
  public static Map<String, String> columnsOf(List<String> folders) {
    Map<String, String> columns = new LinkedHashMap<>();
    for (String folder : folders) {
      int equals = folder.indexOf('=');
      if (equals > 0) {
        String value = folder.substring(equals + 1);
        columns.put(
            unescaped(folder.substring(0, equals)),
            value.equals(NULL_KEY) ? "" : unescaped(value).strip());
      }
    }
    return columns;
  }

  /** Decodes escapes such as %2F. A name with a stray percent sign stays as it is. */
  static String unescaped(String name) {
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return name;
    }
  }

  /** Returns whether two names differ as those of parts do: in their numbers alone. */
  static boolean areParts(String first, String second) {
    return pattern(first).equals(pattern(second));
  }

  private static String pattern(String path) {
    String name = plain(path);
    if (name.startsWith("part-") || !columnsOf(folders(path)).isEmpty()) {
      return "part-";
    }
    // Graphalytics keeps the edges in NAME.e and the vertices in NAME.v.
    return name.replaceAll("[0-9]+|\\.[ev]$", "#");
  }
}
