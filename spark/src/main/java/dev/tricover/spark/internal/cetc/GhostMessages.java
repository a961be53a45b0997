package dev.tricover.spark.internal.cetc;

import dev.tricover.spark.internal.pack.BitReader;
import dev.tricover.spark.internal.pack.BitWriter;
import dev.tricover.spark.internal.round.Outbox;
import java.util.Iterator;
import java.util.List;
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

  /**
   * Sends each other worker one value for each owned slot on their border. {@code writerFor} gives
   * the writer of the values for one receiver.
   */
  static Outbox toGhosts(Worker worker, IntFunction<ObjIntConsumer<BitWriter>> writerFor) {
    return messages(
        worker,
        (out, other) -> {
          ObjIntConsumer<BitWriter> write = writerFor.apply(other);
          for (int slot : worker.border(other)) {
            write.accept(out, slot);
          }
        });
  }

  /** Reads {@link #toGhosts}: calls the reader for each owner with the slots of its ghosts. */
  static void fromOwners(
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
    return messages(
        worker, (out, owner) -> worker.forEachGhostOf(owner, slot -> write.accept(out, slot)));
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

  /** Sends a block to each worker that shares a border: the sender's number, then the body. */
  private static Outbox messages(Worker worker, ObjIntConsumer<BitWriter> body) {
    return new Outbox(
        worker.workers(),
        other -> {
          if (worker.border(other).length == 0) {
            return List.of();
          }
          BitWriter out = new BitWriter();
          out.bits(worker.number, SENDER_BITS);
          body.accept(out, other);
          return List.of(out.toBytes());
        });
  }
}
