package dev.tricover.io.internal.read;

import dev.tricover.io.internal.edge.BlockParser;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.edge.Ledger;
import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.names.EntryRun;
import dev.tricover.io.internal.names.RawEdges;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.text.Block;
import dev.tricover.io.internal.text.Blocks;
import dev.tricover.io.internal.text.FileBlocks;
import dev.tricover.io.internal.text.StreamBlocks;
import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link BlockParser} on every worker. The edges are kept in the order of the file, and the
 * fault that is reported is the first in the file, so neither depends on the number of threads.
 */
public final class ParallelRows {
  private record Parsed(int lines, List<EntryRun> edges, Ledger ledger) {}

  private final Input in;
  private final Reading reading;
  private final @Nullable File file;
  private final Blocks stream;
  private final int rowLimit;
  private final AtomicInteger nextBlock = new AtomicInteger();

  /** The blocks that wait for an earlier one. */
  private final Map<Integer, Parsed> waiting = new HashMap<>();

  private final Ledger ledger = new Ledger();
  private int blocksTaken;
  private long line;
  private volatile @Nullable Exception fault;
  private int faultyBlock = Integer.MAX_VALUE;

  private ParallelRows(Input in, BlockParser parser, boolean splittable, Reading reading) {
    this.in = in;
    this.reading = reading;
    this.file = splittable && reading.mayReadAgain() && !in.headIsAll() ? in.file() : null;
    this.rowLimit = parser.rowLimit();
    this.stream = new StreamBlocks(in, parser.dialect(), rowLimit);
  }

  /**
   * Parses the rest of an input, and returns the ledger of its rows.
   *
   * @param splittable whether every line end is thought to end a row
   * @param parserFor makes a worker's parser, which writes to the sink that it is given
   * @throws ReadAgainException if a line end proves to lie within a row
   */
  public static Ledger parse(
      Input in,
      long firstLine,
      boolean splittable,
      Function<EdgeSink, ? extends BlockParser> parserFor,
      Reading reading)
      throws IOException {
    RawEdges edges = reading.edges();
    BlockParser first = parserFor.apply(edges.collector(0));
    ParallelRows run = new ParallelRows(in, first, splittable, reading);
    run.line = firstLine;
    // An earlier part may have left entries in collector 0. They must not join one of these blocks.
    edges.flush();
    if (in.headIsAll()) {
      // A short input is not worth a thread.
      run.work(0, first);
    } else {
      reading
          .team()
          .onEveryWorker(
              worker ->
                  run.work(worker, worker == 0 ? first : parserFor.apply(edges.collector(worker))));
    }
    return run.finish();
  }

  private void work(int worker, BlockParser parser) {
    EdgeCollector collector = reading.edges().collector(worker);
    Block block = new Block();
    try (Blocks blocks =
        file == null
            ? stream
            : new FileBlocks(
                in.name(), file, in.position(), rowLimit, nextBlock, reading.progress())) {
      while (fault == null && start(blocks, block, parser)) {
        reading.team().checkCancelled();
        int lines = parser.parse(block);
        keep(block.index(), new Parsed(lines, collector.drainUnnamed(), parser.drainLedger()));
      }
      collector.lookUpNames();
    } catch (BadRow | IOException e) {
      fail(block.index(), e);
    }
  }

  private boolean start(Blocks blocks, Block block, BlockParser parser) throws IOException {
    // The workers share the stream, and each has blocks of its own in a file.
    synchronized (blocks) {
      if (!blocks.next(block)) {
        return false;
      }
      parser.start(block);
      return true;
    }
  }

  private synchronized void keep(int index, Parsed block) {
    waiting.put(index, block);
    for (Parsed next; (next = waiting.remove(blocksTaken)) != null; blocksTaken++) {
      long rows = reading.ledger().numberedRows() + ledger.numberedRows();
      reading.edges().append(next.edges(), rows);
      ledger.add(next.ledger(), line - 1);
      line += next.lines();
    }
  }

  private synchronized void fail(int index, Exception cause) {
    if (index < faultyBlock) {
      faultyBlock = index;
      fault = cause;
    }
  }

  private Ledger finish() throws IOException {
    if (fault instanceof IOException failure) {
      throw failure;
    } else if (!waiting.isEmpty() && blocksTaken < faultyBlock) {
      throw Messages.refusal(in.name(), "the file changed while it was being read.");
    }
    if (fault instanceof BadRow row) {
      throw row.isOpenQuote() && file != null
          ? new ReadAgainException(in.name())
          : row.in(in.name(), line);
    }
    return ledger;
  }
}
