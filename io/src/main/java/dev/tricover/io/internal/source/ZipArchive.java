package dev.tricover.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Gives the graph files of a zip archive, by its central directory and with their checksums. */
final class ZipArchive {
  private static final String KIND = "zip";

  private ZipArchive() {}

  static void unpack(Input input, Notes notes, Unpacker.Handler handler) throws IOException {
    try (Spool spool = Spool.of(input);
        ZipFile zip = open(spool.file(), input.name())) {
      if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("content.xml") != null) {
        throw Messages.refusal(input.name(), ForeignFiles.WORKBOOK);
      }
      Members members = new Members(input.name(), notes);
      List<ZipEntry> entries = new ArrayList<>();
      for (ZipEntry entry : sortedEntries(zip, input.name())) {
        if (members.accept(entry.getName(), entry.isDirectory(), () -> zip.getInputStream(entry))) {
          entries.add(entry);
        }
      }
      Set<String> parts = Set.copyOf(members.settle());
      entries.removeIf(entry -> !parts.contains(entry.getName()));
      for (ZipEntry entry : entries) {
        read(zip, entry, members.nameOf(entry.getName()), handler);
      }
    }
  }

  private static void read(ZipFile zip, ZipEntry entry, String name, Unpacker.Handler handler)
      throws IOException {
    CRC32 crc = new CRC32();
    try (InputStream in =
        new DecodedStream(
            name, KIND, () -> new CheckedInputStream(zip.getInputStream(entry), crc))) {
      handler.accept(new Input(name, in));
    }
    if (crc.getValue() != entry.getCrc()) {
      throw DecodedStream.explain(name, KIND, new ZipException("its checksum is wrong"));
    }
  }

  private static ZipFile open(File file, String name) throws IOException {
    try {
      // Names that are marked as UTF-8 are read as such; any other bytes are at least valid here.
      return new ZipFile(file, ISO_8859_1);
    } catch (IOException e) {
      if (Messages.detail(e).contains("encrypted") || Messages.detail(e).contains("method")) {
        throw Messages.refusal(
            name, "the zip archive is encrypted, or packed in an unusual way. Unpack it first.");
      }
      throw DecodedStream.explain(name, KIND, e);
    }
  }

  private static List<? extends ZipEntry> sortedEntries(ZipFile zip, String name)
      throws IOException {
    try {
      return zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList();
    } catch (IllegalArgumentException e) {
      throw DecodedStream.explain(name, KIND, e);
    }
  }
}
