package dev.tricover.io.internal.json;

import dev.tricover.io.Format;
import dev.tricover.io.internal.edge.TwoSided;
import dev.tricover.io.internal.json.EdgeListCandidates.Candidate;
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
    JsonTokens open(JsonOutline value) throws IOException;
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
    // A file that is read in place still has its byte-order mark; a temporary copy has none.
    long mark = text.file() == null ? 0 : text.position();
    try (Spool spool = reading.spool(text)) {
      JsonOutline top;
      try (JsonTokens json =
          new JsonTokens(
              text.name(), text.file() == null ? spool.open(reading.progress()) : text, 1)) {
        json.next();
        top = JsonOutline.of(json);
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

  private void read(JsonOutline top, Document document, Reading reading)
      throws IOException, BadRow {
    ReadOptions options = reading.options();
    EdgeListCandidates candidates = new EdgeListCandidates(top);
    JsonTables tables = new JsonTables(text.name(), reading);
    boolean unnamed =
        options.part() == null && candidates.named().isEmpty() && !candidates.all().isEmpty();
    boolean neighbors = unnamed && mayBeNeighbors(top.unwrapped());
    // In one record with a source and a target, the lists are tuples that name its vertices.
    boolean table = unnamed && top.namesEndpoints();
    if (neighbors && !table && options.format() != Format.ADJLIST) {
      throw new BadRow(
          "each key may be a vertex with its neighbours ("
              + Advice.ADJLIST
              + "), or hold a table of its own, as in "
              + Option.PART.is(candidates.all().keySet().iterator().next())
              + ".");
    } else if (candidates.all().isEmpty() || neighbors || table) {
      PartChoice.requireNone(text, options);
      JsonOutline object = top.unwrapped();
      if (!tables.readObject(object, document)) {
        JsonNeighbors.read(object, document, reading);
      }
      return;
    }
    String path =
        PartChoice.of(reading, "list", List.copyOf(candidates.all().keySet()), candidates.named());
    Candidate candidate = Objects.requireNonNull(candidates.all().get(path));
    boolean twoMode = Boolean.TRUE.equals(options.twoMode());
    // Beside nodes, any other list of lists may be a matrix, or their positions.
    boolean cells =
        !candidates.named().contains(path)
            && candidate.edges().members().stream().anyMatch(JsonOutline::isList);
    if (cells && candidate.nodes() != null && options.part() == null) {
      throw new BadRow(
          "the JSON has nodes, but no \"links\" or \"edges\". If "
              + Messages.quote(path)
              + " is a table of edges or a matrix, "
              + Option.PART.is(path)
              + " reads it alone.");
    } else if (cells) {
      tables.readList(candidate, document);
    } else if (candidate.nodes() != null && twoMode) {
      throw TwoSided.unsupported(text.name());
    } else if (candidate.nodes() != null || (candidate.isUndirected() && !twoMode)) {
      new JsonGraph(candidate, document, reading).read(text.name());
    } else {
      reading.unused().directions(candidate.isDirected());
      tables.readList(candidate, document);
    }
  }

  private static boolean mayBeNeighbors(JsonOutline object) {
    return object.size() > 1
        && object.members().stream().allMatch(JsonOutline::isList)
        && !object.holdsNodes()
        && !object.keys().contains("columns");
  }
}
