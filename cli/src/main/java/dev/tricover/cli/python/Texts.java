package dev.tricover.cli.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Many texts in one array. */
public final class Texts {
  private Texts() {}

  public static List<String> unpack(byte[] packed) {
    List<String> texts = new ArrayList<>();
    for (int from = 0, at = 0; at < packed.length; at++) {
      if (packed[at] == 0) {
        texts.add(new String(packed, from, at - from, UTF_8));
        from = at + 1;
      }
    }
    return texts;
  }

  static byte[] pack(int count, IntFunction<String> text) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (int i = 0; i < count; i++) {
      packed.writeBytes(text.apply(i).getBytes(UTF_8));
      packed.write(0);
    }
    return packed.toByteArray();
  }
}
