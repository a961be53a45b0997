package dev.tricover.spark.internal.cetc;

import dev.tricover.spark.internal.pack.BitReader;
import dev.tricover.spark.internal.pack.BitWriter;
import dev.tricover.spark.internal.round.Outbox;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/**
 * Messages between a vertex's owner and the workers that hold it as a ghost.
 *
 * <p>Both sides know which vertices those are, and in what order, from the edges that they share.
 * So a message names no vertex: it is one value after another, often of a single bit.
 */
final class GhostMessages {
  private static final int SENDER_BITS = 32;

  private GhostMessages() {}

  /** Sends each other worker one value, from {@code write}, for each owned slot on their border. */
  static Outbox toGhosts(Worker worker, ObjIntConsumer<BitWriter> write) {
    return toGhostsOfEach(worker, other -> write);
  }

  /** As above, for a message that differs between receivers or has state of its own. */
  static Outbox toGhostsOfEach(Worker worker, IntFunction<ObjIntConsumer<BitWriter>> writerFor) {
    return new Outbox(
        worker.workers(), other -> borderMessage(worker, other, writerFor.apply(other)));
  }

  /** Calls {@code read} with the slot of each ghost, to read what its owner wrote. */
  static void fromOwners(Worker worker, Iterator<byte[]> inbox, ObjIntConsumer<BitReader> read) {
    fromEachOwner(worker, inbox, owner -> read);
  }

  /** As above, with a reader for each sender. */
  static void fromEachOwner(
      Worker worker, Iterator<byte[]> inbox, IntFunction<ObjIntConsumer<BitReader>> readerFor) {
    while (inbox.hasNext()) {
      BitReader in = new BitReader(inbox.next());
      int owner = (int) in.bits(SENDER_BITS);
      ObjIntConsumer<BitReader> read = readerFor.apply(owner);
      worker.forEachGhostOf(owner, slot -> read.accept(in, slot));
    }
  }

  /** Sends each owner one value, from {@code write}, for each ghost slot that it owns. */
  static Outbox toOwners(Worker worker, ObjIntConsumer<BitWriter> write) {
    return new Outbox(
        worker.workers(),
        owner ->
            message(
                worker,
                owner,
                out -> worker.forEachGhostOf(owner, slot -> write.accept(out, slot))));
  }

  /**
   * Reads {@link #toOwners}: calls {@code read} with an owned slot, once for each worker that holds
   * it as a ghost.
   */
  static void fromGhosts(Worker worker, Iterator<byte[]> inbox, ObjIntConsumer<BitReader> read) {
    while (inbox.hasNext()) {
      BitReader in = new BitReader(inbox.next());
      for (int slot : worker.border((int) in.bits(SENDER_BITS))) {
        read.accept(in, slot);
      }
    }
  }

  private static List<byte[]> borderMessage(
      Worker worker, int other, ObjIntConsumer<BitWriter> write) {
    return message(
        worker,
        other,
        out -> {
          for (int slot : worker.border(other)) {
            write.accept(out, slot);
          }
        });
  }

  private static List<byte[]> message(Worker worker, int other, Consumer<BitWriter> body) {
    if (worker.border(other).length == 0) {
      return List.of();
    }
    BitWriter out = new BitWriter();
    out.bits(worker.number, SENDER_BITS);
    body.accept(out);
    return List.of(out.toBytes());
  }
}
