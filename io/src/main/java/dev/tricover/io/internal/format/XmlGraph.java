package dev.tricover.io.internal.format;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Limits;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.Notes;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.BadRow;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Collects the nodes and edges of GraphML or GEXF, which spell them alike. Vertices are named by
 * their ids, and nested graphs join the one that holds them.
 */
final class XmlGraph extends DefaultHandler2 {
  /** The elements that hold structure. Within any other, a "node" is someone's private data. */
  private static final Set<String> STRUCTURE = Set.of("graph", "nodes", "edges", "node", "edge");

  private final EdgeCollector collector;
  private final Input text;
  private final Set<String> declared = new HashSet<>();
  private final Set<String> undeclared = new LinkedHashSet<>();
  private @Nullable Locator locator;
  private long lastEvent;
  private int depth;

  /** The depth of the element whose content is being passed over, or 0. */
  private int ignoring;

  private int graphs;

  XmlGraph(EdgeCollector collector, Input text) {
    this.collector = collector;
    this.text = text;
  }

  long bytesSinceEvent() {
    return text.position() - lastEvent;
  }

  long line() {
    return locator == null ? 1 : Math.max(1, locator.getLineNumber());
  }

  void finish(Notes notes) throws GraphFormatException {
    if (graphs == 0) {
      throw Messages.refusal(text.name(), "the XML holds no graph element.");
    } else if (!undeclared.isEmpty()) {
      notes.add(
          "Added "
              + Messages.count(undeclared.size(), "vertex", "vertices")
              + " that edges name and no node declares, such as "
              + Messages.quote(undeclared.iterator().next())
              + ".");
    }
  }

  @Override
  public void setDocumentLocator(Locator documentLocator) {
    locator = documentLocator;
  }

  @Override
  public void startElement(String uri, String localName, String qualified, Attributes attributes)
      throws SAXException {
    lastEvent = text.position();
    try {
      if (++depth > Limits.NESTING) {
        throw new BadRow("elements nest deeper than the limit of " + Limits.NESTING + ".");
      } else if (ignoring == 0) {
        element(qualified.substring(qualified.indexOf(':') + 1), attributes);
      }
    } catch (BadRow e) {
      throw new SAXParseException(e.reason(), locator, e);
    }
  }

  @Override
  public void endElement(String uri, String localName, String qualified) {
    lastEvent = text.position();
    ignoring = depth-- == ignoring ? 0 : ignoring;
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    lastEvent = text.position();
  }

  @Override
  public void comment(char[] characters, int start, int length) {
    lastEvent = text.position();
  }

  @Override
  public void internalEntityDecl(String name, String value) throws SAXException {
    throw entity(name);
  }

  @Override
  public void externalEntityDecl(String name, String publicId, String systemId)
      throws SAXException {
    throw entity(name);
  }

  @Override
  public void skippedEntity(String name) throws SAXException {
    if (ignoring == 0) {
      throw entity(name);
    }
  }

  private SAXException entity(String name) {
    BadRow cause =
        new BadRow(
            "the XML has an entity of its own, "
                + Messages.quote(name)
                + ", and Tricover expands none.");
    return new SAXParseException(cause.reason(), locator, cause);
  }

  private void element(String name, Attributes attributes) throws BadRow {
    if (depth == 1) {
      if (!name.equals("graphml") && !name.equals("gexf")) {
        throw new BadRow(
            name.equalsIgnoreCase("html")
                ? "this is an HTML page, not a graph. Download the raw file instead."
                : "this XML starts with "
                    + Messages.quote(name)
                    + ", so it is neither GraphML nor GEXF. Export it as one of them, or as CSV.");
      }
    } else if (name.equals("hyperedge") || name.equals("locator")) {
      throw new BadRow(
          "the graph has a " + name + ", which Tricover cannot turn into plain edges.");
    } else if (!STRUCTURE.contains(name)) {
      ignoring = depth;
    } else if (name.equals("graph") && depth == 2 && ++graphs > 1) {
      throw new BadRow("a second graph starts here. Save the one to count on its own.");
    } else if (name.equals("node")) {
      String id = required(attributes, name, "id");
      declared.add(id);
      undeclared.remove(id);
      collector.name(id);
      collector.alone();
    } else if (name.equals("edge")) {
      endpoint(required(attributes, name, "source"));
      endpoint(required(attributes, name, "target"));
    }
  }

  private void endpoint(String id) throws BadRow {
    collector.name(id);
    if (!declared.contains(id)) {
      undeclared.add(id);
    }
  }

  private static String required(Attributes attributes, String element, String name) throws BadRow {
    String value = attributes.getValue(name);
    if (value == null) {
      throw new BadRow("this " + element + " has no " + name + ".");
    }
    return value.strip();
  }
}
