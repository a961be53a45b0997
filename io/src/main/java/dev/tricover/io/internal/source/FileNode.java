package dev.tricover.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file or a folder on some file system: this machine's, or one of Hadoop's. */
public interface FileNode<N extends FileNode<N>> {
  /** Returns what messages call it. */
  String path();

  /** Returns the last step of its path. */
  String name();

  boolean isFolder();

  /** Returns what a folder holds, in the order of the names. */
  List<N> children() throws IOException;

  /** Returns the folder that holds it, if there is one that can be seen. */
  @Nullable N parent();

  /** Returns the child of this name, if there is one that can be seen. */
  @Nullable N child(String name);

  InputStream open() throws IOException;
}
