package dev.tricover.analysis.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.text.Numerals;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Many texts in one array of UTF-8, with a NUL after each. */
final class PackedTexts {
  private PackedTexts() {}

  static List<String> unpack(byte[] packed) {
    List<String> texts = new ArrayList<>();
    for (int from = 0, at = 0; at < packed.length; at++) {
      if (packed[at] == 0) {
        texts.add(new String(packed, from, at - from, UTF_8));
        from = at + 1;
      }
    }
    return texts;
  }

  /** Reads each keyword, followed by the number of its values and then by those. */
  static Map<String, List<String>> keywords(byte[] packed) {
    List<String> words = unpack(packed);
    Map<String, List<String>> keywords = new HashMap<>();
    for (int at = 0, end; at < words.size(); at = end) {
      end = at + 2 + Integer.parseInt(words.get(at + 1));
      keywords.put(words.get(at), words.subList(at + 2, end));
    }
    return keywords;
  }

  /** Returns the texts as an array of longs if each is a plain number, and else packed. */
  static Object numbersOrPacked(int count, IntFunction<String> text) {
    long[] numbers = new long[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = Numerals.plain(text.apply(i));
      if (numbers[i] == Numerals.NONE) {
        return pack(count, text);
      }
    }
    return numbers;
  }

  static byte[] pack(List<String> texts) {
    return pack(texts.size(), texts::get);
  }

  private static byte[] pack(int count, IntFunction<String> text) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (int i = 0; i < count; i++) {
      packed.writeBytes(text.apply(i).getBytes(UTF_8));
      packed.write(0);
    }
    return packed.toByteArray();
  }
}
