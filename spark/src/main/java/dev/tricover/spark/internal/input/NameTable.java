package dev.tricover.spark.internal.input;

import dev.tricover.internal.generate.Mix;
import dev.tricover.io.internal.names.NameReview;
import dev.tricover.io.internal.text.WholeNumbers;
import dev.tricover.spark.internal.pack.BitWriter;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import scala.Tuple2;

/**
 * The names whose hash falls to one of p workers. The i-th in sorted order has the key i·p + the
 * worker's number, so keys are exact, nearly dense, and the same when Spark runs the step again.
 */
final class NameTable implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * The facts about a table's names that no single batch can show.
   *
   * @param unicodeTwins the first two names that differ only in Unicode form; or none
   * @param caseTwins the first two names that differ only in letter case; or none
   */
  record Statistics(
      long names, long wholeNumbers, List<String> unicodeTwins, List<String> caseTwins)
      implements Serializable {}

  private final int workers;
  private final String[] names;
  private final ArrayList<Tuple2<Integer, byte[]>> replies = new ArrayList<>();

  NameTable(int number, int workers, Iterator<byte[]> inbox) {
    this.workers = workers;
    List<byte[]> requests = new ArrayList<>();
    Set<String> distinct = new HashSet<>();
    inbox.forEachRemaining(
        request -> {
          requests.add(request);
          distinct.addAll(NameBlock.unpack(request).names());
        });
    names = distinct.stream().sorted().toArray(String[]::new);
    requests.forEach(request -> replies.add(reply(number, NameBlock.unpack(request))));
  }

  /** Returns the worker that numbers a name. All its Unicode forms and letter cases meet there. */
  static int workerOf(String name, int workers) {
    return Math.floorMod(Mix.of(NameReview.folded(NameReview.composed(name)).hashCode()), workers);
  }

  /** Returns, for each batch that asked, this worker's number and the gaps between the places. */
  Iterator<Tuple2<Integer, byte[]>> replies() {
    return replies.iterator();
  }

  String name(long key) {
    return names[(int) (key / workers)];
  }

  Statistics statistics() {
    long wholeNumbers = 0;
    List<String> unicodeTwins = List.of();
    List<String> caseTwins = List.of();
    Map<String, String> byLowerCase = new HashMap<>();
    for (String name : names) {
      // Capitals sort first, so only names that have some need to be kept.
      String lower = NameReview.folded(name);
      String other =
          lower.equals(name) ? byLowerCase.get(lower) : byLowerCase.putIfAbsent(lower, name);
      caseTwins = caseTwins.isEmpty() && other != null ? List.of(other, name) : caseTwins;
      wholeNumbers += WholeNumbers.canonical(name) == null ? 0 : 1;
      String composed = NameReview.composed(name);
      if (unicodeTwins.isEmpty()
          && !composed.equals(name)
          && Arrays.binarySearch(names, composed) >= 0) {
        unicodeTwins = List.of(name, composed);
      }
    }
    return new Statistics(names.length, wholeNumbers, unicodeTwins, caseTwins);
  }

  private Tuple2<Integer, byte[]> reply(int number, NameBlock request) {
    BitWriter out = new BitWriter();
    out.bits(number, Integer.SIZE);
    int place = 0;
    for (String name : request.names()) {
      int next = Arrays.binarySearch(names, place, names.length, name);
      out.number(0, next - place);
      place = next;
    }
    return new Tuple2<>(request.sender(), out.toBytes());
  }
}
