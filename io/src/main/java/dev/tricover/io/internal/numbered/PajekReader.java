package dev.tricover.io.internal.numbered;

import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.Selector;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.names.EntryRun;
import dev.tricover.io.internal.read.DeclaredSizes;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.Labels;
import dev.tricover.io.internal.read.NodeIds;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.Fields;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.RowCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads Pajek: *Vertices, then any of *Edges, *Arcs, *Edgeslist, *Arcslist and *Matrix, or
 * Infomap's *Links.
 */
public final class PajekReader implements FormatReader {
  private enum Section {
    /** Free text, or a part of a project that is not the network. */
    OTHER,
    VERTICES,
    PAIRS,
    LISTS,
    MATRIX
  }

  /** The keywords that say how a line is drawn. */
  private static final Pattern DRAWING =
      Pattern.compile("(?i)[wcpsla]|ap|l[prca]|lphi|fos|font|[hka][12]");

  private final Input text;
  private final Map<Integer, byte[]> labels = new HashMap<>();

  private Section section = Section.OTHER;
  private Direction direction = Direction.FORWARD;
  private boolean inAttachment;
  private int vertices = -1;

  /** The size of the first mode in a two-mode network, or 0. */
  private int firstMode;

  private long entries;
  private long inSection;
  private long promised = -1;

  /** The fewest fields that a row of this section of pairs has had. */
  private int narrowest;

  /** Whether the file stops on a row of edges that has no line end, and no count vouches for it. */
  private boolean openEnded;

  private boolean hasArcs;

  /** Whether any line has a value other than 1. */
  private boolean hasWeights;

  public PajekReader(Input text) {
    this.text = text;
  }

  @Override
  public void read(Reading reading) throws IOException {
    RowCursor.run(text, Limits.NEIGHBOR_ROW_BYTES, rows -> read(rows, reading));
  }

  private void read(RowCursor rows, Reading reading) throws IOException, BadRow {
    Fields row = rows.fields();
    EdgeCollector kept = reading.edges().scratch();
    Selector edges = reading.selector(true, kept);
    boolean linked = false;
    while (rows.nextData()) {
      if (!row.isNumber(0) && row.text(0).startsWith("*")) {
        endSection();
        startSection(row);
        linked |= section != Section.OTHER && section != Section.VERTICES;
      } else {
        readRow(row, edges);
      }
    }
    endSection();
    if (vertices < 0) {
      throw rows.refusal("the Pajek file has no *Vertices line.");
    } else if (!linked && vertices > 0) {
      throw rows.refusal(
          "the Pajek file has no *Edges, *Arcs or *Matrix, so it is cut short or is not a network.");
    }
    if (openEnded) {
      reading
          .notes()
          .warn(
              "the last line has no line end and Pajek gives no number of edges, so the file may be cut short. If it is whole, end that line.");
    }
    DeclaredSizes.checkProportion(text.name(), vertices, entries + labels.size());
    finish(kept.drain(), reading);
    reading.unused().directions(hasArcs);
    reading.unused().weights(hasWeights);
  }

  private void startSection(Fields row) throws BadRow {
    String keyword = row.text(0).toLowerCase(Locale.ROOT);
    section =
        switch (keyword) {
          case "*vertices" -> inAttachment ? Section.OTHER : Section.VERTICES;
          case "*edges", "*arcs", "*links" -> Section.PAIRS;
          case "*edgeslist", "*arcslist" -> Section.LISTS;
          case "*matrix" -> Section.MATRIX;
          case "*network",
              "*description",
              "*partition",
              "*vector",
              "*permutation",
              "*cluster",
              "*hierarchy" ->
              Section.OTHER;
          default ->
              throw new BadRow(
                  Messages.quote(row.text(0)) + " is not a section of Pajek that Tricover knows.");
        };
    direction = keyword.startsWith("*edges") ? Direction.BOTH : Direction.FORWARD;
    if (section == Section.OTHER) {
      inAttachment = !keyword.equals("*network") && !keyword.equals("*description");
    } else if (section == Section.VERTICES) {
      readSize(row);
    } else if (vertices < 0) {
      throw new BadRow("edges come before the *Vertices line.");
    } else if (section == Section.MATRIX) {
      promised = (long) (firstMode == 0 ? vertices : firstMode) * (vertices - firstMode);
    } else if (section == Section.PAIRS && row.count() == 2) {
      promised = row.plainNumber(1);
    }
  }

  private void readSize(Fields row) throws BadRow {
    if (vertices >= 0) {
      throw new BadRow("a second network starts here. Save the one to count on its own.");
    }
    vertices = DeclaredSizes.vertexCount(row, 1);
    if (row.count() > 2 && row.isNumber(2) && !row.isZero(2)) {
      firstMode = DeclaredSizes.vertex(row, 2, vertices);
    }
  }

  private void endSection() throws BadRow {
    if (inSection < promised) {
      throw new BadRow(
          DeclaredSizes.mismatch(
              promised, inSection, section == Section.MATRIX ? "cells" : "edges"));
    }
    promised = -1;
    inSection = 0;
  }

  private void readRow(Fields row, Selector edges) throws BadRow {
    openEnded =
        !row.isTerminated()
            && promised < 0
            && (section == Section.PAIRS || section == Section.LISTS);
    hasArcs |=
        direction == Direction.FORWARD && (section == Section.PAIRS || section == Section.LISTS);
    switch (section) {
      case VERTICES -> {
        int vertex = DeclaredSizes.vertex(row, 0, vertices);
        if (labels.put(vertex, row.count() > 1 ? row.content(1) : new byte[0]) != null) {
          throw new BadRow("vertex " + vertex + " is listed twice. An *Edges line may be missing.");
        }
      }
      case PAIRS -> {
        entries++;
        hasWeights |= row.count() > 2 && DeclaredSizes.isWeight(row, 2);
        edges.edge(
            DeclaredSizes.vertex(row, 0, vertices),
            DeclaredSizes.vertex(row, 1, vertices),
            direction,
            unused -> valueOf(row));
        if (inSection > 1 && row.count() < narrowest && !row.isTerminated()) {
          throw new BadRow(
              "the last row has fewer fields than all before it and no line end, so the file is cut short. If it is whole, end its last line.");
        }
        narrowest = inSection == 0 ? row.count() : Math.min(narrowest, row.count());
        inSection++;
      }
      case LISTS -> {
        int vertex = DeclaredSizes.vertex(row, 0, vertices);
        for (int field = 1; field < row.count(); field++) {
          // A minus sign marks a negative tie.
          long signed = row.plainNumber(field);
          boolean negative = signed < 0 && signed >= -vertices;
          entries++;
          edges.edge(
              vertex,
              negative ? (int) -signed : DeclaredSizes.vertex(row, field, vertices),
              direction,
              unused -> negative ? "-1" : "1");
        }
      }
      case MATRIX -> readCells(row, edges);
      case OTHER -> {}
    }
  }

  /** A line without a value has the value 1, and may go on with words on how it is drawn. */
  private static String valueOf(Fields row) throws BadRow {
    String word = row.count() > 2 ? row.text(2) : "1";
    return DRAWING.matcher(word).matches() ? "1" : word;
  }

  private void readCells(Fields row, Selector edges) throws BadRow {
    int columns = vertices - firstMode;
    for (int field = 0; field < row.count(); field++, inSection++) {
      if (inSection == promised) {
        throw new BadRow("the matrix has more than its " + promised + " cells.");
      } else if (!row.isNumber(field)) {
        throw new BadRow("expected a number, but found " + Messages.quote(row.text(field)) + ".");
      } else if (!row.isZero(field)) {
        entries++;
        hasWeights |= DeclaredSizes.isWeight(row, field);
        edges.edge(
            (int) (inSection / columns) + 1,
            (int) (inSection % columns) + firstMode + 1,
            direction,
            DeclaredSizes.value(row, field));
      }
    }
  }

  private void finish(List<EntryRun> edges, Reading reading) throws BadRow {
    EdgeCollector collector = reading.collector();
    List<byte @Nullable []> inOrder = new ArrayList<>();
    for (int vertex = 1; vertex <= vertices && !labels.isEmpty(); vertex++) {
      inOrder.add(labels.get(vertex));
    }
    if (labels.isEmpty() || !Labels.areNames(inOrder, reading.notes())) {
      reading.edges().declare(1, vertices);
      if (firstMode > 0) {
        reading.declareRight(name -> Numerals.plain(name) > firstMode);
      }
      collector.addAll(edges, IntUnaryOperator.identity(), IntUnaryOperator.identity(), null);
      return;
    }
    int[] codes = new int[vertices + 1];
    for (int vertex = 1; vertex <= vertices; vertex++) {
      collector.name(Objects.requireNonNull(labels.get(vertex)));
      codes[vertex] = collector.aloneAsCode();
    }
    collector.addAll(edges, vertex -> codes[vertex], vertex -> codes[vertex], null);
    if (firstMode > 0) {
      Set<String> right = new HashSet<>();
      for (byte[] label : inOrder.subList(firstMode, vertices)) {
        right.add(NodeIds.normal(Encodings.text(Objects.requireNonNull(label), 0, label.length)));
      }
      reading.declareRight(name -> right.contains(NodeIds.normal(name)));
    }
  }
}
