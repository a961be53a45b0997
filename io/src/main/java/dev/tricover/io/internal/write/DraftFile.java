package dev.tricover.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A hidden file beside its target, which either replaces the target or is deleted. */
final class DraftFile implements AutoCloseable {
  private final Path target;
  private final String name;
  private final Thread onShutdown = new Thread(this::discard);
  private Path path;
  private @Nullable FileChannel channel;
  private boolean discarded;

  DraftFile(Path target, String name) {
    this.target = target;
    this.name = name;
    this.path = DraftCleanup.beside(target);
    try {
      Runtime.getRuntime().addShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The caller is itself a shutdown hook, and the JVM waits for it to finish.
    }
  }

  synchronized OutputStream open() throws IOException {
    try {
      requireKept();
      channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      path = DraftCleanup.claim(path, channel);
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(path, old.readAttributes().permissions());
      }
      return Channels.newOutputStream(channel);
    } catch (IOException e) {
      throw NamedStream.failure(name, e);
    }
  }

  void publish() throws IOException {
    try {
      // The channel stays open, since its lock keeps other runs from removing the file.
      Objects.requireNonNull(channel).force(false);
      synchronized (this) {
        requireKept();
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw NamedStream.failure(name, e);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
    } finally {
      discard();
      try {
        Runtime.getRuntime().removeShutdownHook(onShutdown);
      } catch (IllegalStateException shuttingDown) {
        // The hook runs, and finds nothing left to delete.
      }
    }
  }

  private void requireKept() throws IOException {
    if (discarded) {
      throw new IOException("interrupted");
    }
  }

  private synchronized void discard() {
    discarded = true;
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // The failure that led here is the one to report; the target is untouched either way.
    }
  }
}
