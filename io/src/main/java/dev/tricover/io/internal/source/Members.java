package dev.tricover.io.internal.source;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.Notes;
import org.jspecify.annotations.Nullable;

/** Picks the files of an archive that hold its one graph. */
final class Members {
  private final String archive;
  private final Notes notes;
  private @Nullable String first;

  Members(String archive, Notes notes) {
    this.archive = archive;
    this.notes = notes;
  }

  /** Returns whether to read this file, and refuses one that belongs to another graph. */
  boolean accept(String path) throws GraphFormatException {
    if (Folder.skips(path, notes)) {
      return false;
    }
    if (first == null) {
      first = path;
    } else if (!FileNames.areParts(first, path)) {
      throw Messages.refusal(
          archive,
          "the archive holds several files, such as "
              + Messages.quote(first)
              + " and "
              + Messages.quote(path)
              + ". Unpack it, and give the file or files that hold the graph.");
    }
    return true;
  }

  /** Returns what messages call a file of this archive. */
  String nameOf(String path) {
    return archive + "/" + Messages.printable(path, 1000);
  }

  void requireSome() throws GraphFormatException {
    if (first == null) {
      throw Messages.refusal(archive, "the archive holds no graph file.");
    }
  }
}
