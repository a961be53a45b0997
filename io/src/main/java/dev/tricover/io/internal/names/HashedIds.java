package dev.tricover.io.internal.names;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.Notes;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.WholeNumbers;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers vertices whose names are sparse numbers, huge numbers or text. */
final class HashedIds {
  private final NameCodes codes;
  private final Ends all;
  private final String input;
  private final Notes notes;
  private int appeared;

  HashedIds(NameCodes codes, Ends all, String input, Notes notes) {
    this.codes = codes;
    this.all = all;
    this.input = input;
    this.notes = notes;
  }

  VertexNames renumber(boolean hasSmallNumbers) throws GraphFormatException {
    if (hasSmallNumbers) {
      all.inParallelWithScratch(this::smallNumberInterner);
    }
    String[] spellings = wholeNumberSpellings();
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
  private Ends.Pass smallNumberInterner() {
    NameBatch batch = new NameBatch(codes);
    return (ends, from, to) -> {
      for (int first = from; first < to; first += NameBatch.CAPACITY) {
        int count = Math.min(to - first, NameBatch.CAPACITY);
        for (int i = first; i < first + count; i++) {
          if (ends[i] >= 0) {
            batch.addNumber(ends[i]);
          } else {
            batch.addCode(ends[i]);
          }
        }
        System.arraycopy(batch.resolve(), 0, ends, first, count);
      }
      return 0;
    };
  }

  /** Returns the canonical name for each slot of text, or null unless all are whole numbers. */
  private @Nullable String @Nullable [] wholeNumberSpellings() throws GraphFormatException {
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
      throw Messages.refusal(input, WholeNumbers.lostDigits(lossy));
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

  private VertexNames byFirstAppearance() throws GraphFormatException {
    int[] vertexOfKey = new int[codes.keyLimit()];
    Arrays.fill(vertexOfKey, -1);
    all.inOrder(
        (ends, from, to) -> {
          for (int i = from; i < to; i++) {
            int key = ~ends[i];
            if (vertexOfKey[key] < 0) {
              vertexOfKey[key] = appeared++;
            }
            ends[i] = vertexOfKey[key];
          }
          return 0;
        });
    int[] slotOfVertex = new int[appeared];
    for (int slot = 0, limit = codes.texts.slotLimit(); slot < limit; slot++) {
      if (codes.texts.isUsed(slot)) {
        slotOfVertex[vertexOfKey[NameCodes.textKey(slot)]] = slot;
      }
    }
    for (long id : codes.numbers.keys()) {
      byte[] name = Long.toString(id).getBytes(UTF_8);
      slotOfVertex[vertexOfKey[keyOf(id)]] = codes.texts.intern(name, 0, name.length);
    }
    Charset charset = new NameReview(codes.texts, input).review(slotOfVertex, notes);
    return new TextNames(codes.texts, slotOfVertex, charset);
  }

  private int keyOf(long id) {
    return NameCodes.numberKey(codes.numbers.find(id));
  }

  private void replaceCodes(int[] vertexOfKey) {
    all.inParallel(
        (ends, from, to) -> {
          for (int i = from; i < to; i++) {
            ends[i] = vertexOfKey[~ends[i]];
          }
          return 0;
        });
  }
}
