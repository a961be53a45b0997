package dev.tricover.io.internal.gml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.gml.GmlTokens.Kind;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.names.EntryRun;
import dev.tricover.io.internal.read.EdgeAttributes;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.Labels;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.WholeNumbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads GML (Himsolt): nested lists of keys and values, with one "graph" of nodes and edges. */
public final class GmlReader implements FormatReader {
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6})|(amp|quot|lt|gt|apos));");
  private static final Map<String, Character> NAMED =
      Map.of("amp", '&', "quot", '"', "lt", '<', "gt", '>', "apos", '\'');
  private static final Set<String> ALWAYS_READ =
      Set.of("id", "label", "source", "target", "weight", "value");

  /** As its UTF-8 bytes. Between a key and its value, it would make one unknown key of them. */
  private static final String NO_BREAK_SPACE = "\302\240";

  /** A vertex that a node or an edge has mentioned. */
  private static final class Vertex {
    final int index;
    final long firstLine;
    boolean declared;
    byte @Nullable [] label;

    Vertex(int index, long firstLine) {
      this.index = index;
      this.firstLine = firstLine;
    }
  }

  private final Input text;
  private final GmlTokens tokens;
  private final Map<String, Vertex> nodes = new LinkedHashMap<>();
  private boolean directed;
  private boolean hasWeights;

  public GmlReader(Input text) {
    this.text = text;
    this.tokens = new GmlTokens(text);
  }

  @Override
  public void read(Reading reading) throws IOException {
    try {
      EdgeCollector edges = reading.edges().scratch();
      EdgeAttributes attributes = new EdgeAttributes(reading, edges);
      boolean found = false;
      for (String key; (key = nextKey(Kind.END)) != null; ) {
        Kind value = nextValue(key);
        if (value == Kind.OPEN && key.equalsIgnoreCase("graph")) {
          if (found) {
            throw new BadRow("a second graph starts here. Save the one to count on its own.");
          }
          found = true;
          readGraph(edges, attributes);
        } else if (value == Kind.OPEN) {
          skipList(1);
        }
      }
      if (!found) {
        throw Messages.refusal(text.name(), "the GML file holds no \"graph [\" list.");
      }
      attributes.requireKnown(text.name());
      finish(edges.drain(), reading);
      reading.unused().directions(directed);
      reading.unused().weights(hasWeights);
    } catch (BadRow e) {
      throw e.in(text.name(), tokens.line());
    }
  }

  private void readGraph(EdgeSink edges, EdgeAttributes attributes) throws IOException, BadRow {
    for (String key; (key = nextKey(Kind.CLOSE)) != null; ) {
      if (nextValue(key) != Kind.OPEN) {
        directed = key.equalsIgnoreCase("directed") ? !tokens.bytes().equals("0") : directed;
      } else if (key.equalsIgnoreCase("node")) {
        declare(readItem(false));
      } else if (key.equalsIgnoreCase("edge")) {
        Map<String, String> edge = readItem(attributes.matter());
        hasWeights |= get(edge, EdgeSelection.WEIGHT) != null || edge.containsKey("value");
        edges.number(node(edge, "source").index);
        edges.number(node(edge, "target").index);
        attributes.join(Direction.FORWARD, attributes.matter() ? attributesOf(edge) : Map.of());
      } else {
        skipList(2);
      }
    }
  }

  /** Returns an edge's attributes as text. Many files call its weight "value". */
  private static Map<String, String> attributesOf(Map<String, String> edge) {
    Map<String, String> values = new LinkedHashMap<>();
    edge.forEach((key, value) -> values.put(key, new String(unescape(value), UTF_8)));
    values.keySet().removeAll(List.of("source", "target"));
    if (values.containsKey("value") && get(values, EdgeSelection.WEIGHT) == null) {
      values.put(EdgeSelection.WEIGHT, values.get("value"));
    }
    return values;
  }

  /** Looks up a key exactly, and only if it is missing, in any letter case. */
  private static @Nullable String get(Map<String, String> item, String key) {
    String value = item.get(key);
    for (Iterator<String> keys = item.keySet().iterator(); value == null && keys.hasNext(); ) {
      String other = keys.next();
      value = other.equalsIgnoreCase(key) ? item.get(other) : null;
    }
    return value;
  }

  private void declare(Map<String, String> item) throws BadRow {
    Vertex node = node(item, "id");
    if (node.declared) {
      throw new BadRow("two nodes have the same id.");
    }
    node.declared = true;
    String label = get(item, "label");
    node.label = label == null ? null : unescape(label);
  }

  private Vertex node(Map<String, String> item, String key) throws BadRow {
    String id = get(item, key);
    if (id == null || id.isBlank()) {
      throw new BadRow("the list that ends here has no " + key + ".");
    }
    String number = WholeNumbers.canonical(id.strip());
    return nodes.computeIfAbsent(
        number != null ? number : id.strip(), unused -> new Vertex(nodes.size(), tokens.line()));
  }

  /** Reads a node or an edge: its {@link #ALWAYS_READ} keys, or {@code all} but its lists. */
  private Map<String, String> readItem(boolean all) throws IOException, BadRow {
    Map<String, String> item = new LinkedHashMap<>();
    for (String key; (key = nextKey(Kind.CLOSE)) != null; ) {
      if (nextValue(key) == Kind.OPEN) {
        if (key.equals("node") || key.equals("edge")) {
          throw new BadRow("a node or an edge starts within another; a ] is missing.");
        }
        skipList(3);
      } else if ((all || ALWAYS_READ.contains(key.toLowerCase(Locale.ROOT)))
          && item.putIfAbsent(key, tokens.bytes()) != null
          && (key.equals("source") || key.equals("target"))) {
        throw new BadRow("an edge has a second " + key + ".");
      }
    }
    return item;
  }

  private void skipList(int depth) throws IOException, BadRow {
    for (int open = 1; open > 0; ) {
      Kind kind = tokens.next();
      open += kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
      if (kind == Kind.END) {
        throw cutShort();
      } else if (depth + open - 1 > Limits.NESTING) {
        throw new BadRow("lists nest deeper than the limit of " + Limits.NESTING + ".");
      }
    }
  }

  /** Returns the next key, or null at the token that ends the list. */
  private @Nullable String nextKey(Kind last) throws IOException, BadRow {
    Kind kind = tokens.next();
    if (kind == last) {
      return null;
    } else if (kind == Kind.END) {
      throw cutShort();
    }
    String key = tokens.bytes();
    if (kind != Kind.WORD || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
      throw new BadRow(
          "expected a GML key, but found "
              + (key.isEmpty() ? "a bracket" : Messages.quote(key))
              + ".");
    }
    if (key.contains(NO_BREAK_SPACE)) {
      throw new BadRow("a no-break space stands where GML needs a plain one.");
    }
    return key;
  }

  private Kind nextValue(String key) throws IOException, BadRow {
    Kind kind = tokens.next();
    if (kind == Kind.END) {
      throw cutShort();
    } else if (kind == Kind.CLOSE) {
      throw new BadRow("the key " + Messages.quote(key) + " has no value.");
    }
    return kind;
  }

  private static BadRow cutShort() {
    return new BadRow("the file ends inside a list, so it is cut short.");
  }

  private void finish(List<EntryRun> edges, Reading reading) throws Refusal, BadRow {
    List<byte @Nullable []> labels = new ArrayList<>();
    for (Map.Entry<String, Vertex> entry : nodes.entrySet()) {
      Vertex node = entry.getValue();
      if (!node.declared) {
        throw Messages.refusal(
            text.name(),
            node.firstLine,
            "an edge ends at " + Messages.quote(entry.getKey()) + ", which is the id of no node.");
      }
      labels.add(node.label);
    }
    boolean labelled = Labels.areNames(labels, reading.notes());
    EdgeCollector collector = reading.collector();
    int[] codes = new int[nodes.size()];
    for (Map.Entry<String, Vertex> entry : nodes.entrySet()) {
      byte[] label = entry.getValue().label;
      byte[] name = labelled && label != null ? label : entry.getKey().getBytes(ISO_8859_1);
      collector.name(name);
      codes[entry.getValue().index] = collector.aloneAsCode();
    }
    Direction direction = directed ? Direction.FORWARD : Direction.BOTH;
    collector.addAll(edges, index -> codes[index], index -> codes[index], direction);
  }

  /** Returns a label in UTF-8. GML itself is Latin-1, with entities for all other characters. */
  private static byte[] unescape(String label) {
    byte[] raw = label.getBytes(ISO_8859_1);
    Matcher entities = ENTITY.matcher(Encodings.text(raw, 0, raw.length));
    return entities
        .replaceAll(entity -> Matcher.quoteReplacement(character(entity)))
        .getBytes(UTF_8);
  }

  private static String character(MatchResult entity) {
    if (entity.group(3) != null) {
      return String.valueOf(NAMED.get(entity.group(3)));
    }
    int code =
        entity.group(1) != null
            ? Integer.parseInt(entity.group(1))
            : Integer.parseInt(entity.group(2), 16);
    boolean valid =
        code > 0
            && Character.isValidCodePoint(code)
            && Character.getType(code) != Character.SURROGATE;
    return valid ? Character.toString(code) : entity.group();
  }
}
