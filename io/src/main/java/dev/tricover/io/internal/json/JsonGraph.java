package dev.tricover.io.internal.json;

import dev.tricover.io.internal.edge.ColumnNames;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSelection;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.json.EdgeListCandidates.Candidate;
import dev.tricover.io.internal.json.JsonNodes.Reference;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.read.EdgeAttributes;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.table.EndpointNames;
import dev.tricover.io.internal.text.Numerals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list of nodes and a list of links. A link refers to a node by its id, or in D3's older
 * form by its <em>place</em>, which is its index in the list. A first pass over the links decides
 * which.
 */
final class JsonGraph {
  /** Takes the two ends of a link, whose record is current, and returns whether to go on. */
  private interface LinkVisitor {
    boolean visit(String source, String target) throws BadRow;
  }

  private final Candidate candidate;
  private final JsonReader.Document document;
  private final Reading reading;
  private final boolean undirected;
  private final JsonRecord record = new JsonRecord();
  private final JsonNodes nodes = new JsonNodes();
  private String sourceKey = "";
  private String targetKey = "";
  private boolean hasWeights;
  private @Nullable String unknownId;

  JsonGraph(Candidate candidate, JsonReader.Document document, Reading reading) {
    this.candidate = candidate;
    this.undirected = candidate.isUndirected();
    this.document = document;
    this.reading = reading;
  }

  void read(String file) throws IOException, BadRow {
    readNodes();
    List<Reference> references = nodes.references();
    Reference reference =
        nodes.count() == 0 || candidate.isByNode()
            ? references.get(0)
            : chooseReference(references);
    Reference naming = reference.isByPlace() ? nodes.names() : reference;
    JsonNodes.Naming vertices = nodes.addVertices(naming, reading);
    EdgeSink sink = reading.collector();
    EdgeAttributes attributes = new EdgeAttributes(reading, sink);
    forEachLink(
        naming,
        (source, target) -> {
          for (String end : List.of(source, target)) {
            int place = reference.find(end);
            if (place >= 0) {
              vertices.name(place, sink);
            } else {
              addUnknownId(end, reference, sink);
            }
          }
          attributes.join(link(), attributes.matter() ? values() : Map.of());
          hasWeights = hasWeights || record.has(EdgeSelection.WEIGHT) || record.has("value");
          return true;
        });
    attributes.requireKnown(file);
    reading.unused().directions(candidate.isDirected());
    reading.unused().weights(hasWeights);
    if (unknownId != null) {
      warnOfGuess(
          "links end at ids that no node has, such as "
              + Messages.quote(unknownId)
              + ", and these became vertices.");
    } else if (!naming.isDistinct()) {
      warnOfGuess("several nodes have the same id, and were read as one vertex.");
    }
  }

  private void readNodes() throws IOException {
    JsonOutline list = candidate.nodes();
    if (list == null) {
      return;
    }
    try (JsonTokens json = document.open(list)) {
      while (json.nextValue()) {
        String key = json.vertexKey();
        if (!isEdge(record.read(json)) || !candidate.isMixed()) {
          nodes.add(record, key);
        }
      }
    }
  }

  /** Returns how links refer to nodes: each link rules out the ways that do not find its ends. */
  private Reference chooseReference(List<Reference> references) throws IOException {
    Reference first = references.get(0);
    if (first.equalsPlaces() && references.stream().allMatch(Reference::equalsPlaces)) {
      return first;
    }
    boolean cytoscape = candidate.isFromCytoscape();
    List<Reference> remaining = new ArrayList<>(references);
    Map<Reference, Integer> lastSources = new HashMap<>();
    forEachLink(
        first,
        (source, target) -> {
          // Only D3's kind of link, with numbers for "source" and "target", is known to use places.
          boolean byId =
              cytoscape
                  || sourceKey.equals("from")
                  || record.token(sourceKey) == JsonTokens.Token.STRING;
          List<Reference> fitting = new ArrayList<>(remaining);
          fitting.removeIf(way -> way.find(source) < 0 || way.find(target) < 0);
          if (byId && fitting.size() > 1) {
            fitting.removeIf(Reference::isByPlace);
          }
          if (!fitting.isEmpty()) {
            remaining.retainAll(fitting);
          } else if (remaining.stream().anyMatch(way -> way.findsEither(source, target))) {
            remaining.removeIf(way -> !way.findsEither(source, target));
          }
          for (Reference way : fitting) {
            lastSources.merge(
                way, way.find(source), (last, next) -> next < last ? Integer.MAX_VALUE : next);
          }
          return remaining.size() > 1 && !(remaining.get(0).equalsPlaces() && !fitting.isEmpty());
        });
    Reference best = remaining.get(0);
    Reference places = remaining.stream().filter(Reference::isByPlace).findFirst().orElse(null);
    if (places == null || lastSources.isEmpty() || (best.equalsPlaces() && !best.isByPlace())) {
      return best;
    } else if (candidate.isFromNetworkX()) {
      // NetworkX lists links in the order of their sources, which were places before version 2.
      if (lastSources.getOrDefault(best, 0) == Integer.MAX_VALUE
          && lastSources.getOrDefault(places, 0) < Integer.MAX_VALUE) {
        warnOfGuess(
            "by their order, the links' ends were read as places in the list of nodes, as NetworkX 1 wrote them. If they are ids, and were sorted, sort the nodes too.");
        return places;
      }
    } else if (!best.isByPlace()) {
      warnOfGuess(
          "the links' ends may be the nodes' "
              + Messages.quote(best.key)
              + " or their places in the list, and were read as the first. If they are places, remove that key from the nodes.");
    } else if (JsonNodes.isId(first) && Numerals.isNumber(first.value(0))) {
      warnOfGuess(
          "some links end at numbers that are no node's id, so all were read as places in the list of nodes. If they are ids, add the missing nodes.");
    }
    return best;
  }

  private void addUnknownId(String end, Reference reference, EdgeSink sink) throws BadRow {
    if (reference.isByPlace() && nodes.count() > 0) {
      throw new BadRow(
          "a link ends at "
              + Messages.quote(end)
              + ", which is no node's id, and no place from 0 to "
              + (nodes.count() - 1)
              + " in their list. Give each node the \"id\" that the links use.");
    }
    unknownId = unknownId == null && nodes.count() > 0 ? end : unknownId;
    sink.name(end);
  }

  /** Visits the links. Where they are listed by node, {@code own} names their source. */
  private void forEachLink(Reference own, LinkVisitor visitor) throws IOException {
    try (JsonTokens json = document.open(candidate.edges())) {
      try {
        for (int place = 0; json.nextValue(); place++) {
          if (candidate.isByNode()) {
            forEachNeighbor(json, own, place, visitor);
          } else if (isLink(json)) {
            findEnds();
            if (!visitor.visit(end(sourceKey), end(targetKey))) {
              return;
            }
          }
        }
      } catch (BadRow e) {
        throw json.refusal(e.reason());
      }
    }
  }

  private void forEachNeighbor(JsonTokens json, Reference own, int place, LinkVisitor visitor)
      throws IOException, BadRow {
    if (json.token() != JsonTokens.Token.LIST || candidate.edges().size() != nodes.count()) {
      throw new BadRow("\"adjacency\" needs one list of neighbours for each node.");
    }
    while (json.nextValue()) {
      if (!json.token().opens()) {
        throw new BadRow(
            "\"adjacency\" needs an object with an \"id\" for each neighbour. Save a matrix on its own.");
      }
      record.read(json);
      int other = own.find(end("id"));
      // An undirected edge is listed from both ends.
      if (!undirected || other < 0 || other >= place) {
        visitor.visit(own.value(place), end("id"));
      }
    }
  }

  /** Finds the keys of the ends in the first link. */
  private void findEnds() throws BadRow {
    if (!sourceKey.isEmpty()) {
      return;
    }
    List<String> keys = record.keys();
    EndpointNames named = EndpointNames.find(keys);
    String source = reading.options().source();
    String target = reading.options().target();
    int from =
        source != null
            ? ColumnNames.find(keys, source)
            : record.isList() ? 0 : named == null ? -1 : named.source();
    int to =
        target != null
            ? ColumnNames.find(keys, target)
            : record.isList() ? 1 : named == null ? -1 : named.target();
    if (Math.min(from, to) < 0 || Math.max(from, to) >= keys.size() || from == to) {
      throw new BadRow(
          "the ends of this link are unclear. Its keys are "
              + Messages.listed(keys)
              + "; "
              + Advice.NAME_ENDPOINTS);
    }
    if (record.isList() && record.has("4") && source == null) {
      throw new BadRow(
          "this link has over three cells, as a matrix's row does. Save a matrix on its own, or "
              + Advice.NAME_ENDPOINTS);
    }
    sourceKey = keys.get(from);
    targetKey = keys.get(to);
  }

  private String end(String key) throws BadRow {
    String end = record.text(key);
    if (end.isBlank()) {
      throw new BadRow("this link has no " + Messages.quote(key) + ".");
    }
    return end;
  }

  private Direction link() {
    String directed = record.text("directed");
    boolean both =
        record.text("undirected").equals("true")
            || directed.equals("false")
            || (undirected && !directed.equals("true"));
    // Gephi's exporters give each edge a type.
    return both
        ? Direction.BOTH
        : Objects.requireNonNullElse(Direction.of(record.text("type")), Direction.FORWARD);
  }

  /** Returns a link's attributes. D3 calls the weight "value", and a pair has it third. */
  private Map<String, String> values() {
    Map<String, String> values = record.cells();
    String weight = values.get(record.isList() ? "3" : "value");
    if (weight != null
        && values.keySet().stream().noneMatch(EdgeSelection.WEIGHT::equalsIgnoreCase)) {
      values.put(EdgeSelection.WEIGHT, weight);
    }
    return values;
  }

  /** Reads the current record, and returns whether it is a link and no node among them. */
  private boolean isLink(JsonTokens json) throws IOException {
    record.read(json);
    return !candidate.isMixed() || isEdge(record);
  }

  private static boolean isEdge(JsonRecord element) {
    return element.has("source") && element.has("target");
  }

  private void warnOfGuess(String text) {
    if (reading.options().format() == null) {
      reading.notes().warn(text + " " + Option.FORMAT.is("json") + " confirms this reading.");
    }
  }
}
