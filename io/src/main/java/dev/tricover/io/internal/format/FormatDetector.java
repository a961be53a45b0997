package dev.tricover.io.internal.format;

import dev.tricover.io.Format;
import dev.tricover.io.internal.ReadOptions;
import dev.tricover.io.internal.parquet.ParquetReader;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.io.internal.source.FileNames;
import dev.tricover.io.internal.source.ForeignFiles;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.table.Matrices;
import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.table.Separators;
import dev.tricover.io.internal.table.TableDetector;
import dev.tricover.io.internal.table.TableLayout;
import dev.tricover.io.internal.text.Fields;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Picks the reader of an input: by the user's word, else by content, else by the file's name. */
public final class FormatDetector {
  private final Input text;
  private final @Nullable String encoding;
  private final ReadOptions options;
  private final @Nullable TableLayout previous;

  private FormatDetector(
      Input text, @Nullable String encoding, ReadOptions options, @Nullable TableLayout previous) {
    this.text = text;
    this.encoding = encoding;
    this.options = options;
    this.previous = previous;
  }

  /** Returns the reader of plain bytes, given the layout of any earlier part of the graph. */
  public static FormatReader detect(
      Input input, ReadOptions options, @Nullable TableLayout previous) throws IOException {
    String encoding = Encodings.of(input, options.encoding());
    ForeignFiles.refuseBinary(input);
    if (options.format() == Format.PARQUET || isParquet(input)) {
      return ParquetReader.of(input);
    }
    Input text = Encodings.decode(input, encoding);
    ForeignFiles.refuseText(text, options.format() != null || options.separator() != null);
    return new FormatDetector(text, encoding, options, previous).detect();
  }

  /** Returns whether an input, of which some bytes were peeked at, starts as Parquet does. */
  public static boolean isParquet(Input input) {
    // A page header or the footer follows; a gene of that name is followed by a separator.
    return input.has(0, "PAR1\025") || input.has(0, "PAR1\031") || input.has(0, "PARE\034");
  }

  private FormatReader detect() throws IOException {
    Format format = options.format() != null ? options.format() : Signatures.ofStart(text);
    if (format != null
        && format != Format.EDGELIST
        && format != Format.ADJLIST
        && format != Format.MATRIX) {
      return reader(format);
    }
    Sample spaced = Sample.take(text, Fields.BLANKS, Sample.FEW_ROWS);
    if (format == null) {
      format = Signatures.ofRows(text, spaced);
    }
    boolean table =
        options.namesColumns() || options.separator() != null || options.header() != null;
    if (format == null && !table) {
      format = Signatures.ofName(text.name(), spaced);
    }
    // Graphalytics lists the vertices in NAME.v, beside the edges in NAME.e.
    boolean vertices =
        format == null && previous != null && FileNames.extension(text.name()).equals("v");
    if (format == Format.ADJLIST || vertices) {
      return new AdjacencyListReader(text, spaced, options);
    } else if (format != null && format != Format.EDGELIST && format != Format.MATRIX) {
      return reader(format);
    }
    return tableReader(format, spaced);
  }

  private FormatReader tableReader(@Nullable Format format, Sample spaced) throws IOException {
    Sample split = Separators.choose(text, spaced, options, previous);
    Matrices matrices = new Matrices(split, options);
    boolean continues =
        previous != null
            && !split.rows().isEmpty()
            && split.rows().get(0).width() == previous.width();
    boolean open = format == null && !options.namesColumns() && !continues;
    if (format == Format.MATRIX || (open && matrices.isAdjacency(text.name()))) {
      return new MatrixReader(text, split, matrices);
    }
    if (open && IncidenceReader.suits(text.name(), split, matrices)) {
      return new IncidenceReader(text, split.separator());
    }
    return new EdgeListReader(
        text, new TableDetector(text, spaced, split, options, previous).detect(encoding));
  }

  private FormatReader reader(Format format) {
    return switch (format) {
      case MTX -> new MatrixMarketReader(text);
      case METIS -> new MetisReader(text);
      case DIMACS -> new DimacsReader(text);
      case LIGRA -> new LigraReader(text);
      case PAJEK -> new PajekReader(text);
      case GML -> new GmlReader(text);
      case GRAPHML, GEXF -> XmlReader.of(text, encoding != null);
      case EDGELIST, ADJLIST, MATRIX, PARQUET -> throw new IllegalArgumentException(format.name());
    };
  }
}
