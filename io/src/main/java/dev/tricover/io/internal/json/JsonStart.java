package dev.tricover.io.internal.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.source.FileNames;
import dev.tricover.io.internal.source.ForeignFiles;
import dev.tricover.io.internal.source.Input;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The top-level shape of some JSON, as its first bytes show it. */
public enum JsonStart {
  /** One value after another, as in JSON Lines. */
  LINES,
  /** One list. */
  LIST,
  /** One object, or a list of Cytoscape's elements, which needs an {@link JsonOutline}. */
  DOCUMENT;

  private static final int HEAD_BYTES = 1 << 20;
  private static final List<String> EXTENSIONS = List.of("json", "jsonl", "ndjson", "cyjs");

  /**
   * Returns the shape of a text that starts with a bracket or a brace, or null if it is not JSON.
   * Rows such as {@code [1, 2]}, and what Python and NumPy print, remain tables of text.
   *
   * @param declared whether the user says that it is JSON
   * @param literal whether the user says how to read its rows, so that invalid JSON is read as text
   */
  public static @Nullable JsonStart of(Input text, boolean declared, boolean literal)
      throws IOException {
    String start = ForeignFiles.start(text);
    boolean named = EXTENSIONS.contains(FileNames.extension(text.name()));
    boolean keyed = start.matches("(?s)\\[?\\{\"(?:[^\"]*+$|.*?\":.*)|\\{}|\\[]");
    boolean nested = start.startsWith("[[");
    if (!declared && !keyed && !nested && !named) {
      return null;
    }
    text.peek(HEAD_BYTES);
    HeadParse head = new HeadParse(text);
    Refusal fault = head.run();
    if (declared) {
      return head.kind;
    } else if (fault == null) {
      // Several lists of lists are rows of tuples.
      return nested && !named && head.kind == LINES ? null : head.kind;
    }
    long line = fault.finding().line();
    boolean cutByHead =
        !text.headIsAll() && line >= lastLine(text) && (keyed || named || head.kind != LINES);
    boolean meantAsJson =
        keyed
            || (nested
                && head.kind != LINES
                && (head.json.ranOut() || (head.opened && (named || line == 1))));
    return cutByHead || (meantAsJson && !literal) ? head.kind : null;
  }

  private static long lastLine(Input text) {
    return new String(text.head(), 0, text.headLength(), ISO_8859_1).lines().count();
  }

  /** Parses the head of a text as far as it is JSON. */
  private static final class HeadParse {
    final JsonTokens json;
    JsonStart kind = LIST;

    /** Whether a list's first member was valid JSON. */
    boolean opened;

    HeadParse(Input text) {
      json =
          new JsonTokens(
              text.name(), new ByteArrayInputStream(text.head(), 0, text.headLength()), 1);
    }

    /** Returns the refusal that ended the parse, or null. */
    @Nullable Refusal run() throws IOException {
      try (json) {
        if (json.next() == JsonTokens.Token.OBJECT) {
          kind = DOCUMENT;
          json.skip();
        } else if (json.nextValue()) {
          JsonOutline first = JsonOutline.of(json);
          JsonOutline data = first.member(List.of("data"));
          kind = first.isScalar() ? LINES : data != null && data.isObject() ? DOCUMENT : LIST;
          opened = true;
          while (json.nextValue()) {
            json.skip();
          }
        }
        while (json.nextValue()) {
          kind = LINES;
          json.skip();
        }
        return null;
      } catch (Refusal e) {
        return e;
      }
    }
  }
}
