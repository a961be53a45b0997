package dev.tricover.spark.internal.input;

import dev.tricover.spark.internal.pack.BitReader;
import dev.tricover.spark.internal.pack.BitWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * Sorted names that one batch asks one worker to number. Each omits the prefix that it shares with
 * the one before.
 */
record NameBlock(int sender, List<String> names) {
  private static final int HEADER = 0;
  private static final int SHARED = 1;
  private static final int REST = 2;
  private static final int ASCII_BITS = 7;

  byte[] pack() {
    BitWriter out = new BitWriter();
    out.number(HEADER, sender);
    out.number(HEADER, names.size());
    String previous = "";
    for (String name : names) {
      int shared = sharedPrefix(previous, name);
      out.number(SHARED, shared);
      out.number(REST, name.length() - shared);
      for (int i = shared; i < name.length(); i++) {
        boolean ascii = name.charAt(i) >>> ASCII_BITS == 0;
        out.flag(ascii);
        out.bits(name.charAt(i), ascii ? ASCII_BITS : Character.SIZE);
      }
      previous = name;
    }
    return out.toBytes();
  }

  static NameBlock unpack(byte[] block) {
    BitReader in = new BitReader(block);
    int sender = in.count(HEADER);
    List<String> names = new ArrayList<>();
    StringBuilder name = new StringBuilder();
    for (int left = in.count(HEADER); left > 0; left--) {
      name.setLength(in.count(SHARED));
      for (int rest = in.count(REST); rest > 0; rest--) {
        name.append((char) in.bits(in.flag() ? ASCII_BITS : Character.SIZE));
      }
      names.add(name.toString());
    }
    return new NameBlock(sender, names);
  }

  private static int sharedPrefix(String a, String b) {
    int shared = 0;
    while (shared < Math.min(a.length(), b.length()) && a.charAt(shared) == b.charAt(shared)) {
      shared++;
    }
    return shared;
  }
}
