package dev.tricover.io.internal.json;

import dev.tricover.io.internal.message.BadRow;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks through an outline for the lists that may hold a graph's edges. */
final class Finds {
  /**
   * One such list.
   *
   * @param holder the object that has it, and any {@code nodes}
   * @param edges records or pairs; for NetworkX's "adjacency", a list of them for each node
   * @param nodes the same as {@code edges} where Cytoscape mixes the two
   */
  record Find(Outline holder, Outline edges, @Nullable Outline nodes) {
    boolean isMixed() {
      return edges.equals(nodes);
    }

    boolean isByNode() {
      return edges.key().equals("adjacency") && nodes != null;
    }

    /** Returns whether the graph says that it is undirected. */
    boolean isUndirected() {
      return holder.text("directed").equals("false") || type().equals("undirected");
    }

    boolean isDirected() {
      return holder.text("directed").equals("true")
          || type().equals("directed")
          || type().equals("mixed");
    }

    boolean isFromNetworkX() {
      return !holder.text("multigraph").isEmpty();
    }

    /** Returns whether the links keep their ends within "data", as Cytoscape's do. */
    boolean isFromCytoscape() {
      return edges.members().stream()
          .limit(1)
          .anyMatch(link -> link.keys().contains("data") && !link.namesEndpoints());
    }

    /** Graphology's kind of graph. */
    private String type() {
      Outline options = holder.member(List.of("options"));
      return options == null ? "" : options.text("type");
    }
  }

  private final Set<String> named = new LinkedHashSet<>();
  private final Map<String, Find> all = new LinkedHashMap<>();

  /** Searches an object, or a list of Cytoscape's elements. */
  Finds(Outline top) throws BadRow {
    if (top.isList()) {
      add("elements", new Find(top, top, top), true);
    } else {
      search(top, "");
    }
  }

  /** Returns every list of records or of lists, by its path, such as {@code graph.edges}. */
  Map<String, Find> all() {
    return all;
  }

  /** Returns the paths of those whose own name, or whose records' keys, say that they are edges. */
  List<String> named() {
    return List.copyOf(named);
  }

  private void search(Outline object, String prefix) throws BadRow {
    Outline nodes = object.member(Outline.NODES);
    nodes = nodes == null || nodes.isScalar() ? null : nodes;
    for (Outline member : object.members()) {
      if (!member.isScalar() && !member.equals(nodes)) {
        judge(new Find(object, member, nodes), prefix);
      }
    }
  }

  private void judge(Find find, String prefix) throws BadRow {
    Outline member = find.edges();
    String path = prefix + member.key();
    boolean called = member.isOneOf(Outline.EDGES) || (member.isList() && find.isByNode());
    if (member.members().isEmpty()) {
      // Among neighbours, two vertices may be named "nodes" and "links".
      boolean beside =
          find.nodes() != null && Collections.disjoint(find.nodes().keys(), find.holder().keys());
      if (called && (beside || (member.isList() && find.holder().size() == 1))) {
        add(path, find, true);
      }
      return;
    }
    Outline first = member.members().get(0);
    boolean records = first.isObject() && first.namesEndpoints();
    if (member.isObject() && !(called && records)) {
      search(member, path + ".");
    } else if (member.key().equals("graphs") && first.isObject()) {
      if (member.size() > 1) {
        throw new BadRow(
            "the file holds " + member.size() + " graphs. Save the one to count on its own.");
      }
      search(first, path + ".");
    } else if (member.key().equals("elements") && first.member(List.of("data")) != null) {
      add(path, new Find(find.holder(), member, member), true);
    } else if (!first.isScalar()
        && (called || records || prefix.indexOf('.') == prefix.lastIndexOf('.'))) {
      // Any other list that lies deep is an attribute, such as an edge's course on a map.
      add(path, find, called || records);
    }
  }

  private void add(String path, Find find, boolean edges) {
    all.put(path, find);
    if (edges) {
      named.add(path);
    }
  }
}
