package dev.tricover.spark.internal.round;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.IntFunction;
import scala.Tuple2;

/** A sender's addressed blocks, made for one receiver at a time as Spark writes them out. */
public final class Outbox implements Iterator<Tuple2<Integer, byte[]>> {
  private final int receivers;
  private final IntFunction<List<byte[]>> blocksFor;
  private Iterator<byte[]> blocks = Collections.emptyIterator();
  private int receiver = -1;

  public Outbox(int receivers, IntFunction<List<byte[]>> blocksFor) {
    this.receivers = receivers;
    this.blocksFor = blocksFor;
  }

  @Override
  public boolean hasNext() {
    while (!blocks.hasNext() && receiver + 1 < receivers) {
      blocks = blocksFor.apply(++receiver).iterator();
    }
    return blocks.hasNext();
  }

  @Override
  public Tuple2<Integer, byte[]> next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return new Tuple2<>(receiver, blocks.next());
  }
}
