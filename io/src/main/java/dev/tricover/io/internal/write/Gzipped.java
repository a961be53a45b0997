package dev.tricover.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Gzips what goes to another destination, at the fastest level, since a graph's text is large. */
public record Gzipped(Destination target) implements Destination {
  private static final int BUFFER_BYTES = 1 << 16;

  @Override
  public void write(Body body) throws IOException {
    target.write(
        out -> {
          GZIPOutputStream compressed = new QuickGzip(out);
          body.writeTo(compressed);
          compressed.finish();
        });
  }

  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, BUFFER_BYTES);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
