package dev.tricover.io.internal.option;

import dev.tricover.io.internal.text.MissingValues;
import dev.tricover.io.internal.text.Numerals;
import dev.tricover.io.internal.text.Times;
import dev.tricover.io.internal.text.WholeNumbers;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each value, or each period, of one read's column of groups a code from 1. Thread-safe. */
public final class GroupKeys implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int SMALL_NUMBERS = 1 << 17;

  /**
   * A group, and the codes of its spellings.
   *
   * @param start its time, where the groups are times
   */
  public record Key(String name, List<Integer> codes, @Nullable Instant start) {}

  public final String column;
  public final @Nullable Period period;

  private final ConcurrentHashMap<Object, Integer> codes = new ConcurrentHashMap<>();

  /** Caches the codes of small numbers, which is faster than the map. Races write equal codes. */
  private final int[] ofSmallNumbers = new int[SMALL_NUMBERS];

  private final AtomicInteger last = new AtomicInteger();

  /** Takes {@code COLUMN} or {@code COLUMN:PERIOD}. A column's own name may hold a colon. */
  GroupKeys(String setting) {
    int colon = setting.lastIndexOf(':');
    String word = colon < 0 ? "" : setting.substring(colon + 1).strip();
    period =
        Stream.of(Period.values())
            .filter(each -> each.name().equalsIgnoreCase(word))
            .findAny()
            .orElse(null);
    column = period == null ? setting : setting.substring(0, colon);
  }

  /** Takes a whole number; or with a period, the second at which that starts. */
  public int code(long number) {
    if (number < 0 || number >= SMALL_NUMBERS) {
      return lookUp(number);
    } else if (ofSmallNumbers[(int) number] == 0) {
      ofSmallNumbers[(int) number] = lookUp(number);
    }
    return ofSmallNumbers[(int) number];
  }

  /** Takes a cell's text. */
  public int code(String cell) {
    return lookUp(cell);
  }

  private int lookUp(Object value) {
    Integer known = codes.get(value);
    return known != null ? known : codes.computeIfAbsent(value, unused -> last.incrementAndGet());
  }

  public int lastCode() {
    return last.get();
  }

  /**
   * Returns the groups of some codes: ascending if they are numbers or times, with missing values
   * last, and else in the order given. Among numbers, 7.0 is 7.
   */
  public List<Key> ordered(List<Integer> used) {
    Object[] values = new Object[lastCode() + 1];
    codes.forEach((value, code) -> values[code] = value);
    boolean numbers =
        used.stream()
            .map(code -> values[code].toString())
            .allMatch(text -> isMissing(text) || Numerals.isNumber(text));
    Map<String, Key> byName = new LinkedHashMap<>();
    for (int code : used) {
      Key key = key(values[code], numbers);
      byName.computeIfAbsent(key.name(), unused -> key).codes().add(code);
    }
    List<Key> keys = new ArrayList<>(byName.values());
    if (keys.stream().allMatch(key -> key.start() != null || isMissing(key.name()))) {
      keys.sort(Comparator.comparing(key -> Objects.requireNonNullElse(key.start(), Instant.MAX)));
    } else if (numbers) {
      // A missing value is NaN, which sorts last. Long ids may tie as doubles, so compare digits.
      Map<String, Double> sizes = new HashMap<>();
      keys.forEach(key -> sizes.put(key.name(), Numerals.value(key.name())));
      keys.sort(
          Comparator.comparing(
              Key::name,
              Comparator.comparingDouble((String name) -> sizes.getOrDefault(name, 0.0))
                  .thenComparing(WholeNumbers::compare)));
    } else {
      keys.replaceAll(key -> new Key(key.name(), key.codes(), null));
    }
    return keys;
  }

  private Key key(Object value, boolean numbers) {
    if (period != null && value instanceof Long start) {
      return new Key(period.label(start), new ArrayList<>(), Instant.ofEpochSecond(start));
    }
    String text = value.toString();
    String whole = numbers ? WholeNumbers.canonical(text) : null;
    return new Key(whole == null ? text : whole, new ArrayList<>(), Times.parseStart(text));
  }

  private static boolean isMissing(String text) {
    return text.isEmpty() || MissingValues.isMissing(text);
  }
}
