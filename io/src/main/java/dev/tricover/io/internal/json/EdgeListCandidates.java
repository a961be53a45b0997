package dev.tricover.io.internal.json;

import dev.tricover.io.internal.message.BadRow;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lists in a document that may hold a graph's edges, as its outline shows them. */
final class EdgeListCandidates {
  /**
   * One such list.
   *
   * @param holder the object that contains the list, and any {@code nodes}
   * @param edges records or pairs; for NetworkX's "adjacency", a list of them for each node
   * @param nodes the same as {@code edges} where Cytoscape mixes the two
   */
  record Candidate(JsonOutline holder, JsonOutline edges, @Nullable JsonOutline nodes) {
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
      JsonOutline options = holder.member(List.of("options"));
      return options == null ? "" : options.text("type");
    }
  }

  private final Set<String> named = new LinkedHashSet<>();
  private final Map<String, Candidate> all = new LinkedHashMap<>();

  /** Searches an object, or a list of Cytoscape's elements. */
  EdgeListCandidates(JsonOutline top) throws BadRow {
    if (top.isList()) {
      add("elements", new Candidate(top, top, top), true);
    } else {
      search(top, "");
    }
  }

  /** Returns every list of records or of lists, by its path, such as {@code graph.edges}. */
  Map<String, Candidate> all() {
    return all;
  }

  /** Returns the paths of the lists whose name, or whose records' keys, mark them as edges. */
  List<String> named() {
    return List.copyOf(named);
  }

  private void search(JsonOutline object, String prefix) throws BadRow {
    JsonOutline nodes = object.member(JsonOutline.NODES);
    nodes = nodes == null || nodes.isScalar() ? null : nodes;
    for (JsonOutline member : object.members()) {
      if (!member.isScalar() && !member.equals(nodes)) {
        consider(new Candidate(object, member, nodes), prefix);
      }
    }
  }

  private void consider(Candidate candidate, String prefix) throws BadRow {
    JsonOutline member = candidate.edges();
    String path = prefix + member.key();
    boolean namedAsEdges =
        member.isOneOf(JsonOutline.EDGES) || (member.isList() && candidate.isByNode());
    if (member.members().isEmpty()) {
      // In an adjacency list, "nodes" and "links" could be the names of two vertices.
      boolean besideNodes =
          candidate.nodes() != null
              && Collections.disjoint(candidate.nodes().keys(), candidate.holder().keys());
      if (namedAsEdges && (besideNodes || (member.isList() && candidate.holder().size() == 1))) {
        add(path, candidate, true);
      }
      return;
    }
    JsonOutline first = member.members().get(0);
    boolean records = first.isObject() && first.namesEndpoints();
    if (member.isObject() && !(namedAsEdges && records)) {
      search(member, path + ".");
    } else if (member.key().equals("graphs") && first.isObject()) {
      if (member.size() > 1) {
        throw new BadRow(
            "the file holds " + member.size() + " graphs. Save the one to count on its own.");
      }
      search(first, path + ".");
    } else if (member.key().equals("elements") && first.member(List.of("data")) != null) {
      add(path, new Candidate(candidate.holder(), member, member), true);
    } else if (!first.isScalar()
        && (namedAsEdges || records || prefix.indexOf('.') == prefix.lastIndexOf('.'))) {
      // Any other list that lies deep is an attribute, such as an edge's course on a map.
      add(path, candidate, namedAsEdges || records);
    }
  }

  private void add(String path, Candidate candidate, boolean edges) {
    all.put(path, candidate);
    if (edges) {
      named.add(path);
    }
  }
}
