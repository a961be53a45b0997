package dev.tricover.io.internal.xml;

import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.read.NodeIds;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.xml.sax.Attributes;

/**
 * Gathers the labels of GraphML's nodes: the data of a key named "label", else yEd's {@code
 * NodeLabel}, else the data of a key named "name", as igraph writes it.
 */
final class XmlLabels {
  private static final List<String> RANKED = List.of("name", "nodelabel", "label");

  private final NodeIds ids;
  private final Map<String, Integer> keyRanks = new HashMap<>();
  private final StringBuilder content = new StringBuilder();

  /** The node whose own data comes next, or -1; and the rank of its best label so far. */
  private int node = -1;

  private int best;

  /** The rank of the label whose text is being read, or -1. */
  private int reading = -1;

  XmlLabels(NodeIds ids) {
    this.ids = ids;
  }

  /** Sets the node that the following data belongs to, or -1 for none. */
  void setOwner(int index) {
    node = index;
    best = -1;
  }

  void start(String element, Attributes tag) {
    if (element.equals("key") && !"edge".equals(tag.getValue("for"))) {
      String name =
          Objects.requireNonNullElse(tag.getValue("attr.name"), String.valueOf(tag.getValue("id")));
      int rank = RANKED.indexOf(name.toLowerCase(Locale.ROOT));
      if (rank >= 0) {
        keyRanks.put(tag.getValue("id"), rank);
      }
    } else if (node >= 0 && (element.equals("data") || element.equals("NodeLabel"))) {
      reading =
          element.equals("data")
              ? keyRanks.getOrDefault(tag.getValue("key"), -1)
              : RANKED.indexOf("nodelabel");
      content.setLength(0);
    }
  }

  void text(char[] characters, int start, int length) {
    if (reading > best && content.length() <= Limits.NAME_BYTES) {
      content.append(characters, start, length);
    }
  }

  void end(String element) {
    if (element.equals("data") || element.equals("NodeLabel")) {
      if (reading > best && !content.toString().isBlank()) {
        ids.label(node, content.toString());
        best = reading;
      }
      reading = -1;
    }
  }
}
