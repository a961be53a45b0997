package dev.tricover.spark.internal.files;

import dev.tricover.io.internal.source.UnreadableException;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;

/** A file on any file system that Spark knows, and what messages call it. */
record StoredFile(String name, URI location, long size) implements Serializable {
  FSDataInputStream open(Configuration hadoop) throws IOException {
    Path path = new Path(location);
    try {
      return system(path, hadoop).open(path);
    } catch (IOException e) {
      throw new UnreadableException(name, e);
    }
  }

  /** Returns the path of a file on this machine, as the user gave it where that was a path. */
  java.nio.file.Path localPath() {
    File given = new File(name);
    return given.exists() ? given.toPath() : java.nio.file.Path.of(location);
  }

  /**
   * Returns a path's file system. A local one ignores Hadoop's checksum files, as the local reader
   * does.
   */
  static FileSystem system(Path path, Configuration hadoop) throws IOException {
    FileSystem system = path.getFileSystem(hadoop);
    return system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
  }
}
