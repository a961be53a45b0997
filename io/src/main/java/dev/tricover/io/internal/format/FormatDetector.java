package dev.tricover.io.internal.format;

import dev.tricover.io.internal.json.JsonStart;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.FormatId;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.io.internal.source.FileNames;
import dev.tricover.io.internal.source.ForeignFiles;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.source.Unpacker;
import dev.tricover.io.internal.table.candidate.Shape;
import dev.tricover.io.internal.table.decision.Tables;
import dev.tricover.io.internal.table.decision.TextTable;
import dev.tricover.io.internal.table.dialect.Sample;
import dev.tricover.io.internal.text.Dialect;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Picks the reader of an input: by the user's word, else by content, else by the file's name. */
public final class FormatDetector {
  private final Input text;
  private final @Nullable String encoding;
  private final Tables tables;
  private final ReadOptions options;

  private FormatDetector(
      Input text, @Nullable String encoding, Tables tables, ReadOptions options) {
    this.text = text;
    this.encoding = encoding;
    this.tables = tables;
    this.options = options;
  }

  /** Returns the reader of plain bytes, which are the next part of a read. */
  public static FormatReader detect(Input input, Tables tables) throws IOException {
    ReadOptions options = tables.options();
    String encoding = Encodings.of(input, options.encoding());
    ForeignFiles.refuseBinary(input);
    FormatReader binary = binaryReader(input, tables);
    if (binary != null) {
      return binary;
    }
    Input text = Encodings.decode(input, encoding);
    tables.explanation().put("encoding", encoding == null ? "UTF-8" : encoding);
    JsonStart json = Signatures.ofJson(text, options);
    if (json != null) {
      tables.explanation().setFormat(FormatId.JSON);
      return new JsonReader(text, json);
    }
    ForeignFiles.refuseText(text, options.format() != null || options.separator() != null);
    requireNoPart(text, options);
    return new FormatDetector(text, encoding, tables, options).detect();
  }

  /** Returns the reader of a table whose cells have been spelled as CSV. */
  static FormatReader ofCells(Input text, Tables tables, ReadOptions options) throws IOException {
    FormatDetector detector = new FormatDetector(text, null, tables, options);
    return options.format() == FormatId.ADJLIST
        ? detector.listReader(detector.spaced())
        : detector.tableReader(TextTable.ofCells(text, tables, options));
  }

  /** Refuses the name of a part, for an input that is all one. */
  public static void requireNoPart(Input input, ReadOptions options) throws Refusal {
    if (options.part() != null) {
      throw Messages.refusal(
          input.name(),
          Option.PART
              + " is for a file with several sheets, variables, arrays or lists, and this has none. Leave it out.");
    }
  }

  static Refusal hasNoSides(Input text) {
    return Messages.refusal(
        text.name(),
        Option.TWO_MODE
            + " is for tables, rows of neighbours and plain matrices, and this file names each vertex once for both ends.");
  }

  private static @Nullable FormatReader binaryReader(Input input, Tables tables) throws Refusal {
    boolean numPy = input.has(0, "\223NUMPY");
    if (Unpacker.isZip(input)) {
      // Any other zip file was an archive, and has been unpacked.
      return new ZipPackageReader(input);
    } else if (input.has(0, "MATLAB 5.0")) {
      tables.explanation().setFormat(FormatId.MATLAB);
      return reading -> ArrayReader.read(input, false, reading);
    } else if (!numPy && tables.options().format() != FormatId.PARQUET && !isParquet(input)) {
      return null;
    }
    requireNoPart(input, tables.options());
    tables.explanation().setFormat(numPy ? FormatId.NUMPY : FormatId.PARQUET);
    return numPy ? reading -> ArrayReader.read(input, true, reading) : new ParquetReader(input);
  }

  /** Returns whether an input, of which some bytes were peeked at, starts as Parquet does. */
  public static boolean isParquet(Input input) {
    // A page header or the footer follows; a gene of that name is followed by a separator.
    return input.has(0, "PAR1\025") || input.has(0, "PAR1\031") || input.has(0, "PARE\034");
  }

  private FormatReader detect() throws IOException {
    FormatId format = options.format() != null ? options.format() : Signatures.ofStart(text);
    if (format != null) {
      return reader(format);
    }
    Sample spaced = Sample.take(text, Dialect.SPACED, Sample.FEW_ROWS);
    if (!options.namesColumns() && Signatures.isSif(text.name(), spaced)) {
      return found(FormatId.ADJLIST, new SifReader(text, options), false);
    }
    format = formatOf(spaced);
    return format == null
        ? tableReader(options.comments() == null ? spaced : spaced())
        : reader(format);
  }

  /** Returns the format that the first rows or the file's name show, or null for any table. */
  private @Nullable FormatId formatOf(Sample spaced) throws IOException {
    FormatId format = Signatures.ofRows(spaced);
    if (format != null) {
      return format;
    } else if (tables.continues() && isVertexList()) {
      return FormatId.ADJLIST;
    } else if (options.namesColumns() || options.separator() != null || options.header() != null) {
      return null;
    } else if (isMultilineList(spaced)) {
      return FormatId.ADJLIST;
    }
    format = Signatures.ofName(text.name(), spaced);
    if (format == null && options.comments() == null && Signatures.mayHaveSections(spaced)) {
      SectionedLists.refuse(text, spaced);
    }
    return format == null && !tables.continues() && Signatures.isMetis(spaced)
        ? FormatId.METIS
        : format;
  }

  /** Graphalytics lists the vertices in NAME.v, beside the edges in NAME.e. */
  private boolean isVertexList() {
    return FileNames.extension(text.name()).equals("v");
  }

  private static boolean isMultilineList(Sample spaced) {
    return Signatures.mayBeMultilineList(spaced) && MultilineListReader.suits(spaced.rows());
  }

  private Sample spaced() throws IOException {
    return Sample.take(text, Dialect.SPACED.withComments(options.comments()), Sample.FEW_ROWS);
  }

  private FormatReader tableReader(Sample spaced) throws IOException {
    tables.explanation().setFormat(FormatId.EDGELIST);
    return tableReader(TextTable.of(text, spaced, tables));
  }

  private FormatReader tableReader(TextTable table) throws IOException {
    Shape shape = table.shape();
    if (options.format() == FormatId.MATRIX) {
      return found(FormatId.MATRIX, new MatrixReader(text, table.sample(), options), true);
    } else if (shape == null || shape.weight() != Shape.Weight.DECISIVE) {
      return new EdgeListReader(text, table.layout(encoding, shape));
    }
    return switch (shape.kind()) {
      case CYTOSCAPE ->
          found(FormatId.EDGELIST, new CytoscapeTableReader(text, table.sample()), false);
      case INCIDENCE ->
          found(FormatId.EDGELIST, new IncidenceReader(text, table.sample().dialect()), false);
      default -> found(FormatId.MATRIX, new MatrixReader(text, table.sample(), options), true);
    };
  }

  private FormatReader listReader(Sample spaced) throws IOException {
    if (isMultilineList(spaced)) {
      return found(FormatId.ADJLIST, new MultilineListReader(text), false);
    }
    TextTable table = TextTable.of(text, spaced, tables);
    return found(
        FormatId.ADJLIST,
        table.holdsLists()
            ? new EdgeListReader(text, table.layout(encoding, null))
            : new AdjacencyListReader(text, spaced, tables, isVertexList()),
        true);
  }

  private FormatReader reader(FormatId format) throws IOException {
    return switch (format) {
      case EDGELIST, MATRIX -> tableReader(spaced());
      case ADJLIST -> listReader(spaced());
      case MTX -> found(format, new MatrixMarketReader(text), false);
      case METIS -> found(format, new MetisReader(text), false);
      case DIMACS -> found(format, new DimacsReader(text), false);
      case LIGRA -> found(format, new LigraReader(text), false);
      case PAJEK -> found(format, new PajekReader(text), false);
      case GML -> found(format, new GmlReader(text), false);
      case GRAPHML, GEXF -> found(format, XmlReader.of(text, encoding != null), false);
      case DOT -> found(format, reading -> DotReader.read(text, reading), false);
      case PARQUET, JSON, XLSX, NUMPY, MATLAB ->
          throw Messages.refusal(
              text.name(),
              "this does not start as a file of "
                  + Option.FORMAT.is(format.name().toLowerCase(Locale.ROOT))
                  + " does. Leave that option out.");
    };
  }

  /** Records the format, and returns its reader if that can do what the options ask. */
  private FormatReader found(FormatId format, FormatReader reader, boolean hasSides)
      throws Refusal {
    tables.explanation().setFormat(format);
    if (!hasSides && Boolean.TRUE.equals(options.twoMode())) {
      throw hasNoSides(text);
    }
    return reader;
  }
}
