package dev.tricover.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Finds the encoding of text. Parsers work on UTF-8; bytes with no mark of another encoding pass
 * through unchanged, and the names among them are judged once all are known.
 */
public final class Encodings {
  private static final String UTF_8_MARK = "\357\273\277";

  /** Enough to see the zero bytes of wide characters. */
  private static final int PROBE_BYTES = 256;

  private Encodings() {}

  /** Returns the charset to convert from: the mark's, the user's or a wide one; else null. */
  public static @Nullable String of(Input input, @Nullable String given) throws IOException {
    input.peek(PROBE_BYTES);
    if (input.has(0, UTF_8_MARK)) {
      return null;
    } else if (input.has(0, "\377\376\0\0")) {
      return "UTF-32LE";
    } else if (input.has(0, "\0\0\376\377")) {
      return "UTF-32BE";
    } else if (input.has(0, "\377\376")) {
      return "UTF-16LE";
    } else if (input.has(0, "\376\377")) {
      return "UTF-16BE";
    }
    return given == null || given.equals("UTF-16") ? unmarkedWide(input, given) : given;
  }

  /** Returns the text in UTF-8, past any byte-order mark. */
  public static Input decode(Input input, @Nullable String charset) throws IOException {
    Input text =
        charset == null
            ? input
            : new Input(input.name(), new Transcoder(input, Charset.forName(charset)));
    text.peek(PROBE_BYTES);
    if (text.has(0, UTF_8_MARK)) {
      text.drop(UTF_8_MARK.length());
    }
    return text;
  }

  /** Returns the charset that is assumed for text that is not valid UTF-8. */
  public static Charset legacy() {
    return Charset.forName("windows-1252");
  }

  /** Decodes a piece of text on its own: as UTF-8 where it is that, else as Windows-1252. */
  public static String text(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    boolean valid = text.indexOf(0xfffd) < 0 || isUtf8(bytes, from, to);
    return valid ? text : new String(bytes, from, to - from, legacy());
  }

  public static boolean isUtf8(byte[] bytes, int from, int to) {
    return !UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes, from, to - from), CharBuffer.allocate(to - from), true)
        .isError();
  }

  /** In UTF-16, most characters of a graph file are a printable byte beside a zero. */
  private static @Nullable String unmarkedWide(Input input, @Nullable String otherwise) {
    int pairs = Math.min(input.headLength(), PROBE_BYTES) / 2;
    int little = 0;
    int big = 0;
    for (int i = 0; i < pairs; i++) {
      byte first = input.head()[2 * i];
      byte second = input.head()[2 * i + 1];
      if (first == 0 && second == 0) {
        return otherwise;
      }
      little += second == 0 && first >= '\t' ? 1 : 0;
      big += first == 0 && second >= '\t' ? 1 : 0;
    }
    return 2 * little > pairs ? "UTF-16LE" : 2 * big > pairs ? "UTF-16BE" : otherwise;
  }
}
