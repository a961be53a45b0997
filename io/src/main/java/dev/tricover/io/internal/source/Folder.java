package dev.tricover.io.internal.source;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Limits;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.Notes;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Lists the parts of a graph: the files given, and the files below the folders given. */
public final class Folder {
  /** A file to read, with its size; or -1 for a pipe or a device. */
  public record Part(Path path, long size) {}

  private Folder() {}

  /** Returns the parts in the order given, and those of a folder in the order of their names. */
  public static List<Part> parts(List<Path> paths, Notes notes) throws IOException {
    List<Part> parts = new ArrayList<>();
    for (Path path : paths) {
      int before = parts.size();
      add(path, 0, parts, notes);
      if (parts.size() == before) {
        throw Messages.refusal(path.toString(), "the folder holds no graph file.");
      }
    }
    return parts;
  }

  /** Returns whether a file in a folder or an archive is no part of the graph. */
  public static boolean skips(String relativePath, Notes notes) {
    boolean bookkeeping = FileNames.isBookkeeping(relativePath);
    boolean description = !bookkeeping && FileNames.isDescription(relativePath);
    boolean looksLikeData =
        FileNames.plain(relativePath).startsWith("_")
            && List.of("csv", "tsv", "txt", "parquet").contains(FileNames.extension(relativePath));
    if (description || looksLikeData) {
      notes.add("Skipped " + Messages.quote(relativePath) + " because of its name.");
    }
    return bookkeeping || description;
  }

  /** Refuses a folder whose files, given by their names, are not exactly the graph. */
  public static void requireReadable(String folder, Collection<String> childNames)
      throws GraphFormatException {
    if (childNames.contains("_temporary") && !childNames.contains("_SUCCESS")) {
      throw Messages.refusal(
          folder,
          "the folder holds _temporary and no _SUCCESS, so the job that writes it has not finished.");
    } else if (childNames.contains("_delta_log") || childNames.contains(".hoodie")) {
      throw Messages.refusal(
          folder,
          "this is a Delta Lake or Hudi table, whose files include deleted rows. Export the edges, or count its DataFrame with SparkTriangles.");
    }
  }

  private static void add(Path path, int depth, List<Part> parts, Notes notes) throws IOException {
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(path, BasicFileAttributes.class);
    } catch (IOException e) {
      throw new UnreadableException(path.toString(), e);
    }
    if (!attributes.isDirectory()) {
      parts.add(new Part(path, attributes.isRegularFile() ? attributes.size() : -1));
      return;
    }
    if (depth == Limits.FOLDERS) {
      throw Messages.refusal(
          path.toString(), "folders nest deeper than the limit of " + Limits.FOLDERS + ".");
    }
    List<Path> children = children(path);
    requireReadable(
        path.toString(),
        children.stream().map(child -> String.valueOf(child.getFileName())).toList());
    for (Path child : children) {
      if (!skips(String.valueOf(child.getFileName()), notes)) {
        add(child, depth + 1, parts, notes);
      }
    }
  }

  private static List<Path> children(Path folder) throws IOException {
    List<Path> children = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      listing.forEach(children::add);
    } catch (IOException e) {
      throw new UnreadableException(folder.toString(), e);
    }
    Collections.sort(children);
    return children;
  }
}
