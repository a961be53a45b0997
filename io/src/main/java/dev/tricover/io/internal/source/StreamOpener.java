package dev.tricover.io.internal.source;

import java.io.IOException;
import java.io.InputStream;

/** Opens a stream when it is needed. */
public interface StreamOpener {
  InputStream open() throws IOException;
}
