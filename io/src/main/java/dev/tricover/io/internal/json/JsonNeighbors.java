package dev.tricover.io.internal.json;

import dev.tricover.io.Format;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.TwoSided;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.names.NameReview;
import dev.tricover.io.internal.read.EdgeAttributes;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.table.Matrices;
import dev.tricover.io.internal.text.Numerals;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Reads an object with a key for each vertex. Its value lists the neighbours, alone or with
 * weights, or has a key for each of them, with the edge's attributes or its weight. As in a matrix,
 * a weight of 0 is no edge.
 */
final class JsonNeighbors {
  private static final List<String> NEIGHBOR_KEYS = List.of("target", "to", "id", "node", "name");

  private final EdgeSink sources;
  private final EdgeSink targets;
  private final EdgeAttributes attributes;
  private final JsonRecord record = new JsonRecord();
  private boolean hasWeights;
  private boolean hasZeros;

  private JsonNeighbors(Reading reading) throws Refusal {
    EdgeSink sink = reading.collector();
    this.sources = reading.side(TwoSided.LEFT);
    this.targets = reading.side(TwoSided.RIGHT);
    this.attributes = new EdgeAttributes(reading, sink);
  }

  static void read(JsonOutline object, JsonReader.Document document, Reading reading)
      throws IOException {
    if (object.holdsNodes() && reading.options().format() != Format.ADJLIST) {
      throw reading.refusal(
          "the JSON has nodes, but no \"links\" or \"edges\" that lists records or pairs. If each key is a vertex with its neighbours, give "
              + Advice.ADJLIST
              + ".");
    }
    JsonNeighbors reader = new JsonNeighbors(reading);
    reading.distrust(
        reading.options().format() == null ? NameReview.Trust.TABLE : NameReview.Trust.FULL);
    try (JsonTokens json = document.open(object)) {
      try {
        while (json.nextValue()) {
          reader.vertex(json);
        }
      } catch (BadRow e) {
        throw json.refusal(e.reason());
      }
    }
    reader.attributes.requireKnown(reading.part());
    reading.unused().weights(reader.hasWeights);
    reading
        .notes()
        .note(
            "Read each key as a vertex with its neighbours"
                + (reader.hasZeros ? ", of which those with 0, false or null are none." : "."));
  }

  private void vertex(JsonTokens json) throws IOException, BadRow {
    String vertex = json.vertexKey();
    boolean keyed = json.token() == JsonTokens.Token.OBJECT;
    boolean open = json.token().opens();
    if (!open && !json.cell().isEmpty()) {
      throw noGraph(vertex);
    }
    sources.name(vertex);
    sources.alone();
    while (open && json.nextValue()) {
      if (keyed) {
        keyedNeighbor(vertex, json);
      } else if (json.token() == JsonTokens.Token.OBJECT) {
        record.read(json);
        String key =
            NEIGHBOR_KEYS.stream()
                .filter(record::has)
                .findFirst()
                .orElseThrow(() -> noGraph(vertex));
        join(vertex, record.text(key), record.cells());
      } else if (json.token() == JsonTokens.Token.LIST) {
        if (record.read(json).keys().size() != 2 || !Numerals.isNumber(record.text("2"))) {
          throw noGraph(vertex);
        }
        join(vertex, record.text("1"), Map.of(EdgeSelection.WEIGHT, record.text("2")));
      } else {
        join(vertex, json.cell(), Map.of());
      }
    }
  }

  private void keyedNeighbor(String vertex, JsonTokens json) throws IOException, BadRow {
    String neighbor = json.vertexKey();
    if (json.token() == JsonTokens.Token.OBJECT) {
      join(vertex, neighbor, record.read(json).cells());
      return;
    } else if (json.token() != JsonTokens.Token.LITERAL) {
      throw noGraph(vertex);
    }
    String cell = json.cell();
    double weight = Matrices.value(cell);
    if (weight != 0) {
      join(vertex, neighbor, Map.of(EdgeSelection.WEIGHT, Numerals.isNumber(cell) ? cell : "1"));
    } else {
      hasZeros = true;
      targets.name(neighbor);
      targets.alone();
    }
  }

  private void join(String vertex, String neighbor, Map<String, String> values) throws BadRow {
    hasWeights = hasWeights || Numerals.value(values.getOrDefault(EdgeSelection.WEIGHT, "1")) != 1;
    sources.name(vertex);
    targets.name(neighbor);
    attributes.join(Direction.FORWARD, values);
  }

  private static BadRow noGraph(String key) {
    return new BadRow(
        "the value of "
            + Messages.quote(key)
            + " is no list of neighbours, and the JSON has no \"links\" or \"edges\". Save the graph as nodes and links, or as a list of records or pairs.");
  }
}
