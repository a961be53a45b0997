package dev.tricover.io.internal.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.source.CheckedZip;
import dev.tricover.io.internal.source.Progress;
import dev.tricover.io.internal.source.UnreadableException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.xml.sax.SAXException;

/** An open .xlsx file. */
final class Workbook implements Closeable {
  /** Work with the library, which reports damage with many kinds of exception. */
  interface LibraryCall<T> {
    T run() throws IOException, SAXException;
  }

  private final String name;
  private final WorkbookScan scan;
  private final ReadableWorkbook book;

  /** Opens the {@code file} that {@code zip} lists, which messages call {@code name}. */
  Workbook(String name, File file, CheckedZip zip, Progress progress) throws IOException {
    this.name = name;
    this.scan = guarded(name, () -> WorkbookScan.of(name, zip, file.length(), progress));

    ReadingOptions options = new ReadingOptions(scan.hasStyles, false);
    this.book =
        guarded(
            name,
            () ->
                scan.hasIsoDates
                    ? new ReadableWorkbook(datesAsText(zip), options)
                    : new ReadableWorkbook(file, options));
  }

  /** The library knows no cells of type d, so it gets a copy in which their ISO dates are text. */
  private static InputStream datesAsText(CheckedZip zip) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    Pattern type = Pattern.compile("^(<(?:\\w+:)?c(?=\\s)[^>]*\\st=.)d\\b");
    try (ZipOutputStream out = new ZipOutputStream(copy);
        Writer text = new OutputStreamWriter(out, ISO_8859_1)) {
      for (String entry : zip.names()) {
        if (entry.endsWith(".xml") || entry.endsWith(".rels")) {
          out.putNextEntry(new ZipEntry(entry));
          try (Scanner tags = new Scanner(zip.open(entry), ISO_8859_1).useDelimiter("(?=<)")) {
            while (tags.hasNext()) {
              text.write(type.matcher(tags.next()).replaceFirst("$1str"));
            }
          }
          text.flush();
        }
      }
    }
    return new ByteArrayInputStream(copy.toByteArray());
  }

  /** Returns the names of all sheets, in order. */
  List<String> sheets() {
    return book.getSheets().map(sheet -> String.valueOf(sheet.getName())).toList();
  }

  boolean isVisible(int sheet) {
    return sheet(sheet).getVisibility() == SheetVisibility.VISIBLE;
  }

  /** Starts on the rows of a sheet, which end with the workbook. */
  SheetRows rows(int sheet) throws IOException {
    return guarded(
        name,
        () ->
            new SheetRows(
                name,
                sheet(sheet).openStream().iterator(),
                new MergedCells(scan.mergedRows(sheet(sheet).getId())),
                book.isDate1904(),
                scan.lacksResults));
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  static <T> T guarded(String name, LibraryCall<T> call) throws IOException {
    try {
      return call.run();
    } catch (Refusal | UnreadableException | CancellationException e) {
      throw e;
    } catch (IOException | SAXException | RuntimeException e) {
      throw Messages.refusal(
          name,
          "the workbook is damaged, or in a rare form such as Strict Open XML"
              + Messages.ownDetail(e)
              + ". Open it, and save it as an ordinary .xlsx or as CSV.");
    }
  }

  private Sheet sheet(int index) {
    return book.getSheet(index).orElseThrow();
  }
}
