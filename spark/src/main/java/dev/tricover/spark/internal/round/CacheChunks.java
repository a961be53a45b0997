package dev.tricover.spark.internal.round;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;

/**
 * The form in which a partition of large values is cached. A sole value stays as it is, and several
 * become small chunks of bytes. Spark measures only every 16th element that it caches, and its
 * streams hold on to the last 100, so it could not spill large ones in time.
 */
public final class CacheChunks {
  private static final int CHUNK_BYTES = 1 << 17;

  private CacheChunks() {}

  /** Returns the elements to cache for one value or more. */
  static Iterator<Object> store(Iterator<? extends Serializable> values) {
    Serializable first = values.next();
    return values.hasNext()
        ? new Chunks(SerializationUtils.serialize(first), values)
        : List.<Object>of(first).iterator();
  }

  /** Returns the values of cached elements, one at a time. */
  static <T> Iterator<T> load(Iterator<Object> elements, Class<T> type) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return elements.hasNext();
      }

      @Override
      public T next() {
        Object element = elements.next();
        if (type.isInstance(element)) {
          return type.cast(element);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (byte[] chunk = (byte[]) element; ; chunk = (byte[]) elements.next()) {
          bytes.writeBytes(chunk);
          if (chunk.length < CHUNK_BYTES) {
            return fromBytes(bytes.toByteArray(), type);
          }
        }
      }
    };
  }

  /** Reads a serialised value. Commons Lang would look for its class among Spark's jars only. */
  public static <T> T fromBytes(byte[] bytes, Class<T> type) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("a cached value cannot be read back", e);
    }
  }

  /** A value's last chunk is shorter than the others, and may be empty. */
  private static final class Chunks implements Iterator<Object> {
    private final Iterator<? extends Serializable> rest;
    private byte[] bytes;
    private int position;

    Chunks(byte[] first, Iterator<? extends Serializable> rest) {
      this.bytes = first;
      this.rest = rest;
    }

    @Override
    public boolean hasNext() {
      return position <= bytes.length || rest.hasNext();
    }

    @Override
    public Object next() {
      if (position > bytes.length) {
        bytes = SerializationUtils.serialize(rest.next());
        position = 0;
      }
      int from = position;
      position += CHUNK_BYTES;
      return Arrays.copyOfRange(bytes, from, Math.min(bytes.length, position));
    }
  }
}
