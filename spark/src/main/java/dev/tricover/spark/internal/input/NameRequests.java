package dev.tricover.spark.internal.input;

import dev.tricover.io.internal.text.WholeNumbers;
import dev.tricover.spark.internal.fragment.Fragment;
import dev.tricover.spark.internal.pack.BitReader;
import dev.tricover.spark.internal.round.Outbox;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Asks the {@link NameTable}s for the keys of one batch's names, and puts those into its edges. */
final class NameRequests {
  private final EdgeBatch batch;

  /** The batch's names, and then the keys of its numbered fragment as text. */
  private final List<String> names = new ArrayList<>();

  /** For each worker, the places in {@link #names} that it numbers, sorted by name. */
  private final List<List<Integer>> asked = new ArrayList<>();

  /** Where all names in the graph are {@code wholeNumbers}, 7 and 7.0 are one name. */
  NameRequests(EdgeBatch batch, int workers, boolean wholeNumbers) {
    this.batch = batch;
    batch.names().forEach(name -> names.add(wholeNumbers ? canonical(name) : name));
    for (int slot = 0; slot < batch.numbered().size(); slot++) {
      names.add(Long.toString(batch.numbered().key(slot)));
    }
    for (int worker = 0; worker < workers; worker++) {
      asked.add(new ArrayList<>());
    }
    for (int place = 0; place < names.size(); place++) {
      asked.get(NameTable.workerOf(names.get(place), workers)).add(place);
    }
    asked.forEach(places -> places.sort(Comparator.comparing(names::get)));
  }

  Outbox ask(int sender) {
    return new Outbox(
        asked.size(),
        worker -> {
          // Without repeats, a request depends on the batch's names alone, and not on their order.
          List<String> sorted = asked.get(worker).stream().map(names::get).distinct().toList();
          return sorted.isEmpty() ? List.of() : List.of(new NameBlock(sender, sorted).pack());
        });
  }

  /** Returns the batch's edges under the keys that the replies give. */
  List<Fragment> rekey(Iterator<byte[]> replies) {
    long[] keys = new long[names.size()];
    replies.forEachRemaining(reply -> readKeys(new BitReader(reply), keys));
    long[] named = new long[batch.named().size()];
    Arrays.setAll(named, slot -> keys[(int) batch.named().key(slot)]);
    long[] numbered = Arrays.copyOfRange(keys, batch.names().size(), keys.length);
    return List.of(batch.named().rekeyed(named), batch.numbered().rekeyed(numbered));
  }

  private static String canonical(String wholeNumber) {
    return Objects.requireNonNull(WholeNumbers.canonical(wholeNumber));
  }

  private void readKeys(BitReader in, long[] keys) {
    int worker = (int) in.bits(Integer.SIZE);
    long index = 0;
    String previous = null;
    for (int place : asked.get(worker)) {
      index += names.get(place).equals(previous) ? 0 : in.number(0);
      previous = names.get(place);
      keys[place] = index * asked.size() + worker;
    }
  }
}
