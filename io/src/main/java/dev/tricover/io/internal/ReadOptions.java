package dev.tricover.io.internal;

import dev.tricover.io.Format;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the user overruled; null means "detect it".
 *
 * @param encoding the name of a charset
 * @param source the name or the number, from 1, of a column
 * @param target as {@code source}
 */
public record ReadOptions(
    @Nullable Format format,
    @Nullable String encoding,
    @Nullable Character separator,
    @Nullable Boolean header,
    @Nullable String source,
    @Nullable String target)
    implements Serializable {
  public static final ReadOptions DETECT = new ReadOptions(null, null, null, null, null, null);

  public ReadOptions withFormat(Format value) {
    return new ReadOptions(value, encoding, separator, header, source, target);
  }

  public ReadOptions withEncoding(String value) {
    return new ReadOptions(format, value, separator, header, source, target);
  }

  public ReadOptions withSeparator(char value) {
    return new ReadOptions(format, encoding, value, header, source, target);
  }

  public ReadOptions withHeader(boolean value) {
    return new ReadOptions(format, encoding, separator, value, source, target);
  }

  public ReadOptions withSource(String value) {
    return new ReadOptions(format, encoding, separator, header, value, target);
  }

  public ReadOptions withTarget(String value) {
    return new ReadOptions(format, encoding, separator, header, source, value);
  }

  /** Returns whether the user named an endpoint column. */
  public boolean namesColumns() {
    return source != null || target != null;
  }
}
