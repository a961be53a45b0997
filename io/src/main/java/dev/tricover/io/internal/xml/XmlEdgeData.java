package dev.tricover.io.internal.xml;

import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.read.EdgeAttributes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/**
 * Gathers the attributes of edges. GraphML declares a {@code key} and gives {@code data}; GEXF
 * declares an {@code attribute} and gives an {@code attvalue}, and has some of its own in the tag.
 */
final class XmlEdgeData {
  private static final List<String> IN_GEXF_TAG =
      List.of("weight", "label", "kind", "type", "start", "end");

  private final EdgeAttributes attributes;
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, String> defaults = new LinkedHashMap<>();
  private final Map<String, String> given = new HashMap<>();
  private final StringBuilder content = new StringBuilder();
  private @Nullable Map<String, String> edge;

  /** The attribute whose declaration is open, and the one whose value is the text that follows. */
  private @Nullable String declaring;

  private @Nullable String reading;
  private boolean aboutEdges;

  XmlEdgeData(EdgeAttributes attributes) {
    this.attributes = attributes;
  }

  /** Returns whether a GraphML key is that of the edges' weights. */
  static boolean declaresWeight(Attributes key) {
    return isForEdges(key) && EdgeSelection.WEIGHT.equalsIgnoreCase(key.getValue("attr.name"));
  }

  private static boolean isForEdges(Attributes key) {
    return List.of("edge", "all").contains(Objects.requireNonNullElse(key.getValue("for"), "all"));
  }

  void startEdge(Attributes tag, boolean gexf) {
    Map<String, String> values = new LinkedHashMap<>(defaults);
    for (String name : gexf ? IN_GEXF_TAG : List.of(EdgeSelection.WEIGHT)) {
      if (tag.getValue(name) != null) {
        values.put(name, tag.getValue(name));
      }
    }
    edge = values;
    given.clear();
  }

  /** Returns the attributes of the edge that ends here. */
  Map<String, String> endEdge(boolean gexf) {
    Map<String, String> values = edge;
    if (values == null) {
      return Map.of();
    } else if (gexf && values.keySet().stream().noneMatch(EdgeSelection.WEIGHT::equalsIgnoreCase)) {
      values.put(EdgeSelection.WEIGHT, "1");
    }
    edge = null;
    return values;
  }

  void start(String element, Attributes tag) {
    switch (element) {
      case "attributes" -> aboutEdges = "edge".equals(tag.getValue("class"));
      case "key" -> declare(tag, "attr.name", isForEdges(tag));
      case "attribute" -> declare(tag, "title", aboutEdges);
      case "default" -> read(declaring);
      case "data" ->
          read(edge == null ? null : names.getOrDefault(tag.getValue("key"), tag.getValue("key")));
      case "attvalue" -> {
        String id = tag.getValue("for") != null ? tag.getValue("for") : tag.getValue("id");
        if (edge != null && id != null && tag.getValue("value") != null) {
          // An attribute that changes over time has no one value, and so is no number.
          String value = given.merge(id, tag.getValue("value"), XmlEdgeData::both);
          edge.put(names.getOrDefault(id, id), value);
        }
      }
      default -> {}
    }
  }

  void text(char[] characters, int start, int length) {
    if (reading != null) {
      content.append(
          characters, start, Math.min(length, Math.max(0, Limits.NAME_BYTES - content.length())));
    }
  }

  void end(String element) {
    if (reading != null && (element.equals("default") || element.equals("data"))) {
      (edge == null ? defaults : edge).put(reading, content.toString());
      reading = null;
    } else if (element.equals("key") || element.equals("attribute")) {
      declaring = null;
    }
  }

  private static String both(String first, String next) {
    return first.equals(next) || first.contains(" and ") ? first : first + " and " + next;
  }

  private void read(@Nullable String name) {
    reading = name;
    content.setLength(0);
  }

  private void declare(Attributes tag, String title, boolean forEdges) {
    String id = tag.getValue("id");
    declaring =
        !forEdges || id == null ? null : Objects.requireNonNullElse(tag.getValue(title), id);
    if (declaring != null) {
      names.put(id, declaring);
      attributes.declare(declaring);
    }
  }
}
