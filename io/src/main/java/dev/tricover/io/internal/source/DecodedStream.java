package dev.tricover.io.internal.source;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** The output of a decompressor or an archive, whose failures it turns into refusals. */
final class DecodedStream extends BlockStream {

  private final String name;
  private final String kind;
  private final InputStream decoder;

  /** Opens the decoder, which may already read and fail. */
  DecodedStream(String name, String kind, StreamOpener opener) throws IOException {
    this.name = name;
    this.kind = kind;
    try {
      this.decoder = opener.open();
    } catch (IOException e) {
      throw explain(name, kind, e);
    }
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    try {
      return decoder.read(into, offset, length);
    } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw explain(name, kind, e);
    }
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }

  /** Returns a refusal for damage in this layer, unless a layer below has already explained it. */
  static IOException explain(String name, String kind, Exception failure) {
    if (failure instanceof Refusal || failure instanceof UnreadableException) {
      return (IOException) failure;
    }
    String state =
        failure instanceof EOFException
            ? "is cut short, as after an unfinished download"
            : "is damaged or cut short" + Messages.ownDetail(failure);
    return Messages.refusal(name, "the " + kind + " data " + state + ". Get the file again.");
  }
}
