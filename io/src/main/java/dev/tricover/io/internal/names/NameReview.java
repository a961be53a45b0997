package dev.tricover.io.internal.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.internal.graph.Rows;
import dev.tricover.io.Format;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.io.internal.text.MissingValues;
import dev.tricover.io.internal.text.WholeNumbers;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks once at every text name: for its encoding, and for signs that it is not what was meant. */
public final class NameReview {
  /** Whether odd-looking names are worth a warning. */
  public enum Trust {
    /** The file declares its vertices, or the user has said that its rows are edges. */
    FULL,
    /** They come from a table. A doubt is a warning, which the format "edgelist" turns off. */
    TABLE,
    /** They come from rows of neighbours. A doubt is a warning, and no option turns it off. */
    NONE;

    /** Returns the trust in the names of a table that is read with these options. */
    public static Trust ofTable(ReadOptions options) {
      return options.format() == Format.EDGELIST ? FULL : TABLE;
    }
  }

  /** The bytes that Windows-1252 leaves undefined decode to this. */
  private static final int REPLACEMENT = 0xfffd;

  private final String input;
  private final Trust trust;
  final Notes notes;

  /** The first name of each kind that a message may need. A twin has two Unicode forms. */
  private @Nullable String unicode;

  private @Nullable String legacy;
  private @Nullable String twin;
  private @Nullable String missing;
  private @Nullable String colored;
  private @Nullable String notWhole;
  private long wholeNumbers;
  private boolean capitals;

  public NameReview(String input, Trust trust, Notes notes) {
    this.input = input;
    this.trust = trust;
    this.notes = notes.about(input);
  }

  Refusal refusal(String cause) {
    return Messages.refusal(input, cause);
  }

  /** Returns the charset of the names in these slots, and warns of what is doubtful. */
  Charset review(TextSlots table, int[] slots) throws Refusal {
    BitSet plain = findPlainWords(table);
    for (int slot : slots) {
      if (notWhole == null || !plain.get(slot)) {
        look(table.bytes(slot), table);
      }
    }
    if (legacy != null && unicode != null) {
      throw refusal(
          "the name "
              + Messages.quote(legacy)
              + " is not UTF-8, but "
              + Messages.quote(unicode)
              + " is. Save all of the text as UTF-8, or give "
              + Option.ENCODING
              + ".");
    } else if (legacy != null) {
      notes.note(
          "The text is not UTF-8, so it was read as Windows-1252, as in "
              + Messages.quote(legacy)
              + "; "
              + Option.ENCODING
              + " names another.");
    }
    doubt(
        missing, " was taken as a vertex. If it stands for a missing value, leave its cells empty");
    doubt(
        colored,
        " holds a terminal's colour codes, so it is another vertex than the plain name. Save the text without colour");
    doubt(
        twin,
        " is spelled in two Unicode forms, as with another kind of accent or space, which stay two vertices. Spell it in one");
    doubt(
        areNearlyAll(wholeNumbers, slots.length) ? notWhole : null,
        " is no whole number, unlike most names, so all were read as text. If its row is not an edge, remove the row");
    if (capitals && trust != Trust.FULL) {
      findCaseTwins(table, slots);
    }
    return legacy == null ? UTF_8 : Encodings.legacy();
  }

  private void doubt(@Nullable String name, String why) {
    if (name != null && trust != Trust.FULL) {
      String wayOut =
          trust == Trust.TABLE ? "; " + Advice.EDGELIST + " takes all names as they are." : ".";
      notes.warn(Messages.quote(name) + why + wayOut);
    }
  }

  /** Returns the slots that need no closer look. It reads the names as they lie in memory. */
  private BitSet findPlainWords(TextSlots table) {
    BitSet plain = new BitSet(table.slotLimit());
    for (int number = 0; number < Hashing.SHARDS; number++) {
      TextShard shard = table.shard(number);
      for (int index = 0; index < shard.size(); index++) {
        byte[] name = shard.bytes(index);
        // It is printable ASCII, and surely no number and no missing value.
        boolean isPlain = name.length > MissingValues.LONGEST && name[0] > '9';
        boolean hasCapital = false;
        for (byte b : name) {
          isPlain &= b >= ' ';
          hasCapital |= (char) (b - 'A') <= 'Z' - 'A';
        }
        plain.set(Hashing.slot(index, number), isPlain);
        capitals |= isPlain && hasCapital;
      }
    }
    return plain;
  }

  private void look(byte[] bytes, TextSlots table) throws Refusal {
    String name = Encodings.text(bytes, 0, bytes.length);
    if (WholeNumbers.canonical(name) != null) {
      wholeNumbers++;
      return;
    }
    notWhole = notWhole == null ? name : notWhole;
    missing = missing == null && MissingValues.isMissing(name) ? name : missing;
    colored = colored == null && name.contains("\033[") ? name : colored;
    capitals = capitals || !folded(name).equals(name);
    if (isAscii(bytes)) {
      return;
    }
    if (Encodings.isUtf8(bytes, 0, bytes.length)) {
      unicode = unicode == null ? name : unicode;
      String composed = composed(name);
      if (twin == null && !composed.equals(name) && table.find(composed.getBytes(UTF_8)) >= 0) {
        twin = composed;
      }
    } else if (name.indexOf(REPLACEMENT) >= 0) {
      throw refusal(
          "the name "
              + Messages.quote(name)
              + " is neither UTF-8 nor Windows-1252. Give the file's "
              + Option.ENCODING
              + ".");
    } else if (legacy == null) {
      legacy = name;
    }
  }

  /** Warns of two names that differ only in case, found by hashing each name in lower case. */
  private void findCaseTwins(TextSlots table, int[] slots) {
    // Each cell holds a name's slot plus one, above the high half of its hash.
    long[] cells = new long[(int) Math.min(Rows.MAX_ARRAY, 3L * slots.length / 2 + 1)];

    for (int slot : slots) {
      byte[] lower = folded(table.bytes(slot));
      long[] words = TextKeys.words(lower, 0, lower.length);
      long hash = table.hash(words, words.length);
      int check = (int) (hash >>> 32);
      int at = ((int) hash & Integer.MAX_VALUE) % cells.length;
      for (; cells[at] != 0; at = at + 1 == cells.length ? 0 : at + 1) {
        String other = (int) cells[at] == check ? name(table, (int) (cells[at] >>> 32) - 1) : "";
        if (Arrays.equals(folded(other).getBytes(UTF_8), lower)) {
          // In sorted order, since Spark meets them in another one.
          List<String> both = Stream.of(other, name(table, slot)).sorted().toList();
          doubt(
              both.get(0),
              " and "
                  + Messages.quote(both.get(1))
                  + " differ only in letter case, and stay two vertices. If they are one, spell them alike");
          return;
        }
      }
      cells[at] = (slot + 1L) << 32 | Integer.toUnsignedLong(check);
    }
  }

  /** Returns whether so many whole numbers among the names make the rest look like strays. */
  public static boolean areNearlyAll(long wholeNumbers, long names) {
    return 2 * wholeNumbers > names && names - wholeNumbers <= 10 + names / 100;
  }

  /** Returns what all names share that differ only in Unicode form, such as a no-break space. */
  public static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC);
  }

  /** Returns what all names share that differ only in letter case. */
  public static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static byte[] folded(byte[] name) {
    if (!isAscii(name)) {
      return folded(Encodings.text(name, 0, name.length)).getBytes(UTF_8);
    }
    byte[] lower = name.clone();
    for (int i = 0; i < lower.length; i++) {
      lower[i] |= (byte) (lower[i] >= 'A' && lower[i] <= 'Z' ? ' ' : 0);
    }
    return lower;
  }

  private static String name(TextSlots table, int slot) {
    byte[] bytes = table.bytes(slot);
    return Encodings.text(bytes, 0, bytes.length);
  }

  private static boolean isAscii(byte[] bytes) {
    for (byte b : bytes) {
      if (b < 0) {
        return false;
      }
    }
    return true;
  }
}
