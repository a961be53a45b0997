package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.Notes;
import dev.tricover.io.internal.source.Folder;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Lists the files of a graph. An input that is not on this machine's disk is a path of Hadoop's.
 */
final class Listing {
  private final Configuration hadoop;
  private final Notes notes;
  private final List<StoredFile> files = new ArrayList<>();

  private Listing(Configuration hadoop, Notes notes) {
    this.hadoop = hadoop;
    this.notes = notes;
  }

  static List<StoredFile> of(List<String> inputs, Configuration hadoop, Notes notes)
      throws IOException {
    Listing listing = new Listing(hadoop, notes);
    for (String input : inputs) {
      if (new File(input).exists()) {
        listing.addLocal(input);
      } else {
        listing.addStored(input);
      }
    }
    return listing.files;
  }

  private void addLocal(String input) throws IOException {
    for (Folder.Part part : Folder.parts(List.of(new File(input).toPath()), notes)) {
      if (part.size() < 0) {
        throw Messages.refusal(part.path().toString(), "executors cannot read a pipe or a device.");
      }
      files.add(new StoredFile(part.path().toString(), part.path().toUri(), part.size()));
    }
  }

  private void addStored(String input) throws IOException {
    FileSystem system;
    FileStatus[] matches;
    try {
      Path pattern = new Path(input);
      system = StoredFile.system(pattern, hadoop);
      matches = system.globStatus(pattern);
    } catch (IOException | RuntimeException e) {
      IOException refusal = Messages.refusal(input, "cannot be read (" + Messages.detail(e) + ").");
      refusal.initCause(e);
      throw refusal;
    }
    if (matches == null || matches.length == 0) {
      throw Messages.refusal(input, "there is no such file or folder.");
    }
    int before = files.size();
    for (FileStatus match : matches) {
      if (matches.length == 1 || !skips(match)) {
        add(system, match);
      }
    }
    if (files.size() == before) {
      throw Messages.refusal(input, "the folder holds no graph file.");
    }
  }

  private boolean skips(FileStatus status) {
    return Folder.skips(status.getPath().getName(), notes);
  }

  private void add(FileSystem system, FileStatus status) throws IOException {
    Path path = status.getPath();
    if (!status.isDirectory()) {
      files.add(new StoredFile(path.toString(), path.toUri(), status.getLen()));
      return;
    }
    FileStatus[] children = system.listStatus(path);
    Folder.requireReadable(
        path.toString(), Arrays.stream(children).map(child -> child.getPath().getName()).toList());
    Arrays.sort(children);
    for (FileStatus child : children) {
      if (!skips(child)) {
        add(system, child);
      }
    }
  }
}
