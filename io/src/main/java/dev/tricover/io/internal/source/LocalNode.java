package dev.tricover.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file or a folder on this machine.
 *
 * @param size its length, or -1 for a pipe or a device
 */
public record LocalNode(Path file, boolean isFolder, long size) implements FileNode<LocalNode> {
  public static LocalNode of(Path file) throws UnreadableException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new LocalNode(
          file, attributes.isDirectory(), attributes.isRegularFile() ? attributes.size() : -1);
    } catch (IOException e) {
      throw new UnreadableException(file.toString(), e);
    }
  }

  @Override
  public String path() {
    return file.toString();
  }

  @Override
  public String name() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public List<LocalNode> children() throws IOException {
    List<Path> paths = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(file)) {
      listing.forEach(paths::add);
    } catch (IOException e) {
      throw new UnreadableException(path(), e);
    }
    Collections.sort(paths);
    List<LocalNode> children = new ArrayList<>();
    for (Path path : paths) {
      // Editors leave hidden links that lead nowhere.
      boolean unused =
          FileNames.isBookkeeping(String.valueOf(path.getFileName())) && !Files.exists(path);
      children.add(unused ? new LocalNode(path, false, 0) : of(path));
    }
    return children;
  }

  @Override
  public @Nullable LocalNode parent() {
    Path parent = file.getParent() != null ? file.getParent() : file.toAbsolutePath().getParent();
    return parent == null ? null : new LocalNode(parent, true, -1);
  }

  @Override
  public @Nullable LocalNode child(String name) {
    Path child = file.resolve(name);
    return Files.exists(child) ? new LocalNode(child, Files.isDirectory(child), 0) : null;
  }

  @Override
  public InputStream open() throws IOException {
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw new UnreadableException(path(), e);
    }
  }
}
