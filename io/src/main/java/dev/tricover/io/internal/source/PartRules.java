package dev.tricover.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Refusal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides which files are the parts of a graph, in a folder, an archive or a pattern. Pass each
 * name to {@link #see} with its folder, a path that ends in a slash. Then call {@link
 * #requireFinished} and {@link #keepCommitted}.
 */
final class PartRules {
  /** The folders in which a table format says which of its files and rows are live. */
  static final List<String> TABLE_LOGS = List.of("_delta_log", ".hoodie");

  /** The folder in which Spark's streaming jobs list the files that they committed. */
  static final String STREAM_LOG = "_spark_metadata";

  static final String KEEPS_DELETED_ROWS =
      "a Delta Lake, Hudi or Iceberg table, whose files include deleted rows. Export the edges, or count its DataFrame with SparkTriangles.";

  private static final List<String> UNFINISHED =
      List.of("._copying_", ".crdownload", ".filepart", ".inprogress");
  private static final List<String> PERHAPS_UNFINISHED = List.of(".tmp", ".part", ".partial");

  private final String container;
  private final Notes notes;

  /** The paths by which a job says that it has started or ended. */
  private final Set<String> markers = new TreeSet<>();

  /** For each folder with a stream's log, the names of the files in it. */
  private final Map<String, Set<String>> committed = new HashMap<>();

  PartRules(String container, Notes notes) {
    this.container = container;
    this.notes = notes.about(container);
  }

  /** Returns whether a name is one that only a job writes beside its parts. */
  static boolean isMarker(String name) {
    return TABLE_LOGS.contains(name)
        || List.of(STREAM_LOG, "_temporary", "_SUCCESS", "_metadata", "_common_metadata")
            .contains(name)
        || name.startsWith("_started_")
        || name.startsWith("_committed_")
        || name.endsWith(".crc");
  }

  /** Records a name, and refuses one that shows unfinished files or a table with deleted rows. */
  void see(String folder, String name) throws Refusal {
    if (TABLE_LOGS.contains(name)
        || (folder.endsWith("metadata/") && name.endsWith(".metadata.json"))) {
      throw Messages.refusal(container, "this is " + KEEPS_DELETED_ROWS);
    } else if (name.equals(STREAM_LOG)) {
      committed.putIfAbsent(folder, new HashSet<>());
    } else if (name.startsWith("_") && isMarker(name)) {
      markers.add(folder + name);
    }
    String ending = name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
    boolean hidden = name.startsWith(".");
    if (UNFINISHED.contains(ending) && !hidden) {
      throw Messages.refusal(
          container,
          Messages.quote(name) + " is still being copied or written. Wait for it, or remove it.");
    } else if (hidden ? name.contains(".inprogress") : PERHAPS_UNFINISHED.contains(ending)) {
      notes.warn(
          "by its name, "
              + Messages.quote(name)
              + " may still be being written. Wait for it, or rename it.");
    }
  }

  /** Returns whether a path is a part by its name. Notes a skipped file that may be data. */
  boolean isPart(String path) {
    boolean bookkeeping = FileNames.isBookkeeping(path);
    boolean description = !bookkeeping && FileNames.isDescription(path);
    boolean looksLikeData =
        FileNames.plain(path).startsWith("_")
            && List.of("csv", "tsv", "txt", "parquet").contains(FileNames.extension(path));
    if (description || looksLikeData) {
      notes.note("Skipped " + Messages.quote(path) + " because of its name.");
    }
    return !bookkeeping && !description;
  }

  /** Returns whether a path is one file of a stream's log, which {@link #readLog} must be given. */
  static boolean isLog(String path) {
    return path.contains(STREAM_LOG)
        && path.matches("(?s)(.*/)?" + STREAM_LOG + "/[0-9]+(\\.compact)?");
  }

  /** Takes the names from a file of a log: a version, and then a JSON object for each part. */
  void readLog(String path, InputStream log) throws IOException {
    Set<String> names =
        committed.computeIfAbsent(
            path.substring(0, path.lastIndexOf(STREAM_LOG)), unused -> new HashSet<>());
    Pattern entry = Pattern.compile("\"path\"\\s*:\\s*\"(?:[^\"]*/)?([^\"/]*)\"");
    BufferedReader lines = new BufferedReader(new InputStreamReader(log, UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      Matcher part = entry.matcher(line);
      if (part.find() && !line.contains("\"delete\"")) {
        names.add(part.group(1));
        names.add(FileNames.unescaped(part.group(1)));
      }
    }
  }

  /** Returns whether every stream's log above a part lists it. Call it once all names are seen. */
  boolean isCommitted(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    for (Map.Entry<String, Set<String>> log : committed.entrySet()) {
      if (path.startsWith(log.getKey()) && !log.getValue().contains(name)) {
        return false;
      }
    }
    return true;
  }

  /** Takes out the parts that a log leaves out, with a note. */
  <T> void keepCommitted(List<T> parts, Function<T, String> pathOf) {
    int before = parts.size();
    if (!committed.isEmpty() && parts.removeIf(part -> !isCommitted(pathOf.apply(part)))) {
      notes.note(
          "Skipped "
              + Messages.count(before - parts.size(), "file")
              + " that the streaming job never committed to its log, "
              + STREAM_LOG
              + ".");
    }
  }

  /** Refuses the container if a job that writes to it has started and not ended. */
  void requireFinished() throws Refusal {
    for (String marker : markers) {
      String folder = marker.substring(0, marker.lastIndexOf('/') + 1);
      String start = marker.substring(folder.length());
      String end =
          start.equals("_temporary") ? "_SUCCESS" : start.replace("_started_", "_committed_");
      if (!markers.contains(folder + end)) {
        throw Messages.refusal(
            container,
            "the folder holds "
                + Messages.quote(start)
                + " and no "
                + Messages.quote(end)
                + ", so the job that writes it has not finished.");
      }
    }
  }
}
