package dev.tricover.io.internal.parquet;

import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.read.FormatReader;
import dev.tricover.io.internal.read.Reading;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.source.Spool;
import java.io.IOException;
import java.io.RandomAccessFile;

/** Reads a Parquet table on this machine. */
public record ParquetReader(Input input) implements FormatReader {

  @Override
  public void read(Reading reading) throws IOException {
    if (!input.has(0, "PAR1")) {
      throw Messages.refusal(
          input.name(), "this is not a Parquet file, or it is an encrypted one.");
    }
    try (Spool spool = reading.spool(input);
        RandomAccessFile file = new RandomAccessFile(spool.file(), "r")) {
      new ParquetTable(input.name(), new LocalFile(file, file.length()))
          .read(reading, bytes -> reading.progress().advance(input.file() == null ? 0 : bytes));
    }
  }

  private record LocalFile(RandomAccessFile file, long size) implements SeekableFile {
    @Override
    public void read(long position, byte[] into, int offset, int length) throws IOException {
      file.seek(position);
      file.readFully(into, offset, length);
    }
  }
}
