package dev.tricover.io.internal.names;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.WholeNumbers;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Numbers vertices whose names are sparse numbers, huge numbers or text. */
record HashedIds(NameCodes codes, EntryPasses all, NameReview review) {

  /**
   * Numbers the vertices. Unless names are {@code verbatim}, 7 and 7.0 may be one vertex.
   *
   * @param onGrowth is told the share of the entries done, now and then while the tables grow
   */
  VertexNames renumber(boolean hasSmallNumbers, boolean verbatim, DoubleConsumer onGrowth)
      throws Refusal {
    if (hasSmallNumbers) {
      all.change(this::smallNumberInterner, onGrowth);
    }
    String[] spellings = verbatim ? null : wholeNumberSpellings();
    if (spellings == null) {
      return byFirstAppearance();
    }
    for (String spelling : spellings) {
      if (spelling != null && Numerals.plain(spelling) == Numerals.NONE) {
        return byValueOfAnySize(spellings);
      }
    }
    return byValue(spellings);
  }

  /** Returns a pass, for one thread, that gives the small numbers codes of the table too. */
  private EntryPasses.Pass smallNumberInterner() {
    NumberBatch batch = new NumberBatch(codes.numbers);
    return (ends, from, to) -> {
      for (int i = from; i < to; i++) {
        if (ends[i] >= 0) {
          batch.add(ends[i], ends, i);
        }
      }
      batch.resolve(ends);
      return 0;
    };
  }

  /** Returns the canonical name for each slot of text, or null unless all are whole numbers. */
  private @Nullable String @Nullable [] wholeNumberSpellings() throws Refusal {
    @Nullable String[] spellings = new String[codes.texts.slotLimit()];
    String lossy = null;
    for (int slot = 0; slot < spellings.length; slot++) {
      if (codes.texts.isUsed(slot)) {
        String name = new String(codes.texts.bytes(slot), ISO_8859_1);
        spellings[slot] = WholeNumbers.canonical(name);
        if (spellings[slot] == null) {
          return null;
        }
        // The least of them, as the order of the slots changes from run to run.
        if (WholeNumbers.hasLostDigits(name) && (lossy == null || name.compareTo(lossy) < 0)) {
          lossy = name;
        }
      }
    }
    if (lossy != null) {
      throw review.refusal(WholeNumbers.lostDigits(lossy));
    }
    return spellings;
  }

  private VertexNames byValue(@Nullable String[] spellings) {
    for (String spelling : spellings) {
      if (spelling != null) {
        codes.numbers.intern(Numerals.plain(spelling));
      }
    }
    long[] ids = codes.numbers.keys();
    Arrays.sort(ids);
    int[] vertexOfKey = new int[codes.keyLimit()];
    for (int vertex = 0; vertex < ids.length; vertex++) {
      vertexOfKey[keyOf(ids[vertex])] = vertex;
    }
    for (int slot = 0; slot < spellings.length; slot++) {
      String spelling = spellings[slot];
      if (spelling != null) {
        vertexOfKey[NameCodes.textKey(slot)] = vertexOfKey[keyOf(Numerals.plain(spelling))];
      }
    }
    replaceCodes(vertexOfKey);
    return new NumberNames(ids);
  }

  private VertexNames byValueOfAnySize(@Nullable String[] spellings) {
    record Keyed(String name, int key) {}
    List<Keyed> keyed = new ArrayList<>();
    for (long id : codes.numbers.keys()) {
      keyed.add(new Keyed(Long.toString(id), keyOf(id)));
    }
    for (int slot = 0; slot < spellings.length; slot++) {
      String spelling = spellings[slot];
      if (spelling != null) {
        keyed.add(new Keyed(spelling, NameCodes.textKey(slot)));
      }
    }
    keyed.sort((a, b) -> WholeNumbers.compare(a.name(), b.name()));
    List<String> names = new ArrayList<>();
    int[] vertexOfKey = new int[codes.keyLimit()];
    for (Keyed entry : keyed) {
      if (names.isEmpty() || !names.get(names.size() - 1).equals(entry.name())) {
        names.add(entry.name());
      }
      vertexOfKey[entry.key()] = names.size() - 1;
    }
    replaceCodes(vertexOfKey);
    return new SpelledNumberNames(names);
  }

  private VertexNames byFirstAppearance() throws Refusal {
    int[] vertexOfKey = all.rankByAppearance(codes.keyLimit());
    replaceCodes(vertexOfKey);
    int last = -1;
    for (int vertex : vertexOfKey) {
      last = Math.max(last, vertex);
    }
    int[] slotOfVertex = new int[last + 1];
    for (int slot = 0, limit = codes.texts.slotLimit(); slot < limit; slot++) {
      if (codes.texts.isUsed(slot)) {
        slotOfVertex[vertexOfKey[NameCodes.textKey(slot)]] = slot;
      }
    }
    for (long id : codes.numbers.keys()) {
      byte[] name = Long.toString(id).getBytes(UTF_8);
      slotOfVertex[vertexOfKey[keyOf(id)]] = codes.texts.intern(name, 0, name.length);
    }
    Charset charset = review.review(codes.texts, slotOfVertex);
    return new TextNames(codes.texts, slotOfVertex, charset);
  }

  private int keyOf(long id) {
    return NameCodes.numberKey(codes.numbers.find(id));
  }

  private void replaceCodes(int[] vertexOfKey) {
    all.change(
        (ends, from, to) -> {
          for (int i = from; i < to; i++) {
            ends[i] = vertexOfKey[~ends[i]];
          }
          return 0;
        });
  }
}
