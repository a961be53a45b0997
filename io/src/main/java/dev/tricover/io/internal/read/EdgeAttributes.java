package dev.tricover.io.internal.read;

import dev.tricover.io.internal.edge.ColumnNames;
import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Selector;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Applies the user's filters and weight to edges that have named attributes. Which attributes there
 * are is only known at the file's end, so an unknown name is refused there.
 */
public final class EdgeAttributes {
  /** So many names are kept for a message. */
  private static final int MOST_LISTED = 50;

  private final List<String> wanted;
  private final Selector selector;
  private final Set<String> known = new LinkedHashSet<>();
  private boolean anyEdge;

  public EdgeAttributes(Reading reading, EdgeSink sink) throws Refusal {
    this.wanted = reading.options().wantedColumns().stream().distinct().toList();
    for (String name : wanted) {
      if (ColumnNames.byNumber(wanted, name) >= 0) {
        throw reading.refusal(
            "the attributes of its edges have names, and no numbers such as "
                + Messages.quote(name)
                + ".");
      }
    }
    this.selector = reading.selector(wanted, sink);
  }

  /** Returns whether any attribute matters. */
  public boolean matter() {
    return selector.readsCells();
  }

  /** Takes the name of an attribute that the file declares. */
  public void declare(String name) {
    if (known.size() < MOST_LISTED || ColumnNames.byName(wanted, name) >= 0) {
      known.add(name);
    }
  }

  /** Joins the two names that the sink was just given. */
  public void join(Direction direction, Map<String, String> values) throws BadRow {
    anyEdge = true;
    values.keySet().forEach(this::declare);
    selector.join(direction, column -> valueOf(wanted.get(column), values));
  }

  /** Refuses an option that names an attribute which no edge has. */
  public void requireKnown(String file) throws Refusal {
    List<String> names = List.copyOf(known);
    for (String name : wanted) {
      if (anyEdge && ColumnNames.byName(names, name) < 0) {
        throw Messages.refusal(
            file,
            "no edge has an attribute "
                + Messages.quote(name)
                + ". "
                + (names.isEmpty()
                    ? "They have none."
                    : "Their attributes are " + Messages.listed(names) + "."));
      }
    }
  }

  private static String valueOf(String name, Map<String, String> values) {
    List<String> names = List.copyOf(values.keySet());
    int found = ColumnNames.byName(names, name);
    return found < 0 ? "" : values.getOrDefault(names.get(found), "").strip();
  }
}
