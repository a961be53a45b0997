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
    if (format != null) {
      return reader(format);
    }
    Sample spaced = Sample.take(text, Fields.BLANKS, Sample.FEW_ROWS);
    if (!options.namesColumns() && Signatures.isSif(text.name(), spaced)) {
      return new SifReader(text, options);
    }
    format = formatOf(spaced);
    return format == null ? tableReader(null, spaced) : reader(format);
  }

  /** Returns the format that the first rows or the file's name show, or null for any table. */
  private @Nullable Format formatOf(Sample spaced) throws IOException {
    Format format = Signatures.ofRows(text, spaced);
    if (format != null) {
      return format;
    } else if (previous != null && FileNames.extension(text.name()).equals("v")) {
      // Graphalytics lists the vertices in NAME.v, beside the edges in NAME.e.
      return Format.ADJLIST;
    } else if (options.namesColumns() || options.separator() != null || options.header() != null) {
      return null;
    } else if (isMultilineList(spaced)) {
      return Format.ADJLIST;
    }
    format = Signatures.ofName(text.name(), spaced);
    if (format == null && Signatures.mayHaveSections(spaced)) {
      SectionedLists.refuse(text, spaced);
    }
    return format == null && previous == null && Signatures.isMetis(spaced) ? Format.METIS : format;
  }

  private static boolean isMultilineList(Sample spaced) {
    return Signatures.mayBeMultilineList(spaced) && MultilineListReader.suits(spaced.rows());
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
    if (open && Signatures.isCytoscapeTable(split)) {
      return new CytoscapeTableReader(text, split);
    }
    if (open
        && Signatures.mayBeIncidence(split)
        && IncidenceReader.suits(text.name(), split, matrices)) {
      return new IncidenceReader(text, split.separator());
    }
    return new EdgeListReader(
        text, new TableDetector(text, spaced, split, options, previous).detect(encoding));
  }

  private FormatReader reader(Format format) throws IOException {
    return switch (format) {
      case EDGELIST, MATRIX ->
          tableReader(format, Sample.take(text, Fields.BLANKS, Sample.FEW_ROWS));
      case ADJLIST -> {
        Sample spaced = Sample.take(text, Fields.BLANKS, Sample.FEW_ROWS);
        yield isMultilineList(spaced)
            ? new MultilineListReader(text)
            : new AdjacencyListReader(text, spaced, options);
      }
      case MTX -> new MatrixMarketReader(text);
      case METIS -> new MetisReader(text);
      case DIMACS -> new DimacsReader(text);
      case LIGRA -> new LigraReader(text);
      case PAJEK -> new PajekReader(text);
      case GML -> new GmlReader(text);
      case GRAPHML, GEXF -> XmlReader.of(text, encoding != null);
      case PARQUET -> throw new IllegalArgumentException("Parquet is not text");
    };
  }
}
