package dev.tricover.io.internal.layout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.names.NameReview;
import dev.tricover.io.internal.read.DeclaredSizes;
import dev.tricover.io.internal.read.EdgeAttributes;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.table.SampleRow;
import dev.tricover.io.internal.text.Dictionaries;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads NetworkX's multi-line adjacency list: a line "vertex degree", and then so many lines
 * "neighbour {attributes}". One character, the delimiter, stands between the two parts of each.
 */
final class MultilineListReader implements FormatReader {
  private static final Pattern VERTEX =
      Pattern.compile("(.+)([ \\t,;|])([0-9]{1,10})", Pattern.DOTALL);

  private final Input text;
  private final Set<String> listed = new HashSet<>();

  /** Neighbours whose own line has not come yet. Every vertex has one. */
  private final Set<String> awaited = new HashSet<>();

  MultilineListReader(Input text) {
    this.text = text;
  }

  /** Returns whether the rows, split at blanks, keep to the degrees that they declare. */
  static boolean suits(List<SampleRow> rows) {
    long left = 0;
    // The last row may be cut.
    for (SampleRow row : rows.size() > 3 ? rows.subList(0, rows.size() - 1) : rows) {
      String line = String.join(" ", row.cells());
      if (left > 0) {
        if (!line.endsWith("}") || row.startsWithTwoNumbers()) {
          return false;
        }
        left--;
      } else {
        Matcher vertex = VERTEX.matcher(line);
        if (!vertex.matches()) {
          return false;
        }
        left = Long.parseLong(vertex.group(3));
      }
    }
    return true;
  }

  @Override
  public void read(Reading reading) throws IOException {
    reading.distrust(NameReview.Trust.NONE);
    EdgeCollector collector = reading.collector();
    EdgeAttributes attributes = new EdgeAttributes(reading, collector);
    RowCursor.run(
        text,
        Limits.ROW_BYTES,
        rows -> {
          for (boolean more = rows.nextData(); more; more = rows.next()) {
            if (rows.fields().filled() > 0
                && (!rows.fields().isMarked() || rows.fields().isTag(0))) {
              readVertex(rows, collector, attributes);
            }
          }
        });
    attributes.requireKnown(text.name());
    if (!awaited.isEmpty()) {
      throw reading.refusal(
          "the multi-line list has no line for "
              + Messages.count(awaited.size(), "vertex", "vertices")
              + " among the neighbours, so it is cut short.");
    }
  }

  private void readVertex(RowCursor rows, EdgeSink sink, EdgeAttributes attributes)
      throws IOException, BadRow {
    Matcher vertex = VERTEX.matcher(rows.raw());
    if (!vertex.matches()) {
      throw new BadRow("expected a vertex and its degree, so the multi-line list is damaged.");
    }
    byte[] name = vertex.group(1).getBytes(ISO_8859_1);
    sink.name(name);
    sink.alone();
    listed.add(vertex.group(1));
    awaited.remove(vertex.group(1));
    String opening = vertex.group(2) + "{";
    long degree = Long.parseLong(vertex.group(3));
    for (long found = 0; found < degree; found++) {
      String line = rows.next() ? rows.raw() : "";
      int end = line.indexOf(opening);
      if (end < 0 || !line.endsWith("}")) {
        throw new BadRow(DeclaredSizes.mismatch(degree, found, "neighbours"));
      }
      String neighbor = line.substring(0, end);
      sink.name(name);
      sink.name(neighbor.getBytes(ISO_8859_1));
      byte[] dictionary = line.substring(end + 1).getBytes(ISO_8859_1);
      attributes.join(
          Direction.FORWARD,
          attributes.matter()
              ? Dictionaries.entries(Encodings.text(dictionary, 0, dictionary.length))
              : Map.of());
      if (!listed.contains(neighbor)) {
        awaited.add(neighbor);
      }
    }
  }
}
