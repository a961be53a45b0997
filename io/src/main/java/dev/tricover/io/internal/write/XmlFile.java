package dev.tricover.io.internal.write;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.PrimitiveIterator;

/** GraphML and GEXF. A vertex's id is its name, and each column is an attribute. */
public final class XmlFile {
  private static final String GRAPHML = "http://graphml.graphdrawing.org/xmlns";

  /** The version that most readers know. */
  private static final String GEXF = "http://www.gexf.net/1.2draft";

  private final GraphContent graph;
  private final XmlSerializer xml;
  private long edgesWritten;

  private XmlFile(GraphContent graph, XmlSerializer xml) {
    this.graph = graph;
    this.xml = xml;
  }

  /** Writes GEXF if the ending asks for it, and else GraphML. A name is exact, or is refused. */
  public static void write(GraphContent graph, FileEnding ending, Destination destination)
      throws IOException {
    for (PrimitiveIterator.OfInt all = graph.vertices().iterator(); all.hasNext(); ) {
      requireWritable(graph.names().apply(all.nextInt()));
    }
    boolean gexf = ending.promise() == FileEnding.Promise.GEXF;
    destination.write(
        out -> XmlSerializer.write(out, xml -> new XmlFile(graph, xml).document(gexf)));
  }

  private static void requireWritable(String name) throws IOException {
    int stray = name.codePoints().filter(c -> !XmlSerializer.canWrite(c)).findFirst().orElse(-1);
    if (stray >= 0) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "XML cannot hold the character U+%04X in the vertex name '%s'."
                  + " Write a .csv or .tsv file, which keeps every name.",
              stray,
              name));
    }
  }

  private void document(boolean gexf) {
    String direction = graph.directed() ? "directed" : "undirected";
    if (gexf) {
      gexf(direction);
    } else {
      graphMl(direction);
    }
    xml.end().line().end().line();
  }

  private void graphMl(String direction) {
    xml.start("graphml", "xmlns", GRAPHML).line();
    graph.vertexColumns().forEach(column -> key("node", column.name(), column.whole()));
    graph.edgeColumns().forEach(column -> key("edge", column.name(), column.whole()));
    xml.start("graph", "edgedefault", direction).line();
    graph.vertices().forEach(this::graphMlNode);
    graph.edges().accept(this::graphMlEdge);
  }

  private void key(String owner, String name, boolean whole) {
    xml.start("key", "id", name, "for", owner, "attr.name", name, "attr.type", type(whole));
    xml.end().line();
  }

  private void graphMlNode(int v) {
    xml.start("node", "id", name(v));
    for (VertexColumn column : graph.vertexColumns()) {
      if (column.has(v)) {
        xml.start("data", "key", column.name()).text(column.text(v)).end();
      }
    }
    xml.end().line();
  }

  private void graphMlEdge(int u, int v) {
    xml.start("edge", "source", name(u), "target", name(v));
    for (EdgeColumn column : graph.edgeColumns()) {
      xml.start("data", "key", column.name()).text(value(column, u, v)).end();
    }
    xml.end().line();
  }

  private void gexf(String direction) {
    xml.start("gexf", "xmlns", GEXF, "version", "1.2").line();
    xml.start("graph", "defaultedgetype", direction, "mode", "static").line();
    // A weight is part of GEXF's own edge.
    List<EdgeColumn> weights = graph.edgeColumns().stream().filter(XmlFile::isWeight).toList();
    List<EdgeColumn> others = graph.edgeColumns().stream().filter(c -> !isWeight(c)).toList();
    if (!graph.vertexColumns().isEmpty()) {
      xml.start("attributes", "class", "node").line();
      graph.vertexColumns().forEach(column -> attribute(column.name(), column.whole()));
      xml.end().line();
    }
    if (!others.isEmpty()) {
      xml.start("attributes", "class", "edge").line();
      others.forEach(column -> attribute(column.name(), column.whole()));
      xml.end().line();
    }
    xml.start("nodes").line();
    graph.vertices().forEach(this::gexfNode);
    xml.end().line().start("edges").line();
    graph.edges().accept((u, v) -> gexfEdge(u, v, weights, others));
    xml.end().line();
  }

  private void attribute(String name, boolean whole) {
    xml.start("attribute", "id", name, "title", name, "type", type(whole)).end().line();
  }

  private void gexfNode(int v) {
    xml.start("node", "id", name(v), "label", name(v));
    if (!graph.vertexColumns().isEmpty()) {
      xml.start("attvalues");
      for (VertexColumn column : graph.vertexColumns()) {
        if (column.has(v)) {
          xml.start("attvalue", "for", column.name(), "value", column.text(v)).end();
        }
      }
      xml.end();
    }
    xml.end().line();
  }

  private void gexfEdge(int u, int v, List<EdgeColumn> weights, List<EdgeColumn> others) {
    String id = Long.toString(edgesWritten++);
    if (weights.isEmpty()) {
      xml.start("edge", "id", id, "source", name(u), "target", name(v));
    } else {
      String weight = value(weights.get(0), u, v);
      xml.start("edge", "id", id, "source", name(u), "target", name(v), "weight", weight);
    }
    if (!others.isEmpty()) {
      xml.start("attvalues");
      for (EdgeColumn column : others) {
        xml.start("attvalue", "for", column.name(), "value", value(column, u, v)).end();
      }
      xml.end();
    }
    xml.end().line();
  }

  private String name(int vertex) {
    return graph.names().apply(vertex);
  }

  private static boolean isWeight(EdgeColumn column) {
    return column.name().equals(EdgeColumn.WEIGHT);
  }

  private static String type(boolean whole) {
    return whole ? "long" : "double";
  }

  private static String value(EdgeColumn column, int u, int v) {
    double value = column.figure().of(u, v);
    return column.whole() ? Long.toString((long) value) : Double.toString(value);
  }
}
