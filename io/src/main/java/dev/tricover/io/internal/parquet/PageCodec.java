package dev.tricover.io.internal.parquet;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.source.BlockCodec;
import dev.tricover.io.internal.source.Compression;
import dev.tricover.io.internal.source.HadoopStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.parquet.format.CompressionCodec;

/** Decompresses Parquet's pages. Memory follows the real size of a page, not the claimed one. */
final class PageCodec {

  private final CompressionCodec codec;

  PageCodec(CompressionCodec codec) throws BadRow {
    if (codec == CompressionCodec.LZO || codec == CompressionCodec.BROTLI) {
      throw new BadRow(
          "the pages are compressed with "
              + codec
              + ", which Tricover cannot open. Write the file with Snappy, gzip, zstd or LZ4.");
    }
    this.codec = codec;
  }

  /** Returns the {@code size} plain bytes of what lies in {@code stored} from an offset on. */
  byte[] decompress(byte[] stored, int from, int size) throws IOException {
    try (InputStream in = open(stored, from, size)) {
      byte[] plain = in.readNBytes(size);
      if (plain.length < size || in.read() >= 0) {
        throw new IOException("a page has not the size that it claims");
      }
      return plain;
    }
  }

  private InputStream open(byte[] page, int from, int size) throws IOException {
    InputStream stored = new ByteArrayInputStream(page, from, page.length - from);
    return switch (codec) {
      case SNAPPY -> BlockCodec.SNAPPY.open(page, from, size);
      case LZ4_RAW -> BlockCodec.LZ4.open(page, from, size);
      // Hadoop's framing starts with a length, and some writers leave it out.
      case LZ4 ->
          from < page.length && (page[from] & 0xf0) == 0
              ? new HadoopStream(stored, BlockCodec.LZ4)
              : BlockCodec.LZ4.open(page, from, size);
      case GZIP -> Compression.GZIP.decoder(stored);
      case ZSTD -> Compression.ZSTD.decoder(stored);
      default -> stored;
    };
  }
}
