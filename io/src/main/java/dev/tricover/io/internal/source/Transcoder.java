package dev.tricover.io.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Converts text to UTF-8, and refuses bytes that are not valid in its charset. */
final class Transcoder extends BlockStream {
  private static final int BUFFER = 1 << 14;

  private final Input in;
  private final CharsetDecoder decoder;
  private final ByteBuffer raw = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(2 * BUFFER);
  private ByteBuffer converted = ByteBuffer.allocate(0);
  private boolean ended;
  private long line = 1;
  private char previous;

  Transcoder(Input in, Charset charset) {
    this.in = in;
    this.decoder = charset.newDecoder();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!converted.hasRemaining()) {
      if (ended) {
        return -1;
      }
      convert();
    }
    int read = Math.min(length, converted.remaining());
    converted.get(into, offset, read);
    return read;
  }

  private void convert() throws IOException {
    raw.compact();
    int read = in.read(raw.array(), raw.position(), raw.remaining());
    ended = read < 0;
    raw.position(raw.position() + Math.max(0, read)).flip();
    CoderResult result = decoder.decode(raw, chars.clear(), ended);
    chars.flip();
    for (int i = 0; i < chars.limit(); i++) {
      char c = chars.get(i);
      line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
      previous = c;
    }
    if (result.isError()) {
      throw Messages.refusal(
          in.name(),
          line,
          "the text is not valid "
              + decoder.charset().name()
              + ". The file is damaged or cut short, or needs another "
              + Option.ENCODING
              + ".");
    }
    converted = ByteBuffer.wrap(chars.toString().getBytes(UTF_8));
  }
}
