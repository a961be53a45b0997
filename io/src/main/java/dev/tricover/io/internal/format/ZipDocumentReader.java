package dev.tricover.io.internal.format;

import dev.tricover.io.Format;
import dev.tricover.io.internal.array.ArrayReader;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.CheckedZip;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.source.Spool;
import dev.tricover.io.internal.workbook.SheetReader;
import java.io.IOException;

/** Reads a zip file that is one document: a workbook, or else NumPy's .npz. */
record ZipDocumentReader(Input input) implements FormatReader {
  @Override
  public void read(Reading reading) throws IOException {
    try (Spool spool = reading.spool(input);
        CheckedZip zip = new CheckedZip(spool.file(), input.name())) {
      reading.tables().explanation().format = zip.isWorkbook() ? Format.XLSX : Format.NUMPY;
      if (zip.isWorkbook()) {
        SheetReader.read(input.name(), spool.file(), zip, reading);
      } else {
        ArrayReader.read(input.name(), zip, reading);
      }
    }
  }
}
