package dev.tricover.internal.store;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;

/**
 * Pages in a file that only its owner may read. On Unix the file loses its name as it is opened,
 * and Windows deletes it with its last handle, so it is gone however the process ends. It is not
 * mapped, as that would count as resident memory.
 */
final class WorkFile implements PageStorage {
  private static final String USUAL_FOLDER = "/tmp";

  private final FileChannel channel;
  private final int pageBytes;
  private final Function<IOException, RuntimeException> failure;

  /** A buffer of one page for each thread that has been at work at once. */
  private final Queue<ByteBuffer> buffers = new ConcurrentLinkedQueue<>();

  /** Opens a new file in {@code folder}. What {@code failure} makes of an error is thrown. */
  WorkFile(Path folder, int pageInts, Function<IOException, RuntimeException> failure) {
    this.pageBytes = pageInts * Integer.BYTES;
    this.failure = failure;
    try {
      this.channel =
          FileChannel.open(
              folder.resolve("tricover-" + UUID.randomUUID() + ".work"),
              Set.of(CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE),
              ownerOnly(folder));
    } catch (IOException e) {
      throw failure.apply(e);
    }
  }

  /** Returns Java's temporary folder if one was chosen, or TMPDIR, or else one that is on disk. */
  static Path defaultFolder() {
    String folder = System.getProperty("java.io.tmpdir", USUAL_FOLDER);
    String variable = System.getenv("TMPDIR");
    if (!folder.equals(USUAL_FOLDER)) {
      return Path.of(folder);
    } else if (variable != null && !variable.isEmpty()) {
      return Path.of(variable);
    }
    Path lasting = Path.of("/var/tmp");
    return isInMemory(Path.of(folder)) && Files.isWritable(lasting) ? lasting : Path.of(folder);
  }

  @Override
  public void read(int page, int offset, int[] into, int at, int length) {
    ByteBuffer buffer = borrow(length);
    try {
      while (buffer.hasRemaining()) {
        if (channel.read(buffer, position(page, offset) + buffer.position()) < 0) {
          throw new EOFException("the working file was cut short");
        }
      }
    } catch (IOException e) {
      throw failed(e);
    }
    buffer.flip().asIntBuffer().get(into, at, length);
    buffers.add(buffer);
  }

  @Override
  public void write(int page, int offset, int[] from, int at, int length) {
    ByteBuffer buffer = borrow(length);
    buffer.asIntBuffer().put(from, at, length);
    try {
      while (buffer.hasRemaining()) {
        channel.write(buffer, position(page, offset) + buffer.position());
      }
    } catch (IOException e) {
      throw failed(e);
    }
    buffers.add(buffer);
  }

  void close() {
    try {
      channel.close();
    } catch (IOException e) {
      // Nothing in the file is needed any more.
    }
  }

  private ByteBuffer borrow(int ints) {
    ByteBuffer buffer = buffers.poll();
    if (buffer == null) {
      buffer = ByteBuffer.allocateDirect(pageBytes).order(ByteOrder.nativeOrder());
    }
    return buffer.clear().limit(ints * Integer.BYTES);
  }

  private long position(int page, int offset) {
    return (long) page * pageBytes + (long) offset * Integer.BYTES;
  }

  /** An interrupt of one thread closes the channel for all. */
  private RuntimeException failed(IOException cause) {
    return cause instanceof ClosedChannelException
        ? new CancellationException("interrupted")
        : failure.apply(cause);
  }

  private static FileAttribute<?>[] ownerOnly(Path folder) {
    return folder.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
        }
        : new FileAttribute<?>[0];
  }

  private static boolean isInMemory(Path folder) {
    try {
      return Files.getFileStore(folder).type().equals("tmpfs");
    } catch (IOException e) {
      return false;
    }
  }
}
