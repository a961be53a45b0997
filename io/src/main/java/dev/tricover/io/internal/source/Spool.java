package dev.tricover.io.internal.source;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;

/** An input as a file, for formats that are not read in order: itself, or a temporary copy. */
public final class Spool implements Closeable {
  private final File file;
  private final boolean temporary;

  private Spool(File file, boolean temporary) {
    this.file = file;
    this.temporary = temporary;
  }

  public static Spool of(Input input) throws IOException {
    File own = input.file();
    if (own != null) {
      return new Spool(own, false);
    }
    Spool spool = null;
    boolean copied = false;
    try {
      spool = new Spool(Files.createTempFile("tricover-", ".input").toFile(), true);
      try (OutputStream out = Files.newOutputStream(spool.file.toPath())) {
        input.transferTo(out);
      }
      copied = true;
      return spool;
    } catch (Refusal | UnreadableException e) {
      throw e;
    } catch (IOException e) {
      throw new UnreadableException(
          input.name()
              + ": this format needs a file, and a copy could not be written to the temporary folder, "
              + folderAdvice()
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
    File folder = new File(System.getProperty("java.io.tmpdir", ""));
    return Messages.printable(folder.getPath(), 1000)
        + (folder.isDirectory()
            ? ", which may be full or closed to this program"
            : ", which does not exist")
        + ". Java's option -Djava.io.tmpdir names another.";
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
    if (temporary) {
      Files.deleteIfExists(file.toPath());
    }
  }
}
