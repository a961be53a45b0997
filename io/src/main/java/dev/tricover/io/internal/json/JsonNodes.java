package dev.tricover.io.internal.json;

import dev.tricover.io.internal.edge.ColumnNames;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.read.NodeIds;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.WholeNumbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The list of nodes in JSON, and the ways in which a link may refer to one of them. */
final class JsonNodes {
  /** The keys that may identify a node, the likeliest first. */
  private static final List<String> ID_KEYS = List.of("id", "key", "name", "label");

  private static final List<String> LABEL_KEYS = List.of("label", "Label", "name", "Name");

  /** One way to refer to the nodes: by the values of a key, or by their places from 0. */
  final class Reference {
    final String key;

    /** Stays empty as long as each value is its node's place. */
    private final List<String> values = new ArrayList<>();

    private final Map<String, Integer> places = new HashMap<>();
    private boolean equalsPlaces = true;
    private boolean distinct = true;

    /** Whether each value is already in the form that {@link NodeIds#normal} gives. */
    private boolean normal = true;

    private Reference(String key) {
      this.key = key;
    }

    boolean isByPlace() {
      return key.isEmpty();
    }

    /** Returns the place of the node that an end of a link refers to, or -1. */
    int find(String end) {
      if (equalsPlaces) {
        long place = number(end);
        return place >= 0 && place < count ? (int) place : -1;
      }
      Integer place = places.get(end);
      return place != null ? place : places.getOrDefault(NodeIds.normal(end), -1);
    }

    boolean findsEither(String source, String target) {
      return find(source) >= 0 || find(target) >= 0;
    }

    /** Returns whether each value is its node's place, so that both ways find the same node. */
    boolean equalsPlaces() {
      return equalsPlaces;
    }

    boolean isDistinct() {
      return distinct;
    }

    String value(int place) {
      return equalsPlaces ? Integer.toString(place) : values.get(place);
    }

    /** Takes the value of the latest node. */
    private void add(String value) {
      equalsPlaces &= number(value) == count - 1;
      while (!equalsPlaces && values.size() < count) {
        String next = values.size() < count - 1 ? Integer.toString(values.size()) : value;
        distinct &= places.putIfAbsent(next, values.size()) == null;
        normal &= NodeIds.normal(next).equals(next);
        values.add(next);
      }
    }

    private void addSpellings() {
      for (int place = 0; !normal && place < count; place++) {
        places.putIfAbsent(NodeIds.normal(values.get(place)), place);
      }
    }
  }

  /** Gives a sink the name of the node at a place. */
  interface Naming {
    void name(int place, EdgeSink sink) throws BadRow;
  }

  private final List<Reference> keyed = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final Reference byPlace = new Reference("");
  private final Reference byOwnKey = new Reference("id");
  private int count;

  /** Takes the next node, and the key that it stands under if the nodes are an object. */
  void add(JsonRecord node, String ownKey) {
    if (count++ == 0) {
      List<String> keys = node.keys();
      Stream.concat(
              ID_KEYS.stream().map(key -> ColumnNames.byName(keys, key)),
              Stream.of(keys.isEmpty() ? -1 : 0))
          .filter(index -> index >= 0)
          .distinct()
          .forEach(index -> keyed.add(new Reference(keys.get(index))));
      // NetworkX's form for Cytoscape spells a tuple's id as text, and links by its value.
      if (node.token("value") == JsonTokens.Token.LIST) {
        keyed.add(new Reference("value"));
      }
      // In the JSON Graph Format a node's key is its id, whatever its metadata hold.
      if (!ownKey.isEmpty() && !node.hasOwn("id")) {
        keyed.add(0, byOwnKey);
      }
    }
    for (Reference reference : keyed) {
      boolean own = reference.equals(byOwnKey) || (reference.key.equals("id") && !node.has("id"));
      reference.add(own ? ownKey : node.text(reference.key));
    }
    String label = "";
    for (String key : LABEL_KEYS) {
      label = label.isEmpty() ? node.text(key).strip() : label;
    }
    labels.add(label);
  }

  int count() {
    return count;
  }

  /** Makes a vertex of each node, named by a reference's values or on request by its label. */
  Naming addVertices(Reference naming, Reading reading) throws BadRow {
    if (!naming.normal || reading.options().labels()) {
      NodeIds ids = new NodeIds();
      int[] indexes = new int[count];
      for (int place = 0; place < count; place++) {
        indexes[place] = ids.index(naming.value(place), true);
        ids.label(indexes[place], labels.get(place));
      }
      ids.addVertices(reading);
      return (place, sink) -> ids.name(indexes[place], sink);
    }
    // These ids are names as they stand. A table of them could take more memory than the edges.
    Naming plain =
        naming.equalsPlaces
            ? (place, sink) -> sink.number(place)
            : (place, sink) -> sink.name(naming.value(place));
    EdgeSink collector = reading.collector();
    boolean telling = false;
    for (int place = 0; place < count; place++) {
      plain.name(place, collector);
      collector.alone();
      String label = labels.get(place);
      telling = telling || !(label.isEmpty() || label.equals(naming.value(place)));
    }
    reading.takesLabels(telling, telling);
    return plain;
  }

  /** Returns the possible references, the likeliest first. A key qualifies if every node has it. */
  List<Reference> references() {
    keyed.removeIf(reference -> reference.values.stream().anyMatch(String::isBlank));
    keyed.forEach(Reference::addSpellings);
    // Any key but an id must tell the nodes apart, or it is only a group or a size.
    keyed.removeIf(reference -> !isId(reference) && !reference.isDistinct());
    List<Reference> all = new ArrayList<>(keyed);
    all.add((int) keyed.stream().filter(JsonNodes::isNamed).count(), byPlace);
    return all;
  }

  /** Returns what names the nodes where links refer to their places. */
  Reference names() {
    return keyed.stream()
        .filter(reference -> isNamed(reference) && reference.isDistinct())
        .findFirst()
        .orElse(byPlace);
  }

  /** Returns the value of a whole number in any spelling, such as 7.0; else a negative number. */
  private static long number(String text) {
    long plain = Numerals.plain(text);
    return plain == Numerals.NONE ? WholeNumbers.value(text) : plain;
  }

  static boolean isId(Reference reference) {
    return reference.key.equalsIgnoreCase("id") || reference.key.equalsIgnoreCase("key");
  }

  static boolean isNamed(Reference reference) {
    return ID_KEYS.contains(reference.key.toLowerCase(Locale.ROOT));
  }
}
