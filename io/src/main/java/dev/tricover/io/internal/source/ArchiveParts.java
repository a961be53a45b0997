package dev.tricover.io.internal.source;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Picks the files of an archive that hold its one graph, by the {@link PartRules} of a folder. */
final class ArchiveParts {
  private final String archive;
  private final PartRules rules;
  private final boolean separate;
  private final List<String> accepted = new ArrayList<>();

  ArchiveParts(String archive, Notes notes, boolean separate) {
    this.separate = separate;
    this.archive = archive;
    this.rules = new PartRules(archive, notes);
  }

  /**
   * Looks at an entry, and returns whether it is a part by its name. Refuses one that belongs to
   * another graph, unless each is {@code separate}.
   *
   * @param content opens the entry, if it is part of a streaming job's log
   */
  boolean accept(String path, boolean isFolder, StreamOpener content) throws IOException {
    String folder = "";
    for (String step : path.split("/", -1)) {
      rules.see(folder, step);
      if (FileNames.isBookkeeping(step)) {
        break;
      }
      folder += step + "/";
    }
    if (PartRules.isLog(path)) {
      rules.readLog(path, new DecodedStream(nameOf(path), "archive's", content));
    }
    if (isFolder || !rules.isPart(path)) {
      return false;
    } else if (!separate && !accepted.isEmpty() && !FileNames.areParts(accepted.get(0), path)) {
      throw Messages.refusal(
          archive,
          "the archive holds several files, such as "
              + Messages.quote(accepted.get(0))
              + " and "
              + Messages.quote(path)
              + ". Unpack it, and give the file or files that hold the graph. For a graph of each, use "
              + Option.EACH
              + ".");
    }
    accepted.add(path);
    return true;
  }

  /** Returns the parts, once every entry has been seen. */
  List<String> settle() throws Refusal {
    rules.requireFinished();
    List<String> parts = new ArrayList<>(accepted);
    rules.keepCommitted(parts, path -> path);
    if (parts.isEmpty()) {
      throw Messages.refusal(archive, "the archive holds no graph file.");
    }
    return parts;
  }

  /** Refuses a streamed archive if its log, seen too late, leaves out an entry that was read. */
  void requireAllCommitted() throws Refusal {
    if (settle().size() < accepted.size()) {
      throw Messages.refusal(
          archive,
          "the archive holds files that its streaming job never committed. Unpack it, and give the folder.");
    }
  }

  /** Returns what messages call a file of this archive. */
  String nameOf(String path) {
    return archive + "/" + Messages.printable(path, 1000);
  }
}
