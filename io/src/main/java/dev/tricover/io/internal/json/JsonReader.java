package dev.tricover.io.internal.json;

import dev.tricover.io.Format;
import dev.tricover.io.internal.edge.TwoSided;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.PartChoice;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.source.Spool;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;

/** Finds which shape of graph some JSON has, and reads it so. */
public record JsonReader(Input text, JsonStart start) implements FormatReader {
  /** Opens a value of the document again. */
  interface Document {
    JsonTokens open(Outline value) throws IOException;
  }

  @Override
  public void read(Reading reading) throws IOException {
    try {
      if (start == JsonStart.DOCUMENT) {
        readDocument(reading);
        return;
      }
      PartChoice.requireNone(text, reading.options());
      if (start == JsonStart.LINES && JsonLines.read(text, reading)) {
        return;
      }
      try (JsonTokens json = new JsonTokens(text.name(), text, 1)) {
        if (start == JsonStart.LIST) {
          json.next();
        }
        new JsonTables(text.name(), reading).rows(json, List.of());
        json.requireEnd();
      }
    } catch (BadRow e) {
      throw reading.refusal(e.reason());
    }
  }

  private void readDocument(Reading reading) throws IOException, BadRow {
    // A file of the user's still has its byte-order mark.
    long mark = text.file() == null ? 0 : text.position();
    try (Spool spool = reading.spool(text)) {
      Outline top;
      try (JsonTokens json =
          new JsonTokens(
              text.name(), text.file() == null ? spool.open(reading.progress()) : text, 1)) {
        json.next();
        top = Outline.of(json);
        json.requireEnd();
      }
      read(
          top,
          value -> {
            InputStream in = spool.open(reading.progress());
            in.skipNBytes(mark);
            return value.open(text.name(), in);
          },
          reading);
    }
  }

  private void read(Outline top, Document document, Reading reading) throws IOException, BadRow {
    ReadOptions options = reading.options();
    Finds finds = new Finds(top);
    JsonTables tables = new JsonTables(text.name(), reading);
    boolean open = options.part() == null && finds.named().isEmpty() && !finds.all().isEmpty();
    boolean neighbors = open && mayBeNeighbors(top.unwrapped());
    // An object with endpoints of its own may have tuples for them.
    boolean table = open && top.namesEndpoints();
    if (neighbors && !table && options.format() != Format.ADJLIST) {
      throw new BadRow(
          "each key may be a vertex with its neighbours ("
              + Advice.ADJLIST
              + "), or hold a table of its own, as in "
              + Option.PART.is(finds.all().keySet().iterator().next())
              + ".");
    } else if (finds.all().isEmpty() || neighbors || table) {
      PartChoice.requireNone(text, options);
      Outline object = top.unwrapped();
      if (!tables.readObject(object, document)) {
        JsonNeighbors.read(object, document, reading);
      }
      return;
    }
    String path = PartChoice.of(reading, "list", List.copyOf(finds.all().keySet()), finds.named());
    Finds.Find find = Objects.requireNonNull(finds.all().get(path));
    boolean twoMode = Boolean.TRUE.equals(options.twoMode());
    // Beside nodes, any other list of lists may be a matrix, or their positions.
    boolean cells =
        !finds.named().contains(path) && find.edges().members().stream().anyMatch(Outline::isList);
    if (cells && find.nodes() != null && options.part() == null) {
      throw new BadRow(
          "the JSON has nodes, but no \"links\" or \"edges\". If "
              + Messages.quote(path)
              + " is a table of edges or a matrix, "
              + Option.PART.is(path)
              + " reads it alone.");
    } else if (cells) {
      tables.readList(find, document);
    } else if (find.nodes() != null && twoMode) {
      throw TwoSided.unsupported(text.name());
    } else if (find.nodes() != null || (find.isUndirected() && !twoMode)) {
      new JsonGraph(find, document, reading).read(text.name());
    } else {
      reading.unused().directions(find.isDirected());
      tables.readList(find, document);
    }
  }

  private static boolean mayBeNeighbors(Outline object) {
    return object.size() > 1
        && object.members().stream().allMatch(Outline::isList)
        && !object.holdsNodes()
        && !object.keys().contains("columns");
  }
}
