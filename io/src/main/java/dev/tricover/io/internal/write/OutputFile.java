package dev.tricover.io.internal.write;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * A file that appears whole or not at all: until the last byte is on disk, an older file of its
 * name stays as it was. A device or a named pipe cannot be replaced, and is written directly.
 */
public final class OutputFile implements Destination {
  private static final int MAX_LINKS = 40;

  private final String name;
  private final Path path;

  private OutputFile(String name, Path path) {
    this.name = name;
    this.path = path;
  }

  /** Checks now, before any long work, that {@code file} can be written. */
  public static OutputFile of(Path file) throws IOException {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new IOException("cannot write " + name + ": it is a folder. Name a file.");
    } else if (Files.exists(file) && !Files.isWritable(file)) {
      throw new IOException("cannot write " + name + ": permission denied.");
    } else if (isStream(file)) {
      return new OutputFile(name, file);
    }
    Path target = followLinks(file.toAbsolutePath());
    Path folder = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      throw new IOException("cannot write " + name + ": there is no folder " + folder + ".");
    } else if (!Files.isWritable(folder)) {
      throw new IOException("cannot write " + name + ": its folder is not writable.");
    }
    return new OutputFile(name, target);
  }

  /** Returns the folder that takes the file's draft; a device or a pipe has none. */
  public Optional<Path> folder() {
    return isStream(path) ? Optional.empty() : Optional.ofNullable(path.getParent());
  }

  @Override
  public void write(Body body) throws IOException {
    if (isStream(path)) {
      try (OutputStream out = new FileOutputStream(path.toFile(), true)) {
        NamedStream.write(out, name, body);
      }
      return;
    }
    try (DraftFile draft = new DraftFile(path, name)) {
      NamedStream.write(draft.open(), name, body);
      draft.publish();
    }
  }

  /** Also true of /dev/stdout and its kin, which a shell may have pointed at an ordinary file. */
  private static boolean isStream(Path file) {
    boolean descriptor =
        file.startsWith("/dev/stdout")
            || file.startsWith("/dev/stderr")
            || file.startsWith("/dev/fd");
    return Files.exists(file) && (descriptor || !Files.isRegularFile(file));
  }

  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("cannot write " + file + ": its links go round in a circle.");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }
}
