package dev.tricover.spark.internal.round;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import org.apache.spark.serializer.DeserializationStream;
import org.apache.spark.serializer.SerializationStream;
import org.apache.spark.serializer.Serializer;
import org.apache.spark.serializer.SerializerInstance;
import scala.reflect.ClassTag;

/**
 * Writes a shuffle's records as a length and a block. The key only chooses the partition, so it is
 * left out. Java's serialisation would add 100 bytes for each pair of sender and receiver.
 */
final class BlockSerializer extends Serializer implements Serializable {
  private static final long serialVersionUID = 1;

  @Override
  public SerializerInstance newInstance() {
    return new Instance();
  }

  /** Lets Spark sort the records as bytes, which is its fast way with many receivers. */
  @Override
  public boolean supportsRelocationOfSerializedObjects() {
    return true;
  }

  /** A shuffle uses only the streams. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  private static final class Instance extends SerializerInstance {
    @Override
    public SerializationStream serializeStream(OutputStream out) {
      return new Writer(new DataOutputStream(out));
    }

    @Override
    public DeserializationStream deserializeStream(InputStream in) {
      return new Reader(new DataInputStream(in));
    }

    @Override
    public <T> ByteBuffer serialize(T value, ClassTag<T> type) {
      throw new UnsupportedOperationException();
    }

    @Override
    public <T> T deserialize(ByteBuffer bytes, ClassTag<T> type) {
      throw new UnsupportedOperationException();
    }

    @Override
    public <T> T deserialize(ByteBuffer bytes, ClassLoader loader, ClassTag<T> type) {
      throw new UnsupportedOperationException();
    }
  }

  private static final class Writer extends SerializationStream {
    private final DataOutputStream out;

    Writer(DataOutputStream out) {
      this.out = out;
    }

    @Override
    public <T> SerializationStream writeKey(T key, ClassTag<T> type) {
      return this;
    }

    @Override
    public <T> SerializationStream writeObject(T value, ClassTag<T> type) {
      byte[] block = (byte[]) value;
      try {
        out.writeInt(block.length);
        out.write(block);
        return this;
      } catch (IOException e) {
        throw undeclared(e);
      }
    }

    @Override
    public void flush() {
      try {
        out.flush();
      } catch (IOException e) {
        throw undeclared(e);
      }
    }

    @Override
    public void close() {
      try {
        out.close();
      } catch (IOException e) {
        throw undeclared(e);
      }
    }
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static final class Reader extends DeserializationStream {
    private final DataInputStream in;

    Reader(DataInputStream in) {
      this.in = in;
    }

    @Override
    public <T> T readKey(ClassTag<T> type) {
      return (T) Integer.valueOf(0);
    }

    @Override
    public <T> T readObject(ClassTag<T> type) {
      try {
        int first = in.readUnsignedByte();
        return (T) readRest(first);
      } catch (IOException e) {
        throw undeclared(e);
      }
    }

    /** Spark takes an {@link EOFException} for the proper end, so none may leave a record. */
    private byte[] readRest(int first) throws IOException {
      try {
        byte[] block = new byte[first << 24 | in.readUnsignedByte() << 16 | in.readUnsignedShort()];
        in.readFully(block);
        return block;
      } catch (EOFException e) {
        throw new IOException("a message between Spark's tasks was cut short.", e);
      }
    }

    @Override
    public void close() {
      try {
        in.close();
      } catch (IOException e) {
        throw undeclared(e);
      }
    }
  }

  /** Throws the exception as it is. Spark's methods catch such types without declaring them. */
  @SuppressWarnings("unchecked")
  private static <E extends Exception> RuntimeException undeclared(IOException e) throws E {
    throw (E) e;
  }
}
