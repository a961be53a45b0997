package dev.tricover.io.internal.text;

import dev.tricover.io.internal.message.BadRow;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a table that is not stored as text, such as a sheet. */
public interface CellRows {
  /** Returns the cells of the next row, or null from the end on. */
  @Nullable List<String> next() throws IOException, BadRow;
}
