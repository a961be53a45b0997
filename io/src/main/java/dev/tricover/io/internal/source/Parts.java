package dev.tricover.io.internal.source;

import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Lists the parts of a graph on any file system: the files given, and those below the folders
 * given.
 */
public final class Parts<N extends FileNode<N>> {
  private final Notes notes;
  private final PartRules rules;
  private final List<N> found = new ArrayList<>();

  private Parts(String name, Notes notes) {
    this.notes = notes.about(name);
    this.rules = new PartRules(name, notes);
  }

  /**
   * Returns the parts in the order given, and those of a folder in the order of their names.
   *
   * @param name what messages call them together
   * @param matched whether they are what a pattern matched, so that the user has not seen them
   */
  public static <N extends FileNode<N>> List<N> of(
      String name, List<N> given, boolean matched, Notes notes) throws IOException {
    if (given.size() == 1 && !given.get(0).isFolder() && !matched) {
      return given;
    }
    Parts<N> parts = new Parts<>(name, notes);
    for (N node : given) {
      parts.addGiven(node, given.size() > 1, matched);
    }
    parts.rules.requireFinished();
    parts.rules.keepCommitted(parts.found, Parts::slashed);
    parts.lookAbove(given, matched);
    if (parts.found.isEmpty()) {
      throw Messages.refusal(name, "the folder holds no graph file.");
    }
    return parts.found;
  }

  private void addGiven(N node, boolean several, boolean matched) throws IOException {
    int before = found.size();
    if (several && (matched || PartRules.isMarker(node.name()))) {
      add(node, 0);
    } else if (!node.isFolder()) {
      rules.see("", node.name());
      found.add(node);
    } else {
      addChildren(node, 0);
      rules.requireFinished();
      if (found.size() == before) {
        throw Messages.refusal(node.path(), "the folder holds no graph file.");
      }
    }
  }

  private void add(N node, int depth) throws IOException {
    if (node.isFolder() && node.name().indexOf('=') > 0 && !node.name().startsWith(".")) {
      // The rules for file names do not apply to a key=value folder, whose value may be anything.
      addChildren(node, depth + 1);
      return;
    }
    String path = slashed(node);
    rules.see(path.substring(0, path.lastIndexOf('/') + 1), node.name());
    if (node.name().equals(PartRules.STREAM_LOG) && node.isFolder()) {
      for (N log : node.children()) {
        if (PartRules.isLog(slashed(log))) {
          try (InputStream in = log.open()) {
            rules.readLog(slashed(log), in);
          }
        }
      }
    } else if (!rules.isPart(node.name())) {
      return;
    } else if (node.isFolder()) {
      addChildren(node, depth + 1);
    } else {
      found.add(node);
    }
  }

  private void addChildren(N folder, int depth) throws IOException {
    if (depth == Limits.FOLDERS) {
      throw Messages.refusal(
          folder.path(), "folders nest deeper than the limit of " + Limits.FOLDERS + ".");
    }
    for (N child : folder.children()) {
      add(child, depth);
    }
  }

  /**
   * Looks in the parent folders for a table's log, which a pattern such as {@code part-*} or a
   * single key=value folder would miss.
   */
  private void lookAbove(List<N> given, boolean matched) throws IOException {
    Set<String> seen = new HashSet<>();
    for (N node : given) {
      boolean inTable = !node.isFolder() || node.name().contains("=");
      for (N above = node.parent();
          inTable && above != null && seen.add(above.path());
          above = above.parent()) {
        lookInto(above, matched);
        inTable = above.name().contains("=");
      }
    }
  }

  private void lookInto(N folder, boolean matched) throws IOException {
    N stream = folder.child(PartRules.STREAM_LOG);
    if (stream != null) {
      add(stream, 0);
      if (matched) {
        rules.keepCommitted(found, Parts::slashed);
      }
      // The user may have picked them on purpose.
      found.stream()
          .filter(part -> !rules.isCommitted(slashed(part)))
          .limit(1)
          .forEach(
              part ->
                  notes.warn(
                      "read "
                          + Messages.quote(part.name())
                          + ", which the streaming job never committed. Give the whole folder to leave such files out."));
    }
    for (String log : PartRules.TABLE_LOGS) {
      if (folder.child(log) != null && matched) {
        rules.see("", log);
      } else if (folder.child(log) != null) {
        // The user may have picked the live files.
        notes.warn("these files lie in " + PartRules.KEEPS_DELETED_ROWS);
      }
    }
  }

  private static String slashed(FileNode<?> node) {
    return node instanceof LocalNode local
        ? local.file().toAbsolutePath().normalize().toString().replace(File.separatorChar, '/')
        : node.path();
  }
}
