package dev.tricover.io.internal.source;

import dev.tricover.io.internal.message.Messages;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Gives the graph files of a zip archive, by its central directory and with their checksums. */
final class ZipArchive {
  private ZipArchive() {}

  /**
   * Gives each part to {@code parts}; or, if the zip is one document, all of it to {@code whole}.
   */
  static void unpack(
      Input input,
      @Nullable Path temp,
      ArchiveParts members,
      Unpacker.Handler parts,
      Unpacker.Handler whole)
      throws IOException {
    try (Spool spool = Spool.of(input, temp);
        CheckedZip zip = new CheckedZip(spool.file(), input.name())) {
      if (zip.isWorkbook() || zip.isNumPy()) {
        try (InputStream in = new FileInputStream(spool.file())) {
          whole.accept(new Input(input.name(), in, spool.file()));
        }
        return;
      } else if (zip.names().contains("[Content_Types].xml")
          || zip.names().contains("content.xml")) {
        throw Messages.refusal(input.name(), ForeignFiles.OFFICE);
      }
      for (String entry : zip.names()) {
        members.accept(entry, entry.endsWith("/"), () -> zip.open(entry));
      }
      for (String entry : members.settle()) {
        try (InputStream in = zip.open(entry, members.nameOf(entry))) {
          parts.accept(new Input(members.nameOf(entry), in));
        }
      }
    }
  }
}
