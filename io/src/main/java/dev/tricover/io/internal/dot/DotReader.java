package dev.tricover.io.internal.dot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.read.EdgeAttributes;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.WholeNumbers;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads Graphviz's DOT. Names are kept verbatim, as in Graphviz, so 1 and 1.0 are two vertices. */
public final class DotReader implements DotParser.Statements {
  /** The names so far. Each becomes a vertex once, whether or not it gets an edge. */
  private final Set<String> nodes = new HashSet<>();

  /** In a strict graph a repeat is the same edge, and may add to its attributes. */
  private final Map<List<String>, Map<String, String>> strict = new LinkedHashMap<>();

  private final Reading reading;
  private final EdgeSink sink;
  private final EdgeAttributes attributes;
  private final DotParser parser;
  private boolean hasWeights;
  private boolean redirected;

  private DotReader(Input text, Reading reading) throws Refusal {
    this.reading = reading;
    this.sink = reading.collector();
    this.attributes = new EdgeAttributes(reading, sink);
    this.parser = new DotParser(text, this);
  }

  public static void read(Input text, Reading reading) throws IOException {
    DotReader reader = new DotReader(text, reading);
    reader.parser.parse(text.name());
    for (Map.Entry<List<String>, Map<String, String>> edge : reader.strict.entrySet()) {
      try {
        reader.join(edge.getKey().get(0), edge.getKey().get(1), edge.getValue());
      } catch (BadRow e) {
        throw reading.refusal("at the edge " + Messages.listed(edge.getKey()) + ", " + e.reason());
      }
    }
    reader.attributes.requireKnown(text.name());
    reader.addNotes();
  }

  @Override
  public void node(String id) throws BadRow {
    if (nodes.add(id)) {
      String number = WholeNumbers.canonical(id);
      if (number != null && !number.equals(id)) {
        reading.edges().keepSpellings();
      }
      name(id);
      sink.alone();
    }
  }

  @Override
  public void edge(
      String source, String target, Map<String, String> defaults, Map<String, String> own)
      throws BadRow {
    ReadOptions options = reading.options();
    if (!parser.isStrict() || !(attributes.matter() || options.weighted() || options.directed())) {
      join(source, target, DotParser.merged(defaults, own));
      return;
    }
    boolean turned = !parser.isDirected() && strict.containsKey(List.of(target, source));
    List<String> ends = turned ? List.of(target, source) : List.of(source, target);
    strict.put(ends, DotParser.merged(strict.getOrDefault(ends, defaults), own));
  }

  private void join(String source, String target, Map<String, String> given) throws BadRow {
    Direction declared = parser.isDirected() ? Direction.FORWARD : Direction.BOTH;
    Direction direction =
        switch (given.getOrDefault("dir", "")) {
          case "forward" -> Direction.FORWARD;
          case "back" -> Direction.BACKWARD;
          case "both", "none" -> Direction.BOTH;
          default -> declared;
        };
    redirected |= direction != declared;
    hasWeights |= given.containsKey(EdgeSelection.WEIGHT);
    name(source);
    name(target);
    attributes.join(direction, attributes.matter() ? decoded(given) : Map.of());
  }

  private static Map<String, String> decoded(Map<String, String> given) {
    Map<String, String> values = new LinkedHashMap<>();
    given.forEach((key, value) -> values.put(decoded(key), decoded(value)));
    // Graphviz itself writes an empty value for one that is not set.
    values.merge(EdgeSelection.WEIGHT, "1", (own, usual) -> own.isEmpty() ? usual : own);
    return values;
  }

  private static String decoded(String bytes) {
    return Encodings.text(bytes.getBytes(ISO_8859_1), 0, bytes.length());
  }

  /** Names a vertex. A blank id, which often starts an automaton, is kept within its quotes. */
  private void name(String id) throws BadRow {
    byte[] bytes = (id.isBlank() ? '"' + id + '"' : id).getBytes(ISO_8859_1);
    sink.name(bytes, 0, bytes.length);
  }

  private void addNotes() {
    reading.unused().directions(parser.isDirected());
    reading.unused().weights(hasWeights);
    if (redirected && reading.options().directed()) {
      reading.notes().note("Where an edge has a \"dir\", its arcs run as its arrows are drawn.");
    }
  }
}
