package dev.tricover.io.internal.parquet;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.HexFormat;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.column.values.deltastrings.DeltaByteArrayWriter;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.io.api.Binary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageSizeCheckTest {
  /** The pages are spelled from the format's specification; ffffff7f is the varint 2^28 - 1. */
  @ParameterizedTest
  @CsvSource({
    "RLE_DICTIONARY, 02 ffffff7f 00, a run longer",
    "RLE_DICTIONARY, 00 ffffff7f 00, a run longer",
    "RLE_DICTIONARY, 02 0401 ffffff7f, a run longer",
    "DELTA_BINARY_PACKED, 8001 04 ffffff7f 00, too many values",
    "DELTA_BINARY_PACKED, 80808040 04 05 00, impossible blocks",
    "DELTA_LENGTH_BYTE_ARRAY, 8001 ffffff7f 05 00, impossible blocks",
    "DELTA_BYTE_ARRAY, 8001 04 01 feffff7f, beyond the limit",
    "DELTA_BYTE_ARRAY, 8001 04 01 00 8001 04 ffffff7f 00, too many values"
  })
  void refusesASizeThatThePageCannotHold(Encoding encoding, String page, String cause) {
    byte[] bytes = HexFormat.of().parseHex(page.replace(" ", ""));
    assertThatIOException()
        .isThrownBy(() -> new PageSizeCheck(5, 0).checkValues(bytes, encoding))
        .withMessageContaining(cause);
  }

  @Test
  void refusesLevelsThatThePageCannotHold() {
    byte[] page = HexFormat.of().parseHex("04000000ffffff7f");
    assertThatIOException()
        .isThrownBy(() -> new PageSizeCheck(5, 1).checkWhole(page, Encoding.RLE, Encoding.PLAIN))
        .withMessageContaining("a run longer");
  }

  @Test
  void acceptsWhatParquetsOwnWriterMakesOfSharedPrefixes() throws IOException {
    try (ValuesWriter writer =
        new DeltaByteArrayWriter(64, 1 << 20, new HeapByteBufferAllocator())) {
      for (int i = 0; i < 1000; i++) {
        writer.writeBytes(Binary.fromString("vertex-" + i));
      }
      byte[] page = writer.getBytes().toInputStream().readAllBytes();
      assertThatCode(() -> new PageSizeCheck(1000, 0).checkValues(page, Encoding.DELTA_BYTE_ARRAY))
          .doesNotThrowAnyException();
    }
  }
}
