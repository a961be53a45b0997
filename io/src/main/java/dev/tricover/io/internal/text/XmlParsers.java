package dev.tricover.io.internal.text;

import java.util.List;
import java.util.Locale;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Makes the JDK's XML parser, set up never to load an external entity or DTD. */
public final class XmlParsers {
  private XmlParsers() {}

  /** Returns a parser whose handler must bound the nesting, and refuse declared entities. */
  public static XMLReader confined(DefaultHandler2 handler) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      // These differ between JDKs, and count each &amp;. The handler refuses declared entities.
      for (String limit :
          List.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
        parser.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
      }
      parser.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      parser.setContentHandler(handler);
      parser.setErrorHandler(handler);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser lacks a standard setting", e);
    }
  }

  /** Returns an element's name without the prefix of its namespace. */
  public static String localName(String qualified) {
    return qualified.substring(qualified.indexOf(':') + 1);
  }
}
