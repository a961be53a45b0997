package dev.tricover.io.internal.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.source.StreamOpener;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The header of one .npy file: a Python dictionary with a type, an order and a shape. It is only
 * matched as text, and nothing is ever unpickled.
 *
 * @param values null if the type is not one of numbers or text
 */
record NpyFile(String type, List<Long> shape, boolean byColumn, @Nullable StoredVector values) {
  private static final int MAGIC_BYTES = 6;
  private static final int MOST_HEADER_BYTES = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*(?:['\"]([^'\"]*+)|\\[)");
  private static final Pattern ORDER =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([0-9L, ]*+)\\)");
  private static final Pattern READABLE =
      Pattern.compile("[<>|=](?:b1|[iu][1248]|f[248]|c8|c16|[SU][1-9][0-9]{0,3})");

  /** Reads the header of a file of {@code size} bytes, and checks that the shape fits that size. */
  static NpyFile of(StreamOpener origin, long size) throws IOException, BadRow {
    try (InputStream in = origin.open()) {
      ByteBuffer start = ByteBuffer.allocate(12).order(ByteOrder.LITTLE_ENDIAN);
      int offset = in.readNBytes(start.array(), 0, 10);
      offset += start.get(MAGIC_BYTES) > 1 ? in.readNBytes(start.array(), offset, 2) : 0;
      int length = start.getInt(8);
      if (length < 0 || length > MOST_HEADER_BYTES || offset + length > size) {
        throw damaged();
      }
      String header = new String(in.readNBytes(length), ISO_8859_1);
      return parse(header, origin, offset + length, size);
    }
  }

  private static NpyFile parse(String header, StreamOpener origin, int offset, long size)
      throws BadRow {
    Matcher descr = TYPE.matcher(header);
    Matcher order = ORDER.matcher(header);
    Matcher sides = SHAPE.matcher(header);
    if (!descr.find() || !order.find() || !sides.find()) {
      throw damaged();
    }
    List<Long> shape = new ArrayList<>();
    double count = 1;
    for (String side : sides.group(1).split("[L, ]+", -1)) {
      if (side.length() > 18) {
        throw damaged();
      } else if (!side.isEmpty()) {
        shape.add(Long.parseLong(side));
        count *= Double.parseDouble(side);
      }
    }
    String type = Objects.requireNonNullElse(descr.group(1), "records");
    if (!READABLE.matcher(type).matches()) {
      return new NpyFile(type, shape, false, null);
    }
    char kind = type.charAt(1);
    int bytes = Integer.parseInt(type.substring(2)) * (kind == 'U' ? Integer.BYTES : 1);
    if (count * bytes < (double) (size - offset)) {
      throw new BadRow("more data follows the array. Save each array in a file of its own.");
    } else if (count * bytes != (double) (size - offset)) {
      throw new BadRow(
          "an array of shape "
              + Messages.printable(shape.toString(), 60)
              + " is declared, but only "
              + (size - offset) / bytes
              + " values follow, so the file is cut short or damaged.");
    }
    ByteOrder endian = type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    StoredVector values = new StoredVector(origin, offset, (long) count, kind, bytes, endian, null);
    return new NpyFile(type, shape, order.group(1).equals("True"), values);
  }

  StoredArray array() {
    if (values != null && shape.size() == 1) {
      return new DenseArray(shape.get(0), 1, false, values);
    } else if (values != null && shape.size() == 3) {
      return new StoredArray.Stack(shape, byColumn, values);
    } else if (values != null) {
      return shape.size() == 2
          ? new DenseArray(shape.get(0), shape.get(1), byColumn, values)
          : StoredArray.Unusable.ofDimensions(shape.size());
    }
    return new StoredArray.Unusable(
        type.contains("O")
            ? "made of pickled Python objects, which could run code and are never loaded. Save an array of numbers or strings, or a sparse matrix with scipy.sparse.save_npz."
            : "of the type "
                + Messages.quote(type)
                + ". Save a plain array of numbers or strings.");
  }

  private static BadRow damaged() {
    return new BadRow("the header of a NumPy array is damaged or cut short.");
  }
}
