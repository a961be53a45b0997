package dev.tricover.io.internal.read;

import java.io.IOException;

/** Reads the one input that it was made for, to its end. */
public interface FormatReader {
  /** Adds the input's edges and notes to the reading, or refuses the input. */
  void read(Reading reading) throws IOException;
}
