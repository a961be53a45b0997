package dev.tricover.io.internal.parquet;

import dev.tricover.io.internal.message.Limits;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.column.values.delta.DeltaBinaryPackingValuesReader;
import org.apache.parquet.format.Encoding;

/** Checks the sizes that are written within a page, which Parquet's decoders allocate on trust. */
final class PageSizeCheck {
  /** Writers put 128 to 2,048 values in a block of deltas. */
  private static final int MOST_IN_BLOCK = 1 << 16;

  /** A last run may be padded by this many groups of eight values, which need not be stored. */
  private static final int SPARE_GROUPS = 1 << 10;

  private final int values;
  private final int levelWidth;

  /** Takes the number of values in the page, nulls included, and its highest definition level. */
  PageSizeCheck(int values, int definitions) {
    this.values = values;
    this.levelWidth = BytesUtils.getWidthFromMaxInt(definitions);
  }

  /** Checks a version 1 page, in which the definition levels come before the values. */
  void checkWhole(byte[] page, Encoding ofLevels, Encoding ofValues) throws IOException {
    ByteBufferInputStream in = streamOf(page, 0, page.length);
    require(ofLevels == Encoding.RLE || ofLevels == Encoding.BIT_PACKED, "unknown levels");
    if (ofLevels == Encoding.BIT_PACKED) {
      in.skipFully(((long) values * levelWidth + 7) / 8);
    } else if (levelWidth > 0) {
      checkRuns(in.sliceStream(BytesUtils.readIntLittleEndian(in)), levelWidth);
    }
    checkValues(in, ofValues);
  }

  void checkLevels(byte[] page, int from, int to) throws IOException {
    checkRuns(streamOf(page, from, to), levelWidth);
  }

  void checkValues(byte[] page, Encoding encoding) throws IOException {
    checkValues(streamOf(page, 0, page.length), encoding);
  }

  private void checkValues(ByteBufferInputStream in, Encoding encoding) throws IOException {
    if (in.available() == 0) {
      return;
    }
    switch (encoding) {
      case PLAIN_DICTIONARY, RLE_DICTIONARY -> checkRuns(in, in.read());
      case RLE -> checkRuns(in.sliceStream(BytesUtils.readIntLittleEndian(in)), 1);
      case DELTA_BINARY_PACKED, DELTA_LENGTH_BYTE_ARRAY -> checkDeltas(in);
      case DELTA_BYTE_ARRAY -> {
        checkPrefixes(in);
        checkDeltas(in);
      }
      default -> {}
    }
  }

  /** Walks runs that either repeat one value, or pack groups of eight at {@code width} bits. */
  private void checkRuns(ByteBufferInputStream in, int width) throws IOException {
    for (long left = values; left > 0 && in.available() > 0; ) {
      int header = BytesUtils.readUnsignedVarInt(in);
      long count = Integer.toUnsignedLong(header) >>> 1;
      long bytes = (width + 7L) / 8;
      if ((header & 1) == 1) {
        long room = width == 0 ? left / 8 : Math.min(left / 8, in.available() / width);
        require(count <= room + SPARE_GROUPS, "a run longer than itself");
        bytes = count * width;
        count *= 8;
      }
      in.skipFully(Math.min(bytes, in.available()));
      left -= count;
    }
  }

  /** Returns the number of deltas that begin here, and leaves the stream where it was. */
  private int checkDeltas(ByteBufferInputStream in) throws IOException {
    in.mark(in.available());
    int block = BytesUtils.readUnsignedVarInt(in);
    int parts = BytesUtils.readUnsignedVarInt(in);
    int count = BytesUtils.readUnsignedVarInt(in);
    require(parts > 0 && parts <= block && block <= MOST_IN_BLOCK, "impossible blocks");
    require(count >= 0 && count <= values && count / block <= in.available(), "too many values");
    in.reset();
    return count;
  }

  /** Checks the lengths of the shared prefixes, and leaves the stream at the suffixes. */
  private void checkPrefixes(ByteBufferInputStream in) throws IOException {
    int count = checkDeltas(in);
    ValuesReader lengths = new DeltaBinaryPackingValuesReader();
    lengths.initFromPage(count, in);
    for (int i = 0; i < count; i++) {
      require(lengths.readInteger() <= Limits.NAME_BYTES, "a name beyond the limit");
    }
  }

  private static ByteBufferInputStream streamOf(byte[] page, int from, int to) {
    return ByteBufferInputStream.wrap(ByteBuffer.wrap(page, from, to - from));
  }

  private static void require(boolean holds, String claim) throws IOException {
    if (!holds) {
      throw new IOException("a page claims " + claim);
    }
  }
}
