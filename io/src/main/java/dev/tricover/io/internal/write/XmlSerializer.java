package dev.tricover.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.TransformerConfigurationException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXTransformerFactory;
import javax.xml.transform.sax.TransformerHandler;
import javax.xml.transform.stream.StreamResult;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Streams an XML document through the JDK's serialiser. StAX would not do: it leaves a tab or a
 * line break in an attribute as it is, which a reader turns into a space, and so merges two names.
 */
final class XmlSerializer {
  private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

  @FunctionalInterface
  private interface SaxCall {
    void run() throws SAXException;
  }

  private final TransformerHandler handler;
  private final Deque<String> open = new ArrayDeque<>();

  private XmlSerializer(OutputStream out) {
    try {
      handler =
          ((SAXTransformerFactory) TransformerFactory.newDefaultInstance()).newTransformerHandler();
    } catch (TransformerConfigurationException e) {
      throw new IllegalStateException("every JVM can write XML", e);
    }
    handler.getTransformer().setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
    handler.setResult(new StreamResult(out));
  }

  /** Writes the document whose elements {@code root} gives. */
  static void write(OutputStream out, Consumer<XmlSerializer> root) throws IOException {
    out.write(DECLARATION.getBytes(StandardCharsets.UTF_8));
    XmlSerializer xml = new XmlSerializer(out);
    try {
      unchecked(xml.handler::startDocument);
      root.accept(xml);
      unchecked(xml.handler::endDocument);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Returns whether XML 1.0 has any way to write this code point. */
  static boolean canWrite(int c) {
    return c < ' '
        ? c == '\t' || c == '\n' || c == '\r'
        : c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
  }

  /** Opens an element, whose attributes are given as a name, its value, the next name and so on. */
  XmlSerializer start(String element, String... attributes) {
    AttributesImpl list = new AttributesImpl();
    for (int i = 0; i < attributes.length; i += 2) {
      list.addAttribute("", attributes[i], attributes[i], "CDATA", attributes[i + 1]);
    }
    open.push(element);
    unchecked(() -> handler.startElement("", element, element, list));
    return this;
  }

  XmlSerializer text(String text) {
    unchecked(() -> handler.characters(text.toCharArray(), 0, text.length()));
    return this;
  }

  /** Closes the innermost open element. */
  XmlSerializer end() {
    String element = open.pop();
    unchecked(() -> handler.endElement("", element, element));
    return this;
  }

  XmlSerializer line() {
    return text("\n");
  }

  private static void unchecked(SaxCall call) {
    try {
      call.run();
    } catch (SAXException e) {
      throw new UncheckedIOException(
          e.getException() instanceof IOException failed ? failed : new IOException(e));
    }
  }
}
