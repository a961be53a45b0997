package dev.tricover.io.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.text.Blanks;
import dev.tricover.io.internal.text.WholeNumbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The ids of an XML graph, numbered as they first appear. They are trimmed, and 1.0 is 1, as in any
 * file; but where that would merge two declared nodes, all are kept to the letter.
 */
final class XmlIds {
  private final Map<String, Integer> indexes = new LinkedHashMap<>();
  private final BitSet declared = new BitSet();

  /** Returns the number of an id that an edge names, or that a node {@code declares}. */
  int index(String id, boolean declares) throws BadRow {
    if (id.isBlank()) {
      throw new BadRow("the name of a vertex is empty.");
    } else if (id.length() > Limits.NAME_BYTES) {
      throw BadRow.nameTooLong();
    }
    int index = indexes.computeIfAbsent(id, unused -> indexes.size());
    declared.set(index, declares || declared.get(index));
    return index;
  }

  /** Makes a vertex of each id, and returns their codes. */
  int[] addVertices(Reading reading) throws BadRow {
    Map<String, String> nodes = new HashMap<>();
    for (Map.Entry<String, Integer> entry : indexes.entrySet()) {
      if (declared.get(entry.getValue())) {
        nodes.putIfAbsent(normal(entry.getKey()), entry.getKey());
      }
    }
    boolean verbatim = nodes.size() < declared.cardinality();
    if (verbatim) {
      reading.edges().keepSpellings();
    }
    EdgeCollector collector = reading.collector();
    int[] codes = new int[indexes.size()];
    List<String> undeclared = new ArrayList<>();
    for (Map.Entry<String, Integer> entry : indexes.entrySet()) {
      String id =
          declared.get(entry.getValue()) ? entry.getKey() : nodes.get(normal(entry.getKey()));
      if (id == null) {
        id = entry.getKey();
        undeclared.add(id);
      }
      byte[] name = (verbatim ? id : trimmed(id)).getBytes(UTF_8);
      collector.name(name, 0, name.length);
      codes[entry.getValue()] = collector.aloneAsCode();
    }
    if (!undeclared.isEmpty()) {
      reading
          .notes()
          .note(
              "Added "
                  + Messages.count(undeclared.size(), "vertex", "vertices")
                  + " that edges name and no node declares, such as "
                  + Messages.quote(undeclared.get(0))
                  + ".");
    }
    return codes;
  }

  private static String trimmed(String id) {
    byte[] bytes = id.strip().getBytes(UTF_8);
    int start = Blanks.trimStart(bytes, 0, bytes.length);
    return new String(bytes, start, Blanks.trimEnd(bytes, start, bytes.length) - start, UTF_8);
  }

  private static String normal(String id) {
    String name = trimmed(id);
    return Objects.requireNonNullElse(WholeNumbers.canonical(name), name);
  }
}
