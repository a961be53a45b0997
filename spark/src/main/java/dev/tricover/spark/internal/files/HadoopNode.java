package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.source.FileNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** A file or a folder on one of Hadoop's file systems. */
record HadoopNode(FileSystem system, FileStatus status) implements FileNode<HadoopNode> {
  StoredFile file() {
    return new StoredFile(path(), status.getPath().toUri(), status.getLen());
  }

  @Override
  public String path() {
    return status.getPath().toString();
  }

  @Override
  public String name() {
    return status.getPath().getName();
  }

  @Override
  public boolean isFolder() {
    return status.isDirectory();
  }

  @Override
  public List<HadoopNode> children() throws IOException {
    return Stream.of(system.listStatus(status.getPath()))
        .sorted()
        .map(child -> new HadoopNode(system, child))
        .toList();
  }

  @Override
  public @Nullable HadoopNode parent() {
    Path parent = status.getPath().getParent();
    // Known without asking the file system, which may be slow.
    return parent == null ? null : new HadoopNode(system, new FileStatus(0, true, 0, 0, 0, parent));
  }

  @Override
  public @Nullable HadoopNode child(String name) {
    try {
      return new HadoopNode(system, system.getFileStatus(new Path(status.getPath(), name)));
    } catch (IOException absent) {
      return null;
    }
  }

  @Override
  public InputStream open() throws IOException {
    return system.open(status.getPath());
  }
}
