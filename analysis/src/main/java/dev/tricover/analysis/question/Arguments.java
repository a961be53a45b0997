package dev.tricover.analysis.question;

import dev.tricover.analysis.failure.Choices;
import dev.tricover.analysis.failure.UsageException;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.input.VertexLookup;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.text.Numerals;
import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user gave for a question's parameters. A getter throws {@link UsageException} for a
 * wrong value, in the wording of the user's front.
 *
 * @param given the values as text, by keyword; a flag is "true" or "false"
 * @param numbers the vertices, where the front has looked them up itself; the value of their
 *     parameter then says how many they are
 */
public record Arguments(
    Map<String, List<String>> given, Wording wording, @Nullable LongBuffer numbers) {
  /** Returns whether a value was given, or a flag is on. */
  public boolean has(Parameter parameter) {
    String text = parameter.isFlag() ? text(parameter) : null;
    if (text == null) {
      return !parameter.isFlag() && given.containsKey(parameter.keyword());
    }
    return switch (text) {
      case "true", "True", "1" -> true;
      case "false", "False", "0" -> false;
      default -> throw misuse("%s is True or False, not '%s'.", parameter.keyword(), text);
    };
  }

  public List<String> all(Parameter parameter) {
    return given.getOrDefault(parameter.keyword(), List.of());
  }

  public @Nullable String text(Parameter parameter) {
    List<String> values = all(parameter);
    if (values.size() > 1) {
      throw misuse("%s takes one value.", parameter);
    }
    return values.isEmpty() ? null : values.get(0);
  }

  /** Returns a whole number from {@code least} up. One past 2^63 is as good as the largest long. */
  public long count(Parameter parameter, long least, long otherwise) {
    BigInteger value = whole(parameter, otherwise);
    if (has(parameter) && value.compareTo(BigInteger.valueOf(least)) < 0) {
      throw misuse(
          "%s must be %s, not %s.",
          parameter, least == 0 ? "0 or more" : "at least " + least, value);
    }
    return value.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
  }

  public long seed(Parameter parameter, long otherwise) {
    BigInteger value = whole(parameter, otherwise);
    if (value.bitLength() >= Long.SIZE) {
      throw misuse("%s takes a whole number of 64 bits, not %s.", parameter, value);
    }
    return value.longValue();
  }

  /** Returns a number above 0 and below 1. */
  public double share(Parameter parameter, double otherwise) {
    String text = text(parameter);
    double value = text == null ? otherwise : Numerals.value(text.strip());
    if (!(value > 0 && value < 1)) {
      throw misuse(
          "%s must be above 0 and below 1, such as %s for %.0f%%.",
          parameter, otherwise, 100 * otherwise);
    }
    return value;
  }

  public <E extends Enum<E>> @Nullable E choice(Parameter parameter, E[] values) {
    String text = text(parameter);
    return text == null ? null : Choices.of(spell("%s", parameter), text, values);
  }

  /** Returns the vertices that a parameter names. */
  public int[] vertices(Parameter parameter, LoadedGraph loaded) {
    return vertices(parameter, VertexLookup.in(loaded));
  }

  public int[] vertices(Parameter parameter, VertexLookup lookup) {
    if (numbers == null || !has(parameter)) {
      return lookup.require(all(parameter));
    }
    int[] vertices = lookedUp(parameter);
    if (vertices.length != 1 && !parameter.repeats()) {
      throw misuse("%s takes one vertex.", parameter);
    }
    return vertices;
  }

  /** Returns the {@link #numbers}, where -1 is an unknown vertex. */
  public int[] lookedUp(Parameter parameter) {
    LongBuffer all = Objects.requireNonNull(numbers);
    int[] vertices = new int[Math.toIntExact(count(parameter, 0, 0))];
    Arrays.setAll(vertices, i -> (int) all.get(i));
    return vertices;
  }

  public UsageException misuse(String format, Object... parts) {
    return new UsageException(spell(format, parts));
  }

  /** Formats a message, with each {@link Parameter} and setting as this front spells it. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
  public String spell(String format, Object... parts) {
    return String.format(Locale.ROOT, format, Stream.of(parts).map(this::spelled).toArray());
  }

  private Object spelled(Object part) {
    boolean python = wording == Wording.PYTHON;
    if (part instanceof Parameter option) {
      return !python ? option.name() : option.keyword() + (option.isFlag() ? "=True" : "=");
    } else if (part instanceof Parameter.Setting setting) {
      Object value = setting.value();
      return spelled(setting.parameter())
          + (!python ? " " + value : value instanceof String ? "\"" + value + "\"" : "" + value);
    }
    return part;
  }

  private BigInteger whole(Parameter parameter, long otherwise) {
    String text = text(parameter);
    try {
      return text == null ? BigInteger.valueOf(otherwise) : new BigInteger(text);
    } catch (NumberFormatException e) {
      throw misuse("%s takes a whole number, not '%s'.", parameter, String.valueOf(text));
    }
  }
}
