package dev.tricover.io.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.edge.EdgeSink;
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
import org.jspecify.annotations.Nullable;

/**
 * The ids of a graph that declares its nodes, numbered as they first appear. They are trimmed, and
 * 1.0 is 1, as in any file; but where that would merge two declared nodes, all are kept exactly as
 * written. On request, labels name the vertices instead.
 */
public final class NodeIds {
  private final Map<String, Integer> indexes = new LinkedHashMap<>();
  private final BitSet declared = new BitSet();
  private final Map<Integer, String> labels = new HashMap<>();
  private final List<byte[]> names = new ArrayList<>();

  /** Returns the number of an id that an edge names, or that a node {@code declares}. */
  public int index(String id, boolean declares) throws BadRow {
    if (id.isBlank()) {
      throw new BadRow("the name of a vertex is empty.");
    } else if (id.length() > Limits.NAME_BYTES) {
      throw BadRow.nameTooLong();
    }
    int index = indexes.computeIfAbsent(id, unused -> indexes.size());
    declared.set(index, declares || declared.get(index));
    return index;
  }

  /** Gives a node a label, unless that is blank. */
  public void label(int index, @Nullable String label) {
    if (label != null && !label.isBlank()) {
      labels.put(index, label);
    }
  }

  /** Makes a vertex of each id, and returns their codes. */
  public int[] addVertices(Reading reading) throws BadRow {
    Map<String, String> nodes = new HashMap<>();
    boolean labelled = false;
    for (Map.Entry<String, Integer> entry : indexes.entrySet()) {
      if (declared.get(entry.getValue())) {
        nodes.putIfAbsent(normal(entry.getKey()), entry.getKey());
        labelled |= !labels.getOrDefault(entry.getValue(), entry.getKey()).equals(entry.getKey());
      }
    }
    boolean verbatim = nodes.size() < declared.cardinality();
    if (verbatim) {
      reading.edges().keepSpellings();
    }
    Map<String, String> byLabel =
        reading.takesLabels(!labels.isEmpty(), labelled) ? namesByLabel() : Map.of();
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
      byte[] name = byLabel.getOrDefault(id, verbatim ? id : trimmed(id)).getBytes(UTF_8);
      collector.name(name, 0, name.length);
      names.add(name);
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

  /** Gives a sink the name of an id's vertex, once that has been added. */
  public void name(int index, EdgeSink sink) throws BadRow {
    sink.name(names.get(index), 0, names.get(index).length);
  }

  /** Returns the one spelling of an id. */
  public static String normal(String id) {
    String name = trimmed(id);
    return Objects.requireNonNullElse(WholeNumbers.canonical(name), name);
  }

  /** Returns a name for each id that has a label, and that no other vertex has. */
  private Map<String, String> namesByLabel() {
    Map<String, Integer> uses = new HashMap<>();
    indexes.forEach(
        (id, index) -> uses.merge(normal(labels.getOrDefault(index, id)), 1, Integer::sum));
    Map<String, String> byId = new HashMap<>();
    indexes.forEach(
        (id, index) -> {
          String name = trimmed(labels.getOrDefault(index, ""));
          if (!name.isEmpty()
              && (uses.getOrDefault(normal(name), 0) > 1 || WholeNumbers.hasLostDigits(name))) {
            do {
              name += " (" + id + ")";
            } while (uses.putIfAbsent(name, 1) != null);
          }
          if (!name.isEmpty()) {
            byId.put(id, name);
          }
        });
    return byId;
  }

  private static String trimmed(String id) {
    return new String(Blanks.trimmed(id.strip().getBytes(UTF_8)), UTF_8);
  }
}
