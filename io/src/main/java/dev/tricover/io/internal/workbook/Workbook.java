package dev.tricover.io.internal.workbook;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.source.Progress;
import dev.tricover.io.internal.source.UnreadableException;
import dev.tricover.io.internal.source.ZipPackage;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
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
  private final WorkbookClaims claims;
  private final ReadableWorkbook book;

  /** Opens the {@code file} that {@code zip} lists, which messages call {@code name}. */
  Workbook(String name, File file, ZipPackage zip, Progress progress) throws IOException {
    this.name = name;
    WorkbookClaims checked =
        guarded(name, () -> WorkbookClaims.check(name, zip, file.length(), progress));
    this.claims = checked;
    this.book =
        guarded(
            name, () -> new ReadableWorkbook(file, new ReadingOptions(checked.hasStyles, false)));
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
                new MergedCells(claims.mergedRows(sheet(sheet).getId())),
                book.isDate1904(),
                claims.lacksResults));
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  static <T> T guarded(String name, LibraryCall<T> job) throws IOException {
    try {
      return job.run();
    } catch (Refusal | UnreadableException | CancellationException e) {
      throw e;
    } catch (IOException | SAXException | RuntimeException e) {
      throw Messages.refusal(
          name,
          "the workbook is damaged, or in a rare form such as Strict Open XML ("
              + Messages.detail(e)
              + "). Open it, and save it as an ordinary .xlsx or as CSV.");
    }
  }

  private Sheet sheet(int index) {
    return book.getSheet(index).orElseThrow();
  }
}
