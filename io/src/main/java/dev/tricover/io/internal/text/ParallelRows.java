package dev.tricover.io.internal.text;

import dev.tricover.internal.graph.EdgeChunk;
import dev.tricover.io.internal.Limits;
import dev.tricover.io.internal.Messages;
import dev.tricover.io.internal.Reading;
import dev.tricover.io.internal.names.EdgeCollector;
import dev.tricover.io.internal.source.Input;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link RowParser} on every worker. The edges are kept in the order of the file, and the
 * fault that is reported is the first in the file, so neither depends on the number of threads.
 */
public final class ParallelRows {
  private record Parsed(int lines, List<EdgeChunk> edges) {}

  private final Input in;
  private final Reading reading;
  private final @Nullable File file;
  private final Blocks stream;
  private final AtomicInteger nextBlock = new AtomicInteger();
  private final List<@Nullable Parsed> parsed = new ArrayList<>();
  private volatile @Nullable Exception fault;
  private int faultyBlock = Integer.MAX_VALUE;

  private ParallelRows(Input in, char separator, boolean splittable, Reading reading) {
    this.in = in;
    this.reading = reading;
    this.file = splittable && reading.maySplitFiles() && !in.headIsAll() ? in.file() : null;
    this.stream = new StreamBlocks(in, separator, Limits.ROW_BYTES);
  }

  /** Returns how many parsers to make for an input; a short one is not worth a thread. */
  public static int workers(Input in, Reading reading) {
    return in.headIsAll() ? 1 : reading.team().size();
  }

  /**
   * Parses the rest of an input. Parser i writes to collector i of the reading.
   *
   * @param splittable whether every line end is thought to end a row
   * @throws SplitQuoteException if that proves wrong
   */
  public static void parse(
      Input in,
      long firstLine,
      boolean splittable,
      List<? extends RowParser> parsers,
      Reading reading)
      throws IOException {
    ParallelRows run = new ParallelRows(in, parsers.get(0).separator(), splittable, reading);
    reading.edges().flush();
    if (parsers.size() == 1) {
      run.work(0, parsers.get(0));
    } else {
      reading.team().onEveryWorker(worker -> run.work(worker, parsers.get(worker)));
    }
    run.finish(firstLine);
  }

  private void work(int worker, RowParser parser) {
    EdgeCollector collector = reading.edges().collector(worker);
    Block block = new Block();
    try (Blocks blocks =
        file == null
            ? stream
            : new FileBlocks(in.name(), file, in.position(), nextBlock, reading.progress())) {
      while (fault == null && blocks.next(block)) {
        reading.team().checkCancelled();
        int lines = parser.parse(block);
        keep(block.index, new Parsed(lines, collector.drain()));
      }
    } catch (BadRow | IOException e) {
      fail(block.index, e);
    }
  }

  private synchronized void keep(int index, Parsed block) {
    while (parsed.size() <= index) {
      parsed.add(null);
    }
    parsed.set(index, block);
  }

  private synchronized void fail(int index, Exception cause) {
    if (index < faultyBlock) {
      faultyBlock = index;
      fault = cause;
    }
  }

  private void finish(long firstLine) throws IOException {
    if (fault instanceof IOException failure) {
      throw failure;
    }
    long line = firstLine;
    for (Parsed block : parsed.subList(0, Math.min(faultyBlock, parsed.size()))) {
      if (block == null) {
        throw Messages.refusal(in.name(), "the file changed while it was being read.");
      }
      line += block.lines();
      reading.edges().append(block.edges());
    }
    if (fault instanceof BadRow row) {
      throw row.isOpenQuote() && file != null
          ? new SplitQuoteException(in.name())
          : row.in(in.name(), line);
    }
  }
}
