package dev.tricover.io.internal.source;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;

/** An input as a file, for formats that are read from their end: itself, or a temporary copy. */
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
    } catch (GraphFormatException | UnreadableException e) {
      throw e;
    } catch (IOException e) {
      throw new IOException(
          input.name()
              + ": this format needs a file, and the temporary copy failed ("
              + Messages.detail(e)
              + "). Save the input as a plain file.",
          e);
    } finally {
      if (spool != null && !copied) {
        spool.close();
      }
    }
  }

  public File file() {
    return file;
  }

  @Override
  public void close() throws IOException {
    if (temporary) {
      Files.deleteIfExists(file.toPath());
    }
  }
}
