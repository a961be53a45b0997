package dev.tricover.io.internal.source;

import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Refusal;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Opens files, and takes off compression and archives until plain inputs are left. */
public final class Unpacker {
  /** Reads one input. */
  public interface Handler {
    void accept(Input input) throws IOException;
  }

  private static final int TAR_MAGIC_OFFSET = 257;

  private final Progress progress;
  private final Notes notes;
  private final @Nullable Path temp;
  private final Handler handler;
  private boolean separate;

  /** Prepares to hand on plain inputs. Copies go to {@code temp}, or to Java's temporary folder. */
  public Unpacker(Progress progress, Notes notes, @Nullable Path temp, Handler handler) {
    this.temp = temp;
    this.progress = progress;
    this.notes = notes;
    this.handler = handler;
  }

  /** Lets an archive hold files of several graphs. */
  public Unpacker separately(boolean each) {
    separate = each;
    return this;
  }

  /** Returns whether an input that was checked for compression is a zip or tar archive. */
  public static boolean isArchive(Input input) {
    return isZip(input) || isTar(input);
  }

  public void unpack(LocalNode part) throws IOException {
    Path path = part.file();
    File file = seekable(part);
    long modified = file == null ? 0 : file.lastModified();
    try (InputStream in = open(part, file)) {
      unpack(new Input(path.toString(), progress.watch(in, path.toString()), file), 0);
    } finally {
      // If the file changed, report that, and not the damage that it caused.
      requireUnchanged(part, file, modified);
    }
  }

  private static void requireUnchanged(LocalNode part, @Nullable File file, long modified)
      throws Refusal {
    if (file != null && (file.length() != part.size() || file.lastModified() != modified)) {
      throw Messages.refusal(
          part.path(), "the file changed while it was being read. Wait until it is written.");
    }
  }

  public void unpack(InputStream in, String name) throws IOException {
    unpack(new Input(name, progress.watch(in, name)), 0);
  }

  private void unpack(Input input, int depth) throws IOException {
    if (depth > Limits.CONTAINERS) {
      throw Messages.refusal(
          input.name(),
          "compression and archives nest deeper than the limit of " + Limits.CONTAINERS + ".");
    }
    Compression compression = Compression.of(input);
    if (compression != null) {
      try (InputStream plain = compression.open(input)) {
        unpack(new Input(input.name(), plain), depth + 1);
      }
    } else if (isZip(input)) {
      ZipArchive.unpack(
          input,
          temp,
          new ArchiveParts(input.name(), notes, separate),
          member -> unpack(member, depth + 1),
          handler);
    } else if (isTar(input)) {
      TarArchive.unpack(
          input,
          new ArchiveParts(input.name(), notes, separate),
          member -> unpack(member, depth + 1));
    } else {
      if (depth == 0) {
        ForeignFiles.refuseStub(input);
      }
      handler.accept(input);
    }
    input.drain();
  }

  public static boolean isZip(Input input) {
    return input.has(0, "PK\3\4") || input.has(0, "PK\5\6");
  }

  private static boolean isTar(Input input) {
    return input.has(TAR_MAGIC_OFFSET, "ustar\0") || input.has(TAR_MAGIC_OFFSET, "ustar  \0");
  }

  /** Returns the part as a {@link File}, unless it is a pipe or the locale cannot spell it. */
  private static @Nullable File seekable(LocalNode part) {
    if (part.size() <= 0 || !part.file().getFileSystem().equals(FileSystems.getDefault())) {
      return null;
    }
    File file = part.file().toFile();
    return file.canRead() ? file : null;
  }

  private static InputStream open(LocalNode part, @Nullable File file) throws IOException {
    if (file == null) {
      return part.open();
    }
    try {
      // FileInputStream loads far fewer classes than Files.newInputStream.
      return new FileInputStream(file);
    } catch (IOException e) {
      throw new UnreadableException(part.path(), e);
    }
  }
}
