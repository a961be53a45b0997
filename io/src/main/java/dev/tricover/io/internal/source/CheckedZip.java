package dev.tricover.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.message.Messages;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An open zip file that verifies its entries' checksums, which the JDK's does not. */
public final class CheckedZip implements Closeable {
  private static final String KIND = "zip";

  private final String name;
  private final ZipFile zip;
  private final List<String> names;

  /** Reads the central directory. */
  public CheckedZip(File file, String name) throws IOException {
    this.name = name;
    try {
      // Names that are marked as UTF-8 are read as such; any other bytes are at least valid here.
      this.zip = new ZipFile(file, ISO_8859_1);
    } catch (IOException e) {
      if (Messages.detail(e).contains("encrypted") || Messages.detail(e).contains("method")) {
        throw Messages.refusal(
            name, "the zip archive is encrypted, or packed in an unusual way. Unpack it first.");
      }
      throw DecodedStream.explain(name, KIND, e);
    }
    try {
      this.names = zip.stream().map(ZipEntry::getName).sorted().toList();
    } catch (IllegalArgumentException e) {
      zip.close();
      throw DecodedStream.explain(name, KIND, e);
    }
  }

  /** Returns the names of the entries, in order. */
  public List<String> names() {
    return names;
  }

  public boolean isWorkbook() {
    return names.contains("[Content_Types].xml")
        && names.stream().anyMatch(entry -> entry.matches("xl/workbook[0-9]*\\.xml"));
  }

  /** Returns whether this is an .npz. Under the name .zip, the arrays are the parts of a graph. */
  boolean isNumPy() {
    return !names.isEmpty()
        && names.stream().allMatch(entry -> entry.endsWith(".npy"))
        && !FileNames.extension(name).equals("zip");
  }

  /** Opens an entry, whose checksum is checked at its end. */
  public InputStream open(String entry) throws IOException {
    return open(entry, name);
  }

  InputStream open(String entry, String shown) throws IOException {
    return new DecodedStream(shown, KIND, () -> checked(zip.getEntry(entry)));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private InputStream checked(ZipEntry entry) throws IOException {
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int read = super.read(into, offset, length);
        if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("its checksum is wrong");
        }
        return read;
      }
    };
  }
}
