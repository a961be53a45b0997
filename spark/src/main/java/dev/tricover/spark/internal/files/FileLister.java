package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.Loader;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.source.LocalNode;
import dev.tricover.io.internal.source.Parts;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Lists the files of a graph. An input that is not on this machine's disk is a path of Hadoop's.
 */
final class FileLister {
  private FileLister() {}

  static List<StoredFile> of(List<String> inputs, Configuration hadoop, Notes notes)
      throws IOException {
    if (inputs.stream().allMatch(input -> new File(input).exists())) {
      return local(inputs, notes);
    }
    List<StoredFile> files = new ArrayList<>();
    for (String input : inputs) {
      files.addAll(
          new File(input).exists() ? local(List.of(input), notes) : stored(input, hadoop, notes));
    }
    return files;
  }

  private static List<StoredFile> local(List<String> inputs, Notes notes) throws IOException {
    List<LocalNode> given = new ArrayList<>();
    for (String input : inputs) {
      given.add(LocalNode.of(new File(input).toPath()));
    }
    List<StoredFile> files = new ArrayList<>();
    for (LocalNode part : Parts.of(Loader.nameOf(inputs), given, false, notes)) {
      if (part.size() < 0) {
        throw Messages.refusal(part.path(), "executors cannot read a pipe or a device.");
      }
      files.add(new StoredFile(part.path(), part.file().toUri(), part.size()));
    }
    return files;
  }

  private static List<StoredFile> stored(String input, Configuration hadoop, Notes notes)
      throws IOException {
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
    List<HadoopNode> given =
        Stream.of(matches).map(match -> new HadoopNode(system, match)).toList();
    boolean isPattern = input.matches("(?s).*[*?\\[{].*");
    return Parts.of(input, given, isPattern, notes).stream().map(HadoopNode::file).toList();
  }
}
