package dev.tricover.spark.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.Execution;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.parallel.Team;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Refusal;
import dev.tricover.io.internal.names.NameReview;
import dev.tricover.io.internal.names.RawEdges;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.io.internal.text.MissingValues;
import dev.tricover.io.internal.text.WholeNumbers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.stream.Stream;

/**
 * The first example of each kind of name that can cause a warning or a refusal, such as a missing
 * value or a rounded number. The driver gets these few instead of all names, and lets the local
 * reader judge them.
 */
final class NameExamples implements Serializable {
  private static final long serialVersionUID = 1;

  private static final char UNDECODABLE = 0xfffd;

  private enum Kind {
    NOT_WHOLE,
    LOST_DIGITS,
    MISSING_VALUE,
    UNICODE,
    LEGACY,
    NO_ENCODING
  }

  private final EnumMap<Kind, byte[]> first = new EnumMap<>(Kind.class);

  /** Looks at a name, which was decoded from these bytes. */
  void see(String name, byte[] bytes, int from, int to) {
    if (WholeNumbers.canonical(name) != null) {
      if (WholeNumbers.hasLostDigits(name)) {
        keep(Kind.LOST_DIGITS, bytes, from, to);
      }
      return;
    }
    keep(Kind.NOT_WHOLE, bytes, from, to);
    if (MissingValues.isMissing(name)) {
      keep(Kind.MISSING_VALUE, bytes, from, to);
    } else if (!Encodings.isUtf8(bytes, from, to)) {
      keep(name.indexOf(UNDECODABLE) < 0 ? Kind.LEGACY : Kind.NO_ENCODING, bytes, from, to);
    } else if (name.length() < to - from) {
      keep(Kind.UNICODE, bytes, from, to);
    }
  }

  /** Adds the examples from later rows, of the kinds that have none yet. */
  void addLater(NameExamples later) {
    later.first.forEach(first::putIfAbsent);
  }

  boolean allWholeNumbers() {
    return !first.containsKey(Kind.NOT_WHOLE);
  }

  /**
   * Lets the local reader review these names. It warns, or throws its refusal of {@code input}.
   *
   * @param statistics of all name tables, unless all names are whole numbers
   */
  void review(String input, NameReview review, List<NameTable.Statistics> statistics)
      throws Refusal {
    if (!first.isEmpty()) {
      try (Team team = Teams.open(Execution.defaults().withThreads(1))) {
        RawEdges names = new RawEdges(team, ReadOptions.DETECT);
        for (byte[] name : sample(statistics)) {
          names.collector(0).name(name);
          names.collector(0).alone();
        }
        names.build(review, new Ledger());
      } catch (BadRow e) {
        throw Messages.refusal(input, e.reason());
      }
    }
  }

  /**
   * Returns a few names that draw the same warnings as the whole graph's would: the examples, any
   * two that differ only in Unicode form or in case, and, if nearly all names are whole numbers,
   * enough numbers to outnumber those.
   */
  private List<byte[]> sample(List<NameTable.Statistics> statistics) {
    EnumMap<Kind, byte[]> shown = first.clone();
    if (!allWholeNumbers()) {
      shown.remove(Kind.LOST_DIGITS);
    }
    List<byte[]> sample = new ArrayList<>(shown.values());
    Stream.concat(
            statistics.stream().flatMap(table -> table.unicodeTwins().stream()).limit(2),
            statistics.stream().flatMap(table -> table.caseTwins().stream()).limit(2))
        .forEach(name -> sample.add(name.getBytes(UTF_8)));
    long wholeNumbers = statistics.stream().mapToLong(NameTable.Statistics::wholeNumbers).sum();
    if (NameReview.areNearlyAll(
        wholeNumbers, statistics.stream().mapToLong(NameTable.Statistics::names).sum())) {
      for (int number = sample.size(); number >= 0; number--) {
        sample.add(Integer.toString(number).getBytes(UTF_8));
      }
    }
    return sample;
  }

  private void keep(Kind kind, byte[] bytes, int from, int to) {
    if (!first.containsKey(kind)) {
      first.put(kind, Arrays.copyOfRange(bytes, from, to));
    }
  }
}
