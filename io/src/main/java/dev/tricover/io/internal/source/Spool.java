package dev.tricover.io.internal.source;

import dev.tricover.internal.store.Workspace;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An input as a file, for formats that need random access: the file itself, or a temporary copy. On
 * Linux the copy is unlinked at once and opened through /proc/self/fd, so that a killed run leaves
 * nothing behind.
 */
public final class Spool implements Closeable {
  private static final File HANDLES = new File("/proc/self/fd");

  private File file;
  private @Nullable OutputStream copy;
  private boolean isNamedCopy;

  private Spool(File file) {
    this.file = file;
  }

  /** Returns the input as a file. A copy goes to this folder, or if it is null to the usual one. */
  public static Spool of(Input input, @Nullable Path folder) throws IOException {
    File own = input.file();
    if (own != null) {
      return new Spool(own);
    }
    Path place = folder == null ? Workspace.defaultFolder() : folder;
    Spool spool = null;
    boolean copied = false;
    try {
      spool = new Spool(Files.createTempFile(place, "tricover-", ".input").toFile());
      input.transferTo(spool.startCopy());
      copied = true;
      return spool;
    } catch (Refusal | UnreadableException e) {
      throw e;
    } catch (IOException e) {
      throw UnreadableException.ofMachine(
          input.name()
              + ": this format needs a file, and a copy could not be written to the temporary folder, "
              + describe(place.toFile())
              + (folder == null ? " The variable TMPDIR names another." : " Name another.")
              + " Or save the input as a plain file.",
          e);
    } finally {
      if (spool != null && !copied) {
        spool.close();
      }
    }
  }

  /** Names the temporary folder, says what is wrong with it, and how to choose another. */
  static String folderAdvice() {
    return describe(new File(System.getProperty("java.io.tmpdir", "")))
        + " Java's option -Djava.io.tmpdir names another.";
  }

  private static String describe(File folder) {
    return Messages.printable(folder.getPath(), 1000)
        + (folder.isDirectory()
            ? ", which may be full or closed to this program"
            : ", which does not exist")
        + ".";
  }

  public File file() {
    return file;
  }

  /** Opens the file once more. Reading it can be interrupted, and counts as no progress. */
  public InputStream open(Progress progress) throws IOException {
    return new FileInputStream(file) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        progress.advance(0);
        return super.read(into, offset, length);
      }
    };
  }

  @Override
  public void close() throws IOException {
    if (copy != null) {
      copy.close();
    }
    if (isNamedCopy) {
      Files.deleteIfExists(file.toPath());
    }
  }

  private OutputStream startCopy() throws IOException {
    isNamedCopy = true;
    OutputStream out = new FileOutputStream(file);
    copy = out;
    File handle = handleOf(file.toPath().toRealPath());
    if (handle == null) {
      file.deleteOnExit();
    } else {
      Files.delete(file.toPath());
      file = handle;
      isNamedCopy = false;
    }
    return out;
  }

  private static @Nullable File handleOf(Path open) {
    for (File handle : Objects.requireNonNullElse(HANDLES.listFiles(), new File[0])) {
      try {
        if (Files.readSymbolicLink(handle.toPath()).equals(open)) {
          return handle;
        }
      } catch (IOException e) {
        // Another handle has been closed meanwhile.
      }
    }
    return null;
  }
}
