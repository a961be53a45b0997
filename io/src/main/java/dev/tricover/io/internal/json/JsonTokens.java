package dev.tricover.io.internal.json;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.source.UnreadableException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** A JSON tokenizer that also accepts Python's NaN, comments and trailing commas. */
final class JsonTokens implements Closeable {
  /** What a token is. */
  enum Token {
    OBJECT,
    LIST,
    KEY,
    STRING,
    /** A number, true, false or null. */
    LITERAL,
    /** The end of an object, of a list or of the text. */
    END;

    boolean opens() {
      return this == OBJECT || this == LIST;
    }
  }

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .disable(TokenStreamFactory.Feature.CHARSET_DETECTION)
          .disable(TokenStreamFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxStringLength(Limits.ROW_BYTES)
                  .maxNameLength(Limits.NAME_BYTES)
                  .build())
          .build();

  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private final String file;
  private final JsonParser parser;
  private final long linesBefore;
  private Token token = Token.END;
  private boolean ranOut;

  /** Starts before the first token of UTF-8 that begins on line {@code firstLine} of a file. */
  JsonTokens(String file, InputStream text, long firstLine) {
    this.file = file;
    this.parser = FACTORY.createParser(ObjectReadContext.empty(), text);
    this.linesBefore = firstLine - 1;
  }

  Token token() {
    return token;
  }

  Token next() throws IOException {
    try {
      JsonToken next = parser.nextToken();
      token =
          next == null
              ? Token.END
              : switch (next) {
                case START_OBJECT -> Token.OBJECT;
                case START_ARRAY -> Token.LIST;
                case PROPERTY_NAME -> Token.KEY;
                case VALUE_STRING -> Token.STRING;
                case END_OBJECT, END_ARRAY -> Token.END;
                default -> Token.LITERAL;
              };
      return token;
    } catch (JacksonException e) {
      throw explain(e);
    }
  }

  /** Moves to the next value of the open object or list, and returns whether there is one. */
  boolean nextValue() throws IOException {
    return (next() == Token.KEY ? next() : token) != Token.END;
  }

  /** Returns the key of the current value, or "" within a list. */
  String key() {
    return Objects.requireNonNullElse(parser.currentName(), "");
  }

  /** As {@link #key}, for one that names a vertex. */
  String vertexKey() {
    return wellFormed(key());
  }

  /** Returns the current value as a cell, and moves to its last token. Null and NaN are empty. */
  String cell() throws IOException {
    if (token.opens()) {
      StringBuilder text = new StringBuilder();
      spell(text);
      return text.toString();
    }
    String text = text();
    return token == Token.LITERAL && (text.equals("null") || text.equals("NaN")) ? "" : text;
  }

  /** Moves to the last token of the current value. */
  void skip() throws IOException {
    for (int open = token.opens() ? 1 : 0; open > 0; ) {
      open += next().opens() ? 1 : token == Token.END ? -1 : 0;
    }
  }

  /** Refuses anything after the value that has just ended. */
  void requireEnd() throws IOException {
    if (next() != Token.END) {
      throw refusal("more JSON follows the graph. Save each graph in a file of its own.");
    }
  }

  long line() {
    return linesBefore + Math.max(1, parser.currentTokenLocation().getLineNr());
  }

  /** Returns the number of line ends that were read. */
  int linesRead() {
    return parser.currentLocation().getLineNr() - 1;
  }

  /** Returns whether the text was refused only for its end or a limit, and not for its syntax. */
  boolean ranOut() {
    return ranOut;
  }

  /** Returns the bytes before the current token. */
  long offset() {
    return parser.currentTokenLocation().getByteOffset();
  }

  /** Returns the refusal of the file because of the current token. */
  Refusal refusal(String cause) {
    return Messages.refusal(file, line(), cause);
  }

  @Override
  public void close() {
    parser.close();
  }

  private String text() throws IOException {
    try {
      return token == Token.LITERAL ? parser.getString() : wellFormed(parser.getString());
    } catch (JacksonException e) {
      throw explain(e);
    }
  }

  /** Writes the current value as Python prints it, and as a CSV cell would hold it. */
  private void spell(StringBuilder text) throws IOException {
    if (text.length() > Limits.ROW_BYTES) {
      throw refusal(BadRow.tooLarge("a value").reason());
    } else if (!token.opens()) {
      String value = text();
      String quote = token == Token.LITERAL ? "" : value.contains("'") ? "\"" : "'";
      text.append(quote).append(value).append(quote);
      return;
    }
    boolean object = token == Token.OBJECT;
    text.append(object ? '{' : '[');
    for (String comma = ""; nextValue(); comma = ", ") {
      text.append(comma).append(object ? "'" + key() + "': " : "");
      spell(text);
    }
    text.append(object ? '}' : ']');
  }

  /** Spells a lone surrogate as its escape. UTF-8 would make "?" of it, and so merge names. */
  private static String wellFormed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return LONE_SURROGATE
            .matcher(text)
            .replaceAll(half -> "\\\\u" + Integer.toHexString(half.group().charAt(0)));
      }
    }
    return text;
  }

  private IOException explain(JacksonException failure) {
    if (failure.getCause() instanceof Refusal
        || failure.getCause() instanceof UnreadableException) {
      return (IOException) failure.getCause();
    }
    String detail = String.valueOf(failure.getOriginalMessage());
    String cause;
    if (failure instanceof StreamConstraintsException) {
      ranOut = true;
      cause =
          detail.contains("nesting")
              ? "lists and objects nest deeper than the limit of " + Limits.NESTING + "."
              : "a key, a number or a string is longer than its limit.";
    } else if (detail.contains("end-of-input")) {
      ranOut = true;
      cause = "the JSON ends before all is closed, so the file is cut short.";
    } else if (detail.contains("UTF-8")) {
      cause = "the JSON is damaged, or is not UTF-8 and needs " + Option.ENCODING + ".";
    } else {
      cause =
          "the JSON is damaged ("
              + Messages.printable(detail.replaceFirst("(?s) \\(for .*|: enable .*", ""), 120)
              + ").";
    }
    return Messages.refusal(
        file, linesBefore + Math.max(1, parser.currentLocation().getLineNr()), cause);
  }
}
