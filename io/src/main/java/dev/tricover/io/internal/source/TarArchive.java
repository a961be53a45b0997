package dev.tricover.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.message.Messages;
import java.io.EOFException;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** Gives the graph files of a tar archive as they stream past. */
final class TarArchive {
  private static final String KIND = "tar";
  private static final int RECORD_BYTES = 512;

  private TarArchive() {}

  static void unpack(Input input, ArchiveParts members, Unpacker.Handler handler)
      throws IOException {
    TarArchiveInputStream tar = new TarArchiveInputStream(input, UTF_8.name());
    long endOfData = 0;
    for (TarArchiveEntry entry; (entry = next(tar, input.name())) != null; ) {
      endOfData =
          input.position() + (entry.getSize() + RECORD_BYTES - 1) / RECORD_BYTES * RECORD_BYTES;
      if (members.accept(entry.getName(), entry.isDirectory(), () -> tar)) {
        String name = members.nameOf(entry.getName());
        if (entry.isSymbolicLink() || entry.isLink() || entry.isSparse()) {
          throw Messages.refusal(name, "this is a link or a sparse file. Unpack the archive.");
        }
        handler.accept(new Input(name, new DecodedStream(name, KIND, () -> tar)));
      }
    }
    // An archive ends with empty records. Without one, files may be missing.
    if (input.position() < endOfData + RECORD_BYTES) {
      throw DecodedStream.explain(input.name(), KIND, new EOFException());
    }
    members.requireAllCommitted();
  }

  private static @Nullable TarArchiveEntry next(TarArchiveInputStream tar, String name)
      throws IOException {
    try {
      TarArchiveEntry entry = tar.getNextEntry();
      if (entry != null && !entry.isCheckSumOK()) {
        throw new IOException("the checksum of a header is wrong");
      }
      return entry;
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw DecodedStream.explain(name, KIND, e);
    }
  }
}
