package dev.tricover.io.internal.workbook;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.source.BlockStream;
import dev.tricover.io.internal.source.CheckedZip;
import dev.tricover.io.internal.source.Progress;
import dev.tricover.io.internal.text.WholeNumbers;
import dev.tricover.io.internal.text.XmlParsers;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * A first pass over a workbook's XML, for what fastexcel leaves out. That library verifies no
 * checksum, holds texts and rows of any size in memory, returns empty text for an index beyond the
 * shared strings, and does not report merged cells.
 */
final class WorkbookScan extends DefaultHandler2 {
  private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}[0-9]{1,7}");
  private static final Pattern RANGE = Pattern.compile(ADDRESS + "(:" + ADDRESS + ")?");
  private static final int MOST_COLUMNS = 1 << 14;

  private final String file;
  private final long allowed;
  private long unpacked;
  private long lastTag;
  private int depth;
  private int cellsInRow;

  /** Where the row or the shared string that is open began, or -1. */
  private long itemStart = -1;

  private boolean sharedCell;
  private final StringBuilder index = new StringBuilder();
  private long strings;
  private long largestIndex = -1;

  /** The entry of the zip that is being parsed. */
  private String entry = "";

  /** For each entry, its merged cells that span several rows. */
  private final Map<String, List<CellRangeAddress>> mergedRows = new HashMap<>();

  /** The file name of each sheet, by its relationship id. */
  private final Map<String, String> entries = new HashMap<>();

  boolean hasStyles;
  boolean hasIsoDates;

  /** Whether the file asks for recalculation, as from a writer that evaluates no formulas. */
  boolean lacksResults;

  private WorkbookScan(String file, long packedBytes) {
    this.file = file;
    this.allowed = Limits.unpackedWorkbook(packedBytes);
  }

  static WorkbookScan of(String file, CheckedZip zip, long packedBytes, Progress progress)
      throws IOException, SAXException {
    WorkbookScan scan = new WorkbookScan(file, packedBytes);
    XMLReader parser = XmlParsers.confined(scan);
    for (String entry : zip.names()) {
      if (entry.endsWith(".xml") || entry.endsWith(".rels")) {
        scan.entry = entry;
        try (InputStream in = zip.open(entry)) {
          parser.parse(new InputSource(scan.bounded(in, progress)));
        }
      }
    }
    if (scan.largestIndex >= scan.strings) {
      throw new SAXException("a cell's text is missing");
    }
    return scan;
  }

  /** Returns the merged cells that span several rows, in the sheet with this id. */
  List<CellRangeAddress> mergedRows(String sheetId) {
    return mergedRows.getOrDefault(entries.getOrDefault(sheetId, ""), List.of());
  }

  @Override
  public void startElement(String uri, String localName, String qualified, Attributes tag)
      throws SAXException {
    lastTag = unpacked;
    if (++depth > Limits.NESTING) {
      throw new SAXException("elements nest deeper than the limit of " + Limits.NESTING);
    }
    switch (XmlParsers.localName(qualified)) {
      case "styleSheet" -> hasStyles = true;
      case "calcPr" ->
          lacksResults =
              List.of("1", "true").contains(String.valueOf(tag.getValue("fullCalcOnLoad")));
      case "mergeCell" -> addMerge(String.valueOf(tag.getValue("ref")));
      case "Relationship" -> addSheet(tag);
      case "row", "si" -> {
        strings += XmlParsers.localName(qualified).equals("si") ? 1 : 0;
        itemStart = unpacked;
        cellsInRow = 0;
      }
      case "c" -> {
        String address = tag.getValue("r");
        if (itemStart >= 0
            && (++cellsInRow > MOST_COLUMNS
                || (address != null && !ADDRESS.matcher(address).matches()))) {
          throw new SAXException("a cell lies outside the sheet");
        }
        hasIsoDates |= "d".equals(tag.getValue("t"));
        sharedCell = itemStart >= 0 && "s".equals(tag.getValue("t"));
      }
      default -> index.setLength(0);
    }
  }

  @Override
  public void endElement(String uri, String localName, String qualified) {
    depth--;
    String name = XmlParsers.localName(qualified);
    if (sharedCell && name.equals("v") && !index.isEmpty()) {
      long place = WholeNumbers.value(index.toString());
      largestIndex = Math.max(largestIndex, place < 0 ? Long.MAX_VALUE : place);
    }
    sharedCell &= !name.equals("c");
    itemStart = name.equals("row") || name.equals("si") ? -1 : itemStart;
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    index.append(characters, start, sharedCell ? length : 0);
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) throws SAXException {
    throw new SAXException("its XML has a DTD");
  }

  private void addMerge(String cells) throws SAXException {
    if (!RANGE.matcher(cells).matches()) {
      throw new SAXException("merged cells lie outside the sheet");
    }
    CellRangeAddress range = CellRangeAddress.valueOf(cells);
    if (range.getLastRow() > range.getFirstRow()) {
      mergedRows.computeIfAbsent(fileName(entry), unused -> new ArrayList<>()).add(range);
    }
  }

  private void addSheet(Attributes relationship) {
    if (String.valueOf(relationship.getValue("Type")).endsWith("/worksheet")) {
      entries.put(
          String.valueOf(relationship.getValue("Id")),
          fileName(String.valueOf(relationship.getValue("Target"))));
    }
  }

  /** Sheets lie in one folder, which writers name in several ways. */
  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
  }

  private InputStream bounded(InputStream in, Progress progress) {
    return new BlockStream() {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        progress.advance(0);
        int read = in.read(into, offset, length);
        unpacked += Math.max(0, read);
        if (unpacked > allowed) {
          throw Messages.refusal(
              file,
              "the workbook unpacks to over 100 times its size, which is the limit. Save the sheet as CSV.");
        } else if (unpacked - (itemStart < 0 ? lastTag : itemStart) > Limits.ROW_BYTES) {
          throw Messages.refusal(file, BadRow.tooLarge("a row or a text of the workbook").reason());
        }
        return read;
      }
    };
  }
}
