package dev.tricover.io.internal.format;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.source.Input;

final class ParquetReader {
  static FormatReader of(Input input) throws GraphFormatException {
    throw Messages.refusal(input.name(), "Parquet is not read yet.");
  }
}
