package dev.tricover.io.internal.source;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.lz4.FramedLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.FramedSnappyCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** The compressions, known by their first bytes. Each library loads with its first use. */
public enum Compression {
  GZIP,
  BZIP2,
  XZ,
  ZSTD,
  DEFLATE,
  LZ4,
  SNAPPY,
  HADOOP_LZ4,
  HADOOP_SNAPPY;

  /** Enough for every signature, tar's included. */
  static final int SIGNATURE_BYTES = 512;

  private static final int BUFFER_BYTES = 1 << 16;

  /** Returns the compression of an input that has not been read yet, if it has one. */
  public static @Nullable Compression of(Input input) throws IOException {
    input.peek(SIGNATURE_BYTES);
    if (input.has(0, "\037\213")) {
      return GZIP;
    } else if (input.has(0, "BZh") && (input.has(4, "1AY&SY") || input.has(4, "\027rE8P\220"))) {
      return BZIP2;
    } else if (input.has(0, "\3757zXZ\0")) {
      return XZ;
    } else if (input.has(0, "\004\"M\030")) {
      return LZ4;
    } else if (input.has(0, "\377\006\0\0sNaPpY")) {
      return SNAPPY;
    } else if (input.has(0, "x") && ZlibStream.starts(input)) {
      return DEFLATE;
    }
    BlockCodec hadoop =
        input.headLength() > 0 && (input.head()[0] & 0xff) < '\t'
            ? HadoopStream.codecOf(input)
            : null;
    if (hadoop != null) {
      return hadoop == BlockCodec.LZ4 ? HADOOP_LZ4 : HADOOP_SNAPPY;
    }
    boolean skippableFrame = input.has(1, "*M\030") && (input.head()[0] & 0xf0) == 0x50;
    return skippableFrame || input.has(0, "(\265/\375") ? ZSTD : null;
  }

  /** Returns the plain bytes. Damage gives a refusal. The caller closes the stream. */
  public InputStream open(Input input) throws IOException {
    return new DecodedStream(
        input.name(), name().toLowerCase(Locale.ROOT).replace("hadoop_", ""), () -> decoder(input));
  }

  /** Returns the plain bytes, with the library's own exceptions. The caller closes the stream. */
  public InputStream decoder(InputStream in) throws IOException {
    return switch (this) {
      case GZIP -> new GzipStream(in);
      case BZIP2 -> Bzip2.open(new BufferedInputStream(in, BUFFER_BYTES));
      case XZ -> Xz.open(new BufferedInputStream(in, BUFFER_BYTES));
      case ZSTD -> Zstd.open(in);
      case DEFLATE -> new ZlibStream(in);
      case LZ4 -> Framed.lz4(new BufferedInputStream(in, BUFFER_BYTES));
      case SNAPPY -> Framed.snappy(new BufferedInputStream(in, BUFFER_BYTES));
      case HADOOP_LZ4 -> new HadoopStream(in, BlockCodec.LZ4);
      case HADOOP_SNAPPY -> new HadoopStream(in, BlockCodec.SNAPPY);
    };
  }

  private static final class Bzip2 {
    static InputStream open(InputStream in) throws IOException {
      return new BZip2CompressorInputStream(in, true);
    }
  }

  private static final class Framed {
    static InputStream lz4(InputStream in) throws IOException {
      return new FramedLZ4CompressorInputStream(in, true);
    }

    static InputStream snappy(InputStream in) throws IOException {
      return new FramedSnappyCompressorInputStream(in);
    }
  }

  private static final class Xz {
    /** Four times what {@code xz -9} needs; a header can ask for gigabytes. */
    private static final int MEMORY_KIB = 260 << 10;

    static InputStream open(InputStream in) throws IOException {
      return new XZInputStream(in, MEMORY_KIB);
    }
  }

  private static final class Zstd {
    /** The window of {@code zstd --long=31}. The system commits only what is written to. */
    private static final int WINDOW_BITS = 31;

    static InputStream open(InputStream in) throws IOException {
      try {
        return new ZstdInputStreamNoFinalizer(new ZstdTruncationGuard(in)).setLongMax(WINDOW_BITS);
      } catch (LinkageError e) {
        throw UnreadableException.ofMachine(
            "zstd's native library could not be loaded from the temporary folder, "
                + Spool.folderAdvice()
                + " Or unpack the file first.",
            e);
      }
    }
  }
}
