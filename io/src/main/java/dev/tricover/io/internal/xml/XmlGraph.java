package dev.tricover.io.internal.xml;

import dev.tricover.io.Format;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.read.EdgeAttributes;
import dev.tricover.io.internal.read.NodeIds;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.XmlParsers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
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
  /** The elements of the graph itself. A "node" within any other is a tool's private data. */
  private static final Set<String> STRUCTURE = Set.of("graph", "nodes", "edges", "node", "edge");

  private final Input text;
  private final EdgeCollector edges;
  private final EdgeAttributes values;
  private final XmlEdgeData data;
  private final NodeIds ids = new NodeIds();
  private final XmlLabels labels = new XmlLabels(ids);

  /**
   * Stacks of the open graphs' default directions, of the open edges and of the open nodes. A graph
   * may be nested in a node or an edge.
   */
  private final Deque<Direction> defaults = new ArrayDeque<>();

  private final Deque<OpenEdge> open = new ArrayDeque<>();
  private final Deque<Integer> nodes = new ArrayDeque<>();
  private boolean gexf;
  private @Nullable Locator locator;
  private long lastEvent;
  private int depth;

  /** The depth of the element whose content is being passed over, or 0. */
  private int ignoring;

  private int graphs;
  private boolean hasArcs;
  private boolean hasWeights;

  private record OpenEdge(int source, int target, Direction direction) {}

  XmlGraph(Input text, Reading reading) throws Refusal {
    this.edges = reading.edges().scratch();
    this.values = new EdgeAttributes(reading, edges);
    this.data = new XmlEdgeData(values);
    this.text = text;
  }

  long bytesSinceEvent() {
    return text.position() - lastEvent;
  }

  long line() {
    return locator == null ? 1 : Math.max(1, locator.getLineNumber());
  }

  void finish(Reading reading) throws Refusal {
    if (graphs == 0) {
      throw Messages.refusal(text.name(), "the XML holds no graph element.");
    }
    reading.tables().explanation().format = gexf ? Format.GEXF : Format.GRAPHML;
    values.requireKnown(text.name());
    reading.unused().directions(hasArcs);
    reading.unused().weights(hasWeights);
    try {
      int[] codes = ids.addVertices(reading);
      reading.collector().addAll(edges.drain(), index -> codes[index], index -> codes[index], null);
    } catch (BadRow e) {
      throw Messages.refusal(text.name(), e.reason());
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
    String name = XmlParsers.localName(qualified);
    try {
      if (++depth > Limits.NESTING) {
        throw new BadRow("elements nest deeper than the limit of " + Limits.NESTING + ".");
      } else if (ignoring == 0) {
        element(name, attributes);
      }
      if (ignoring > 0) {
        labels.start(name, attributes);
      }
      if (ignoring > 0 && values.matter()) {
        data.start(name, attributes);
      }
    } catch (BadRow e) {
      throw new SAXParseException(e.reason(), locator, e);
    }
  }

  @Override
  public void endElement(String uri, String localName, String qualified) throws SAXException {
    lastEvent = text.position();
    String name = XmlParsers.localName(qualified);
    if (ignoring > 0) {
      data.end(name);
      labels.end(name);
    } else if (name.equals("node")) {
      nodes.pop();
    } else if (name.equals("graph")) {
      defaults.pop();
    } else if (name.equals("edge")) {
      OpenEdge edge = open.pop();
      edges.number(edge.source());
      edges.number(edge.target());
      try {
        values.join(edge.direction(), data.endEdge(gexf));
      } catch (BadRow e) {
        throw new SAXParseException(e.reason(), locator, e);
      }
    }
    if (ignoring == 0) {
      // A node's data may follow the graph that it holds.
      labels.setOwner(name.equals("graph") && !nodes.isEmpty() ? nodes.element() : -1);
    }
    ignoring = depth-- == ignoring ? 0 : ignoring;
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    data.text(characters, start, length);
    labels.text(characters, start, length);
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
      gexf = name.equals("gexf");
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
      hasWeights |= name.equals("key") && XmlEdgeData.declaresWeight(attributes);
      ignoring = depth;
    } else if (name.equals("graph") && depth == 2 && ++graphs > 1) {
      throw new BadRow("a second graph starts here. Save the one to count on its own.");
    } else if (name.equals("graph")) {
      labels.setOwner(-1);
      // GEXF's default is undirected, and GraphML demands the attribute.
      defaults.push(direction(attributes.getValue(gexf ? "defaultedgetype" : "edgedefault")));
    } else if (name.equals("node")) {
      nodes.push(ids.index(required(attributes, name, "id"), true));
      ids.label(nodes.element(), attributes.getValue("label"));
      labels.setOwner(nodes.element());
    } else if (name.equals("edge")) {
      int source = ids.index(required(attributes, name, "source"), false);
      int target = ids.index(required(attributes, name, "target"), false);
      open.push(
          new OpenEdge(source, target, direction(attributes.getValue(gexf ? "type" : "directed"))));
      hasArcs |= open.element().direction() == Direction.FORWARD;
      hasWeights |= attributes.getValue(EdgeSelection.WEIGHT) != null;
      if (values.matter()) {
        data.startEdge(attributes, gexf);
      }
    }
  }

  /** Returns the direction that an attribute gives, or else the enclosing graph's default. */
  private Direction direction(@Nullable String word) {
    if (word == null) {
      return defaults.isEmpty() ? Direction.BOTH : defaults.element();
    }
    return List.of("directed", "true", "1").contains(word.strip().toLowerCase(Locale.ROOT))
        ? Direction.FORWARD
        : Direction.BOTH;
  }

  private static String required(Attributes attributes, String element, String name) throws BadRow {
    String value = attributes.getValue(name);
    if (value == null) {
      throw new BadRow("this " + element + " has no " + name + ".");
    }
    return value;
  }
}
