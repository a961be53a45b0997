package dev.tricover.io.internal.layout;

import dev.tricover.io.Format;
import dev.tricover.io.internal.edge.TwoSided;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.table.Shape;
import dev.tricover.io.internal.table.TableHead;
import dev.tricover.io.internal.text.RowCursor;

/** Picks the reader of a table that is no list of edges, whatever its source. */
final class ShapeReaders {
  private ShapeReaders() {}

  /** Returns whether the options or the first rows show a layout that {@link #reader} serves. */
  static boolean suit(TableHead head) {
    Shape shape = head.shape();
    return head.options().format() == Format.MATRIX || (shape != null && shape.isDecisive());
  }

  /** Returns the reader of the rows, which start with the first one of the head. */
  static FormatReader reader(TableHead head, RowCursor.Source rows) throws Refusal {
    Shape shape = head.shape();
    if (shape == null || shape.kind() == Shape.Kind.MATRIX) {
      return new MatrixReader(rows, head.first(), head.options());
    } else if (head.options().has(Option.TWO_MODE)) {
      throw TwoSided.unsupported(head.file());
    }
    return shape.kind() == Shape.Kind.CYTOSCAPE
        ? new CytoscapeTableReader(rows, head.first().rows().get(0).cells())
        : new IncidenceReader(rows);
  }
}
