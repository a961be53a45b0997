package dev.tricover.io.internal.parquet;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one row group, decompressed one at a time. */
final class ParquetPages implements PageReader {
  private final ColumnMetaData chunk;
  private final int definitions;
  private final PageCodec codec;
  private final InputStream stored;

  /** The header of the first page, if that is no dictionary and has not been read yet. */
  private @Nullable PageHeader first;

  private @Nullable DictionaryPage dictionary;

  ParquetPages(String name, SeekableFile file, ColumnMetaData chunk, int definitions)
      throws IOException, BadRow {
    this.definitions = definitions;
    this.chunk = chunk;
    this.codec = new PageCodec(chunk.getCodec());
    this.stored =
        new BufferedInputStream(
            new FileRange(name, file, start(chunk), chunk.getTotal_compressed_size()), 1 << 16);
    PageHeader header = Util.readPageHeader(stored);
    if (header.getType() == PageType.DICTIONARY_PAGE) {
      this.dictionary = dictionary(header);
    } else {
      this.first = header;
    }
  }

  /** Returns the position of a chunk's first page. */
  static long start(ColumnMetaData chunk) {
    long dictionary = chunk.getDictionary_page_offset();
    return dictionary > 0 && dictionary < chunk.getData_page_offset()
        ? dictionary
        : chunk.getData_page_offset();
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    return dictionary;
  }

  @Override
  public long getTotalValueCount() {
    return chunk.getNum_values();
  }

  @Override
  public DataPage readPage() {
    try {
      while (true) {
        PageHeader header = first != null ? first : Util.readPageHeader(stored);
        first = null;
        byte[] body = body(header);
        if (header.getType() == PageType.DATA_PAGE
            && header.getData_page_header().getNum_values() > 0) {
          return firstVersion(header, body);
        } else if (header.getType() == PageType.DATA_PAGE_V2
            && header.getData_page_header_v2().getNum_values() > 0) {
          return secondVersion(header, body);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(Messages.detail(e), e);
    }
  }

  private DictionaryPage dictionary(PageHeader header) throws IOException {
    byte[] plain = codec.decompress(body(header), 0, header.getUncompressed_page_size());
    int size = header.getDictionary_page_header().getNum_values();
    if (size < 0 || size > plain.length) {
      throw new IOException("a dictionary is shorter than it claims");
    }
    return new DictionaryPage(
        BytesInput.from(plain), size, encoding(header.getDictionary_page_header().getEncoding()));
  }

  private DataPage firstVersion(PageHeader header, byte[] body) throws IOException {
    DataPageHeader data = header.getData_page_header();
    byte[] plain = codec.decompress(body, 0, header.getUncompressed_page_size());
    sizeCheck(data.getNum_values())
        .checkWhole(plain, data.getDefinition_level_encoding(), data.getEncoding());
    return new DataPageV1(
        BytesInput.from(plain),
        data.getNum_values(),
        plain.length,
        null,
        // Repeated columns are refused, so there are no repetition levels to decode.
        Encoding.RLE,
        encoding(data.getDefinition_level_encoding()),
        encoding(data.getEncoding()));
  }

  private DataPage secondVersion(PageHeader header, byte[] body) throws IOException {
    DataPageHeaderV2 data = header.getData_page_header_v2();
    int repetitions = data.getRepetition_levels_byte_length();
    int levels = repetitions + data.getDefinition_levels_byte_length();
    if (repetitions < 0 || levels < repetitions || levels > body.length) {
      throw new IOException("a page is shorter than its levels");
    }
    byte[] values =
        data.isIs_compressed() && levels < body.length
            ? codec.decompress(body, levels, header.getUncompressed_page_size() - levels)
            : Arrays.copyOfRange(body, levels, body.length);
    PageSizeCheck check = sizeCheck(data.getNum_values());
    check.checkLevels(body, repetitions, levels);
    check.checkValues(values, data.getEncoding());
    return DataPageV2.uncompressed(
        data.getNum_rows(),
        data.getNum_nulls(),
        data.getNum_values(),
        BytesInput.from(body, 0, repetitions),
        BytesInput.from(body, repetitions, levels - repetitions),
        encoding(data.getEncoding()),
        BytesInput.from(values),
        null);
  }

  private PageSizeCheck sizeCheck(int values) throws IOException {
    if (values > chunk.getNum_values()) {
      throw new IOException("a page claims more values than its column");
    }
    return new PageSizeCheck(values, definitions);
  }

  private byte[] body(PageHeader header) throws IOException {
    int length = header.getCompressed_page_size();
    if (length < 0 || length > stored.available()) {
      throw new IOException("a page lies beyond its column");
    }
    byte[] body = new byte[length];
    stored.readNBytes(body, 0, length);
    CRC32 crc = new CRC32();
    crc.update(body);
    if (header.isSetCrc() && header.getCrc() != (int) crc.getValue()) {
      throw new IOException("the checksum of a page is wrong");
    }
    return body;
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
    return Encoding.valueOf(stored.name());
  }
}
