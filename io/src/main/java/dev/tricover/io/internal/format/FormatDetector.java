package dev.tricover.io.internal.format;

import dev.tricover.io.Format;
import dev.tricover.io.internal.array.ArrayReader;
import dev.tricover.io.internal.dot.DotReader;
import dev.tricover.io.internal.edge.TwoSided;
import dev.tricover.io.internal.gml.GmlReader;
import dev.tricover.io.internal.json.JsonReader;
import dev.tricover.io.internal.json.JsonStart;
import dev.tricover.io.internal.layout.SifReader;
import dev.tricover.io.internal.layout.TextTables;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.numbered.DimacsReader;
import dev.tricover.io.internal.numbered.LigraReader;
import dev.tricover.io.internal.numbered.MatrixMarketReader;
import dev.tricover.io.internal.numbered.MetisReader;
import dev.tricover.io.internal.numbered.PajekReader;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.parquet.ParquetReader;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.PartChoice;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.io.internal.source.FileNames;
import dev.tricover.io.internal.source.ForeignFiles;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.source.Unpacker;
import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.table.Tables;
import dev.tricover.io.internal.text.Dialect;
import dev.tricover.io.internal.xml.XmlReader;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Picks the reader of an input: by the format that the user gave, else by content, else by the
 * file's name.
 */
public final class FormatDetector {
  private final Input text;
  private final @Nullable String encoding;
  private final Tables tables;
  private final ReadOptions options;
  private final TextTables delimited;

  private FormatDetector(Input text, @Nullable String encoding, Tables tables) {
    this.text = text;
    this.encoding = encoding;
    this.tables = tables;
    this.options = tables.options();
    this.delimited = new TextTables(text, encoding, tables, options);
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
    tables.explanation().dialect.put("encoding", encoding == null ? "UTF-8" : encoding);
    JsonStart json = Signatures.ofJson(text, options);
    if (json != null) {
      tables.explanation().format = Format.JSON;
      return new JsonReader(text, json);
    }
    ForeignFiles.refuseText(text, options.format() != null || options.separator() != null);
    PartChoice.requireNone(text, options);
    return new FormatDetector(text, encoding, tables).detect();
  }

  private static @Nullable FormatReader binaryReader(Input input, Tables tables) throws Refusal {
    boolean numPy = input.has(0, "\223NUMPY");
    if (Unpacker.isZip(input)) {
      // Any other zip file was an archive, and has been unpacked.
      return new ZipDocumentReader(input);
    } else if (input.has(0, "MATLAB 5.0")) {
      tables.explanation().format = Format.MATLAB;
      return reading -> ArrayReader.read(input, false, reading);
    } else if (!numPy && tables.options().format() != Format.PARQUET && !isParquet(input)) {
      return null;
    }
    PartChoice.requireNone(input, tables.options());
    tables.explanation().format = numPy ? Format.NUMPY : Format.PARQUET;
    return numPy ? reading -> ArrayReader.read(input, true, reading) : new ParquetReader(input);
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
    Sample spaced = Sample.take(text, Dialect.SPACED, Sample.FEW_ROWS);
    if (!options.namesColumns() && Signatures.isSif(text.name(), spaced)) {
      return found(Format.ADJLIST, new SifReader(text, options));
    }
    format = formatOf(spaced);
    return format == null
        ? delimited.tableReader(options.comments() == null ? spaced : delimited.spaced())
        : reader(format);
  }

  /** Returns the format that the first rows or the file's name show, or null for any table. */
  private @Nullable Format formatOf(Sample spaced) throws IOException {
    Format format = Signatures.ofRows(spaced);
    if (format != null) {
      return format;
    } else if (tables.continues() && FileNames.isVertexList(text.name())) {
      return Format.ADJLIST;
    } else if (options.namesColumns() || options.separator() != null || options.header() != null) {
      return null;
    } else if (TextTables.isMultilineList(spaced)) {
      return Format.ADJLIST;
    }
    format = Signatures.ofName(text.name(), spaced);
    if (format == null && options.comments() == null && Signatures.mayHaveSections(spaced)) {
      SectionedLists.refuse(text, spaced);
    }
    return format == null && !tables.continues() && Signatures.isMetis(spaced)
        ? Format.METIS
        : format;
  }

  private FormatReader reader(Format format) throws IOException {
    return switch (format) {
      case EDGELIST, MATRIX -> delimited.tableReader(delimited.spaced());
      case ADJLIST -> delimited.listReader();
      case MTX -> found(format, new MatrixMarketReader(text));
      case METIS -> found(format, new MetisReader(text));
      case DIMACS -> found(format, new DimacsReader(text));
      case LIGRA -> found(format, new LigraReader(text));
      case PAJEK -> found(format, new PajekReader(text));
      case GML -> found(format, new GmlReader(text));
      case GRAPHML, GEXF -> found(format, new XmlReader(text, encoding != null));
      case DOT -> found(format, reading -> DotReader.read(text, reading));
      case PARQUET, JSON, XLSX, NUMPY, MATLAB ->
          throw Messages.refusal(
              text.name(),
              "this does not start as a file of "
                  + Option.FORMAT.is(format.name().toLowerCase(Locale.ROOT))
                  + " does. Leave that option out.");
    };
  }

  /** Records the format and returns its reader. None of these formats has a two-mode form. */
  private FormatReader found(Format format, FormatReader reader) throws Refusal {
    tables.explanation().format = format;
    if (Boolean.TRUE.equals(options.twoMode())) {
      throw TwoSided.unsupported(text.name());
    }
    return reader;
  }
}
