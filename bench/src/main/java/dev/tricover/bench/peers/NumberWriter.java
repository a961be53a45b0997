package dev.tricover.bench.peers;

import dev.tricover.io.internal.write.OutputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Writes whole numbers as text, fast enough for files of a billion lines. */
public final class NumberWriter {
  /** Writes the text of a file. */
  interface Content {
    void writeTo(NumberWriter text) throws IOException;
  }

  private static final int LONGEST = 20;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int size;

  public NumberWriter(OutputStream out) {
    this.out = out;
  }

  /** Writes a file, which appears whole or not at all. */
  static void writeFile(Path file, Content content) throws IOException {
    OutputFile.of(file)
        .write(
            out -> {
              NumberWriter text = new NumberWriter(out);
              content.writeTo(text);
              text.flush();
            });
  }

  /** Writes a number that is not negative, and then one character. */
  public NumberWriter put(long number, char after) throws IOException {
    if (size + LONGEST >= buffer.length) {
      flush();
    }
    int digits = 1;
    for (long power = 10; digits < LONGEST - 1 && number >= power; power *= 10) {
      digits++;
    }
    for (int i = size + digits - 1; i >= size; i--, number /= 10) {
      buffer[i] = (byte) ('0' + number % 10);
    }
    size += digits;
    buffer[size++] = (byte) after;
    return this;
  }

  public NumberWriter put(String text) throws IOException {
    flush();
    out.write(text.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  public void flush() throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }
}
