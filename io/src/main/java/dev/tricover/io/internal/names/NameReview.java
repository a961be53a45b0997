package dev.tricover.io.internal.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.io.GraphFormatException;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.Notes;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.io.internal.text.WholeNumbers;
import java.nio.charset.Charset;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/** Looks once at every text name: for its encoding, and for signs that it is not what was meant. */
final class NameReview {
  /** The bytes that Windows-1252 leaves undefined decode to this. */
  private static final int REPLACEMENT = 0xfffd;

  private final TextTable table;
  private final String input;

  /** The first name of each kind. */
  private @Nullable String unicode;

  private @Nullable String legacy;
  private @Nullable String twin;
  private @Nullable String missing;
  private @Nullable String colored;
  private @Nullable String notWhole;
  private long wholeNumbers;

  NameReview(TextTable table, String input) {
    this.table = table;
    this.input = input;
  }

  /** Returns the charset of the names in these slots, and notes what is doubtful. */
  Charset review(int[] slots, Notes notes) throws GraphFormatException {
    for (int slot : slots) {
      look(table.bytes(slot));
    }
    if (legacy != null && unicode != null) {
      throw Messages.refusal(
          input,
          "the name "
              + Messages.quote(legacy)
              + " is not UTF-8, but "
              + Messages.quote(unicode)
              + " is. Save all of the text as UTF-8, or give --encoding.");
    } else if (legacy != null) {
      notes.add(
          "The text is not UTF-8, so it was read as Windows-1252, as in "
              + Messages.quote(legacy)
              + "; --encoding names another.");
    }
    if (missing != null) {
      notes.add(
          "Took "
              + Messages.quote(missing)
              + " as the name of a vertex. If it stands for a missing value, leave it empty.");
    }
    if (colored != null) {
      notes.add(
          Messages.quote(colored)
              + " holds a terminal's colour codes, so it is another vertex than the plain name. Save the text without colour.");
    }
    if (twin != null) {
      notes.add(
          Messages.quote(twin) + " is spelled in two Unicode forms, which stay two vertices.");
    }
    if (notWhole != null && 2 * wholeNumbers > slots.length) {
      notes.add(
          "Most names are whole numbers, but not "
              + Messages.quote(notWhole)
              + ", so all were read as text. If its row is not an edge, remove the row.");
    }
    return legacy == null ? UTF_8 : Encodings.legacy();
  }

  private void look(byte[] bytes) throws GraphFormatException {
    String name = Encodings.text(bytes, 0, bytes.length);
    if (WholeNumbers.canonical(name) != null) {
      wholeNumbers++;
      return;
    }
    notWhole = notWhole == null ? name : notWhole;
    if (missing == null && MissingValues.isMissing(name)) {
      missing = name;
    }
    if (colored == null && name.contains("\033[")) {
      colored = name;
    }
    if (isAscii(bytes)) {
      return;
    }
    if (Encodings.isUtf8(bytes, 0, bytes.length)) {
      unicode = unicode == null ? name : unicode;
      String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
      if (twin == null && !composed.equals(name) && table.find(composed.getBytes(UTF_8)) >= 0) {
        twin = composed;
      }
    } else if (name.indexOf(REPLACEMENT) >= 0) {
      throw Messages.refusal(
          input,
          "the name "
              + Messages.quote(name)
              + " is neither UTF-8 nor Windows-1252. Give the file's --encoding.");
    } else if (legacy == null) {
      legacy = name;
    }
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
