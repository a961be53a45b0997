package dev.tricover.io.internal.json;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.table.EndpointNames;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A summary of a JSON value: where it starts, and outlines of its first members. It takes bounded
 * memory, however large the value is.
 */
final class JsonOutline {
  static final List<String> NODES = List.of("nodes", "vertices");
  static final List<String> EDGES =
      List.of(
          "links",
          "edges",
          "arcs",
          "relationships",
          "relations",
          "connections",
          "edgelist",
          "edge_list");
  static final List<String> WRAPPERS =
      List.of("graph", "graphs", "elements", "data", "network", "adjacency");

  /** How many members of an object are kept at each depth, in addition to those named above. */
  private static final int[] KEPT = {64, 32, 16, 8, 4};

  /** The total number of members that are kept below those depths. */
  private static final int MOST_DEEP_MEMBERS = 1 << 12;

  private static final int MOST_DEPTH = 32;

  /** An object with more keys than this is taken to have one for each vertex. */
  private static final int MOST_GRAPH_KEYS = 8;

  private final String key;
  private final JsonTokens.Token token;
  private final long offset;
  private final long line;
  private final List<JsonOutline> members = new ArrayList<>();
  private String text = "";
  private long size;

  /** Outlines the current value, and moves to its last token. */
  static JsonOutline of(JsonTokens json) throws IOException {
    return new JsonOutline(json, 0, new int[] {MOST_DEEP_MEMBERS});
  }

  private JsonOutline(JsonTokens json, int depth, int[] spare) throws IOException {
    this.key = json.key();
    this.token = json.token();
    this.offset = json.offset();
    this.line = json.line();
    if (!token.opens()) {
      text = token == JsonTokens.Token.LITERAL || key.equals("type") ? json.cell() : "";
      return;
    }
    for (; json.nextValue(); size++) {
      boolean deep = depth >= KEPT.length;
      if ((!deep || (depth < MOST_DEPTH && spare[0] > 0))
          && (isList() ? size == 0 : keeps(json, KEPT[deep ? 2 : depth]))) {
        spare[0] -= deep ? 1 : 0;
        members.add(new JsonOutline(json, depth + 1, spare));
      } else {
        json.skip();
      }
    }
  }

  /** Returns its key, or "" within a list. */
  String key() {
    return key;
  }

  boolean isList() {
    return token == JsonTokens.Token.LIST;
  }

  boolean isObject() {
    return token == JsonTokens.Token.OBJECT;
  }

  boolean isScalar() {
    return !token.opens();
  }

  /** Returns the number of all its members. */
  long size() {
    return size;
  }

  /** Returns the first members of an object, or the first one of a list. */
  List<JsonOutline> members() {
    return members;
  }

  List<String> keys() {
    return members.stream().map(JsonOutline::key).toList();
  }

  /** Returns the first member with one of these keys, in any letter case; or null. */
  @Nullable JsonOutline member(List<String> keys) {
    return members.stream().filter(member -> member.isOneOf(keys)).findFirst().orElse(null);
  }

  /** Returns the text of a member that is a number or a boolean, or is named "type"; else "". */
  String text(String name) {
    JsonOutline member = member(List.of(name));
    return member == null ? "" : member.text;
  }

  /** Returns whether two of its keys are surely those of an edge's endpoints. */
  boolean namesEndpoints() {
    EndpointNames names = EndpointNames.find(keys());
    return names != null && names.certainty() == EndpointNames.Certainty.HIGH;
  }

  /** Returns whether this is a graph with "nodes", and not an adjacency list with such a vertex. */
  boolean holdsNodes() {
    return member(NODES) != null && size <= MOST_GRAPH_KEYS;
  }

  /** Returns the one object inside a wrapper such as <code>{"graph": {...}}</code>; else this. */
  JsonOutline unwrapped() {
    List<JsonOutline> inner = members.stream().filter(member -> !member.isScalar()).toList();
    if (inner.size() != 1 || !inner.get(0).isObject()) {
      return this;
    }
    // The one key could be a vertex, unless its neighbours would be lists or have nested
    // attributes.
    JsonOutline only = inner.get(0);
    boolean deep =
        only.members.stream()
            .flatMap(member -> member.members.stream())
            .anyMatch(value -> !value.isScalar());
    boolean lists = only.size > 0 && only.members.stream().allMatch(JsonOutline::isList);
    return deep || lists || only.isOneOf(WRAPPERS) || only.isOneOf(EDGES) ? only.unwrapped() : this;
  }

  /** Returns a tokenizer at this value, given the whole text. The caller closes it. */
  JsonTokens open(String file, InputStream whole) throws IOException {
    whole.skipNBytes(offset);
    JsonTokens json = new JsonTokens(file, whole, line);
    json.next();
    return json;
  }

  boolean isOneOf(List<String> keys) {
    return keys.contains(key.toLowerCase(Locale.ROOT));
  }

  private boolean keeps(JsonTokens json, int most) throws Refusal {
    String name = json.key();
    String lower = name.toLowerCase(Locale.ROOT);
    boolean known =
        NODES.contains(lower)
            || EDGES.contains(lower)
            || WRAPPERS.contains(lower)
            || lower.equals("directed");
    if (known && keys().contains(name)) {
      throw json.refusal("an object has the key " + Messages.quote(name) + " twice. Remove one.");
    }
    return size < most || (known && member(List.of(lower)) == null);
  }
}
