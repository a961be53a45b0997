package dev.tricover.io.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.source.UnreadableException;
import dev.tricover.io.internal.text.Blanks;
import dev.tricover.io.internal.text.XmlParsers;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * Reads GraphML and GEXF with the JDK's parser, which may open no external entity or DTD.
 *
 * @param converted whether the text was converted to UTF-8; else its own declaration holds
 */
public record XmlReader(Input text, boolean converted) implements FormatReader {

  @Override
  public void read(Reading reading) throws IOException {
    // XML allows nothing before its declaration, but people leave empty lines there.
    text.drop(Blanks.trimStart(text.head(), 0, text.headLength()));
    XmlGraph graph = new XmlGraph(text, reading);
    InputStream bounded = new Bounded(graph);
    InputSource source =
        converted
            ? new InputSource(new InputStreamReader(bounded, UTF_8))
            : new InputSource(bounded);
    try {
      XmlParsers.confined(graph).parse(source);
    } catch (SAXParseException e) {
      String cause = e.getException() instanceof BadRow row ? row.reason() : malformed(e);
      throw Messages.refusal(text.name(), Math.max(1, e.getLineNumber()), cause);
    } catch (Refusal | UnreadableException e) {
      throw e;
    } catch (SAXException | IOException e) {
      throw Messages.refusal(text.name(), malformed(e));
    }
    graph.finish(reading);
  }

  private static String malformed(Exception failure) {
    return "the XML is damaged or cut short, or needs "
        + Option.ENCODING
        + " ("
        + Messages.detail(failure)
        + ").";
  }

  /** Stops the parser before it gathers an endless tag or comment in memory. */
  private final class Bounded extends FilterInputStream {
    private final XmlGraph graph;

    Bounded(XmlGraph graph) {
      super(text);
      this.graph = graph;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (graph.bytesSinceEvent() > Limits.ROW_BYTES) {
        throw Messages.refusal(
            text.name(),
            graph.line(),
            "a tag or a comment is longer than the limit of "
                + Limits.size(Limits.ROW_BYTES)
                + ".");
      }
      return super.read(into, offset, length);
    }
  }
}
