package dev.tricover.io.internal.json;

import java.io.ByteArrayInputStream;
import dev.tricover.io.internal.source.FileNames;
import dev.tricover.io.internal.source.ForeignFiles;
import java.io.IOException;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import dev.tricover.io.internal.source.Input;
import java.util.List;
import org.jspecify.annotations.Nullable;
import dev.tricover.io.internal.message.Refusal;
/** What the start of a text shows it to be. */
public enum JsonStart {
  /** One value after another, as in JSON Lines. */
  LINES,
  /** One list. */
  LIST,
  /** One object, or a list of Cytoscape's elements, which needs an {@link Outline}. */
  DOCUMENT;

  private static final int HEAD_BYTES = 1 << 20;

  /**
   * Judges a text that starts with a bracket or a brace, and returns null if it is none of these.
   * Rows such as {@code [1, 2]}, and what Python and NumPy print, remain tables of text.
   *
   * @param declared whether the user says that it is JSON
   * @param literal whether the user says how to read its rows, so that damaged JSON is text
   */
  public static @Nullable JsonStart of(Input text, boolean declared, boolean literal) throws IOException {
    text.peek(HEAD_BYTES);
    String start = ForeignFiles.start(text);
    boolean named = List.of("json", "jsonl", "ndjson", "cyjs").contains(FileNames.extension(text.name()));
    boolean keyed = start.matches("(?s)\\[?\\{\"(?:[^\"]*+$|.*?\":.*)");
    boolean nested = start.startsWith("[[");
    if (!declared && !keyed && !nested && !named && !start.equals("{}")) {
      return null;
    }
    JsonStart kind = start.startsWith("{") ? DOCUMENT : LIST;
    try (JsonTokens json = new JsonTokens(text.name(), new ByteArrayInputStream(text.head(), 0, text.headLength()), 1)) {
      if (json.next() == JsonTokens.Token.LIST && json.nextValue()) {
        Outline first = Outline.of(json);
        Outline data = first.member(List.of("data"));
        kind = first.isScalar() ? LINES : data != null && data.isObject() ? DOCUMENT : LIST;
        while (json.nextValue()) {
          json.skip();
        }
      }
      json.skip();
      if (json.next() == JsonTokens.Token.END) {
        return kind;
      }
      // Rows of tuples, or of anything but JSON, are text.
      do {
        json.skip();
      } while (json.nextValue());
      return nested && !declared && !named ? null : LINES;
    } catch (Refusal e) {
      boolean sound = e.finding().text().contains("limit") || (!text.headIsAll() && e.finding().line() >= lastLine(text));
      boolean json = sound || declared || (!literal && (keyed || start.startsWith("[[\"")));
      return !json ? null : kind == DOCUMENT && hasSecondLine(text) ? LINES : kind;
    }
  }

  private static long lastLine(Input text) {
    return new String(text.head(), 0, text.headLength(), ISO_8859_1).lines().count();
  }

  /** Returns whether another value starts after the first. */
  private static boolean hasSecondLine(Input text) throws IOException {
    try (JsonTokens json = new JsonTokens(text.name(), new ByteArrayInputStream(text.head(), 0, text.headLength()), 1)) {
      json.next();
      json.skip();
      return json.next().opens();
    } catch (Refusal e) {
      return false;
    }
  }
}
