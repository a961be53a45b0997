package dev.tricover.io.internal.array;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.array.SparseArray.Packing;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.source.StreamOpener;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Lists the variables of a MAT-file of level 5. The file is a sequence of elements, each a type, a
 * size and its bytes. A variable is an element, perhaps compressed, that holds further ones: its
 * class, its dimensions, its name and its content. What lies in a structure or a cell is named as
 * MATLAB would index it: {@code Problem.A}, or <code>nets{2}</code>.
 */
final class MatFile {
  private static final int HEADER_BYTES = 128;
  private static final int SUBSYSTEM_OFFSET = 116;
  private static final int TAG_BYTES = 8;
  private static final int MOST_ARRAYS = 10_000;
  private static final int MOST_NAME_LENGTH = 200;

  // The types of elements. For those of numbers, NumPy's letter and the size stand at their index.
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final String KINDS = " iuiuiuf f  iu";
  private static final String SIZES = " 1122444 8  88";

  // The classes of arrays, and their flags.
  private static final int CELL = 1;
  private static final int STRUCTURE = 2;
  private static final int SPARSE = 5;
  private static final int LAST_NUMERIC = 15;
  private static final int OPAQUE = 17;
  private static final int LOGICAL = 0x200;
  private static final int COMPLEX = 0x800;

  /** An element, whose bytes lie from {@code start} on and whose padding ends at {@code next}. */
  private record Element(int type, long start, long size, long next) {}

  /** A cell array, which has no {@code fields}, or a structure. Its arrays end at {@code end}. */
  private static final class Container {
    final String name;
    final List<String> fields;
    final boolean single;
    final long end;
    private long taken;

    Container(String name, List<String> fields, boolean single, long end) {
      this.name = name;
      this.fields = fields;
      this.single = single;
      this.end = end;
    }

    /** Each element of a structure has an array for every field. */
    boolean hasNext(long position) {
      return position < end || (!fields.isEmpty() && taken % fields.size() != 0);
    }

    String nextName() {
      long index = taken++;
      if (fields.isEmpty()) {
        return name + "{" + (index + 1) + "}";
      }
      String element = single ? "" : "(" + (index / fields.size() + 1) + ")";
      return name + element + "." + fields.get((int) (index % fields.size()));
    }
  }

  /** The containers being walked, the innermost first. Recursion could overflow the stack. */
  private final Deque<Container> open = new ArrayDeque<>();

  private final StreamOpener origin;
  private final Input in;
  private final ByteOrder order;
  private final Map<String, StoredArray> found;

  private MatFile(
      StreamOpener origin, InputStream in, ByteOrder order, Map<String, StoredArray> found) {
    this.origin = origin;
    this.in = new Input("", new BufferedInputStream(in));
    this.order = order;
    this.found = found;
  }

  /** Returns the variables of a file of {@code size} bytes, by name. */
  static Map<String, StoredArray> variables(StreamOpener file, long size)
      throws IOException, BadRow {
    Map<String, StoredArray> found = new LinkedHashMap<>();
    try (InputStream in = file.open()) {
      ByteBuffer header = read(in, HEADER_BYTES);
      ByteOrder order =
          header.get(HEADER_BYTES - 1) == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      for (long at = HEADER_BYTES; at < size; ) {
        ByteBuffer tag = read(in, TAG_BYTES).order(order);
        long bytes = Integer.toUnsignedLong(tag.getInt(Integer.BYTES));
        if (at + TAG_BYTES + bytes > size) {
          throw new EOFException();
        } else if (at != header.order(order).getLong(SUBSYSTEM_OFFSET)) {
          list(file, at, tag.getInt(0) == COMPRESSED, order, found);
        }
        in.skipNBytes(bytes);
        at += TAG_BYTES + bytes;
      }
    } catch (EOFException | ZipException e) {
      throw damaged();
    }
    return found;
  }

  /** Lists the arrays of the variable whose tag is at byte {@code at} of the file. */
  private static void list(
      StreamOpener file,
      long at,
      boolean compressed,
      ByteOrder order,
      Map<String, StoredArray> found)
      throws IOException, BadRow {
    StreamOpener variable =
        () -> {
          InputStream in = file.open();
          in.skipNBytes(compressed ? at + TAG_BYTES : at);
          return compressed ? new InflaterInputStream(new BufferedInputStream(in)) : in;
        };
    try (InputStream in = variable.open()) {
      MatFile walk = new MatFile(variable, in, order, found);
      walk.variable();
      // Reaching the end checks the checksum.
      if (compressed && walk.in.readNBytes(TAG_BYTES).length == TAG_BYTES) {
        throw damaged();
      }
    }
  }

  private void variable() throws IOException, BadRow {
    array(null, Long.MAX_VALUE);
    while (!open.isEmpty()) {
      Container inner = open.element();
      if (inner.hasNext(in.position())) {
        array(inner.nextName(), inner.end);
      } else {
        in.skipNBytes(open.pop().end - in.position());
      }
    }
  }

  /**
   * Reads the array that ends by {@code limit}, or enters it if it is a container. A top-level
   * variable has no {@code path}.
   */
  private void array(@Nullable String path, long limit) throws IOException, BadRow {
    Element array = element(limit);
    long end = array.start() + array.size();
    int depth = open.size();
    if (array.type() != MATRIX) {
      throw damaged();
    } else if (depth >= Limits.NESTING) {
      throw new BadRow("cells or structures nest deeper than the limit of " + Limits.NESTING + ".");
    } else if (array.size() > 0) {
      int flags = integers(end)[0];
      int[] sides = (flags & 0xff) == OPAQUE ? new int[2] : integers(end);
      String own = text(bytes(end));
      content(Messages.printable(path == null ? own : path, MOST_NAME_LENGTH), flags, sides, end);
    }
    if (open.size() == depth) {
      in.skipNBytes(end - in.position());
    }
  }

  private void content(String name, int flags, int[] sides, long end) throws IOException, BadRow {
    int kind = flags & 0xff;
    if (kind == CELL) {
      open.push(new Container(name, List.of(), false, end));
    } else if (kind == STRUCTURE) {
      structure(name, Arrays.stream(sides).allMatch(side -> side == 1), end);
    } else if (kind < SPARSE || kind > LAST_NUMERIC) {
      add(
          name,
          new StoredArray.Unusable(
              "text or an object, and no matrix. For a graph object G, save A = adjacency(G); for a table, use writetable."));
    } else if (sides.length != 2 && (sides.length != 3 || kind == SPARSE)) {
      add(name, StoredArray.Unusable.ofDimensions(sides.length));
    } else if (Arrays.stream(sides).anyMatch(side -> side < 0)) {
      throw damaged();
    } else if (kind == SPARSE) {
      StoredVector rows = vector(element(end));
      StoredVector starts = vector(element(end));
      Element cells = element(end);
      // MATLAB stores true as one byte, though it tags it as a double.
      boolean bytes = (flags & LOGICAL) != 0 && cells.size() <= rows.length();
      StoredVector values =
          vector(bytes ? new Element(2, cells.start(), cells.size(), cells.next()) : cells);
      StoredVector all = complete(values, flags, end);
      add(name, new SparseArray(sides[0], sides[1], Packing.CSC, starts, rows, all, 1, 1));
    } else {
      StoredVector values = complete(vector(element(end)), flags, end);
      if ((double) values.length()
          != Arrays.stream(sides).asDoubleStream().reduce(1, (a, b) -> a * b)) {
        throw damaged();
      }
      List<Long> shape = Arrays.stream(sides).asLongStream().boxed().toList();
      add(
          name,
          sides.length == 3
              ? new StoredArray.Stack(shape, true, values)
              : new DenseArray(sides[0], sides[1], true, values));
    }
  }

  private void structure(String name, boolean single, long end) throws IOException, BadRow {
    int width = integers(end)[0];
    byte[] names = bytes(end);
    List<String> fields = new ArrayList<>();
    for (int at = 0; width > 0 && width <= names.length - at; at += width) {
      fields.add(text(Arrays.copyOfRange(names, at, at + width)));
    }
    if (!fields.isEmpty()) {
      open.push(new Container(name, fields, single, end));
    }
  }

  private void add(String name, StoredArray array) throws BadRow {
    if (array.hasRowsAndColumns()) {
      if (found.size() >= 2 * MOST_ARRAYS) {
        throw new BadRow(
            "the file holds over " + MOST_ARRAYS + " matrices. Save the one to count on its own.");
      }
      found.put(name, array);
    } else if (found.size() < MOST_ARRAYS) {
      // A cell of a million names must not crowd out the matrix that follows it.
      found.put(name, array);
    }
  }

  private StoredVector complete(StoredVector real, int flags, long end) throws IOException, BadRow {
    return (flags & COMPLEX) == 0 ? real : real.withImaginary(vector(element(end)));
  }

  /** Passes over an element of numbers, and returns where they lie. */
  private StoredVector vector(Element element) throws IOException, BadRow {
    int type = element.type();
    if (type >= KINDS.length() || KINDS.charAt(type) == ' ') {
      throw damaged();
    }
    in.skipNBytes(element.next() - in.position());
    int size = SIZES.charAt(type) - '0';
    long length = element.size() / size;
    return new StoredVector(origin, element.start(), length, KINDS.charAt(type), size, order, null);
  }

  private int[] integers(long end) throws IOException, BadRow {
    ByteBuffer bytes = ByteBuffer.wrap(bytes(end)).order(order);
    int[] integers = new int[bytes.capacity() / Integer.BYTES];
    if (integers.length == 0) {
      throw damaged();
    }
    bytes.asIntBuffer().get(integers);
    return integers;
  }

  private byte[] bytes(long end) throws IOException, BadRow {
    Element element = element(end);
    if (element.size() > 4L * Limits.NAME_BYTES) {
      throw damaged();
    }
    byte[] bytes = read(in, (int) element.size()).array();
    in.skipNBytes(element.next() - in.position());
    return bytes;
  }

  /** Reads a tag. An element of up to four bytes packs its type and size into half of one. */
  private Element element(long end) throws IOException, BadRow {
    int word = read(in, Integer.BYTES).order(order).getInt();
    boolean small = word >>> 16 != 0;
    long size =
        small ? word >>> 16 : Integer.toUnsignedLong(read(in, Integer.BYTES).order(order).getInt());
    long start = in.position();
    if (start + size > end || (small && size > Integer.BYTES)) {
      throw damaged();
    }
    long padded = small ? Integer.BYTES : (size + TAG_BYTES - 1) / TAG_BYTES * TAG_BYTES;
    return new Element(word & 0xffff, start, size, Math.min(end, start + padded));
  }

  private static ByteBuffer read(InputStream in, int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes);
  }

  private static String text(byte[] bytes) {
    return new String(bytes, UTF_8).replace("\0", "");
  }

  private static BadRow damaged() {
    return new BadRow("the MATLAB file is damaged or cut short. Get the file again.");
  }
}
