package dev.tricover.io.internal.parquet;

import dev.tricover.io.internal.source.Compression;
import dev.tricover.io.internal.text.BadRow;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.parquet.format.CompressionCodec;

/** Decompresses Parquet's pages. Memory follows the real size of a page, not the claimed one. */
final class PageCodec {
  /** Snappy's writers refer back at most this far. */
  private static final int SNAPPY_WINDOW = 1 << 16;

  private final CompressionCodec codec;

  PageCodec(CompressionCodec codec) throws BadRow {
    if (List.of(CompressionCodec.LZO, CompressionCodec.BROTLI, CompressionCodec.LZ4)
        .contains(codec)) {
      throw new BadRow(
          "the pages are compressed with "
              + codec
              + ", which Tricover cannot open. Write the file with Snappy, gzip, zstd or LZ4_RAW.");
    }
    this.codec = codec;
  }

  /** Returns the {@code size} plain bytes of what lies in {@code stored} from an offset on. */
  byte[] decompress(byte[] stored, int from, int size) throws IOException {
    try (InputStream in = open(new ByteArrayInputStream(stored, from, stored.length - from))) {
      byte[] plain = in.readNBytes(size);
      if (plain.length < size || in.read() >= 0) {
        throw new IOException("a page has not the size that it claims");
      }
      return plain;
    }
  }

  private InputStream open(InputStream stored) throws IOException {
    return switch (codec) {
      case SNAPPY -> new SnappyCompressorInputStream(stored, SNAPPY_WINDOW);
      case LZ4_RAW -> new BlockLZ4CompressorInputStream(stored);
      case GZIP -> Compression.GZIP.decoder(stored);
      case ZSTD -> Compression.ZSTD.decoder(stored);
      default -> stored;
    };
  }
}
