package dev.tricover.io.internal.format;

import dev.tricover.io.internal.edge.ColumnNames;
import dev.tricover.io.internal.json.JsonRecord;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.WholeNumbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The list of nodes in JSON, and the ways in which a link may refer to one of them. */
final class JsonNodes {
  /** The keys that may identify a node, the likeliest first. */
  private static final List<String> ID_KEYS = List.of("id", "key", "name", "label");

  /** One way to refer to the nodes: by the values of a key, or by their places from 0. */
  final class Reference {
    final String key;
    private final List<String> values = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private boolean counts = true;

    private Reference(String key) {
      this.key = key;
    }

    boolean isByPlace() {
      return key.isEmpty();
    }

    /** Returns the place of the node that an end of a link refers to, or -1. */
    int find(String end) {
      if (counts) {
        long place = Numerals.plain(end);
        place = place == Numerals.NONE ? WholeNumbers.value(end) : place;
        return place >= 0 && place < count ? (int) place : -1;
      }
      Integer place = places.get(end);
      return place != null ? place : places.getOrDefault(NodeIds.normal(end), -1);
    }

    boolean findsEither(String source, String target) {
      return find(source) >= 0 || find(target) >= 0;
    }

    /** Returns whether the values are the nodes' places, so that the two ways are one. */
    boolean isCounting() {
      return counts;
    }

    boolean isDistinct() {
      return counts || Set.copyOf(values).size() == count;
    }

    String value(int place) {
      return counts ? Integer.toString(place) : values.get(place);
    }

    private void index() {
      for (int place = 0; place < values.size(); place++) {
        counts &= Numerals.plain(values.get(place)) == place;
      }
      for (int place = 0; !counts && place < 2 * count; place++) {
        String value = values.get(place % count);
        places.putIfAbsent(place < count ? value : NodeIds.normal(value), place % count);
      }
    }
  }

  private final List<Reference> keyed = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final Reference byPlace = new Reference("");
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
      if (!ownKey.isEmpty() && !node.has("id")) {
        keyed.add(0, new Reference("id"));
      }
    }
    for (Reference reference : keyed) {
      boolean own = reference.key.equals("id") && !node.has("id");
      reference.values.add(own ? ownKey : node.text(reference.key));
    }
    labels.add(
        Stream.of("label", "Label", "name", "Name")
            .map(node::text)
            .filter(text -> !text.isBlank())
            .findFirst()
            .orElse(""));
  }

  int count() {
    return count;
  }

  String label(int place) {
    return labels.get(place);
  }

  /** Returns each way, the likeliest first. A key counts if every node has it. */
  List<Reference> references() {
    keyed.removeIf(reference -> reference.values.stream().anyMatch(String::isBlank));
    keyed.forEach(Reference::index);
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

  static boolean isId(Reference reference) {
    return reference.key.equalsIgnoreCase("id") || reference.key.equalsIgnoreCase("key");
  }

  static boolean isNamed(Reference reference) {
    return ID_KEYS.contains(reference.key.toLowerCase(Locale.ROOT));
  }
}
