package dev.tricover.spark.internal.cetc;

import dev.tricover.spark.internal.grid.GridCell;
import dev.tricover.spark.internal.pack.BitReader;
import dev.tricover.spark.internal.pack.BitWriter;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Blocks that tell the owners of some vertices how many more triangles those have. */
final class CreditBlocks implements GridCell.Credit {
  private static final int TRIANGLES = 0;
  private static final int ID_GAP = 1;

  private final long[] firstIds;
  private final Map<Integer, Block> blocks = new HashMap<>();

  /** The block that was used last. Ids come in long ascending runs. */
  private @Nullable Block current;

  /** Takes the lowest id of each owner, and then the number of vertices. */
  CreditBlocks(long[] firstIds) {
    this.firstIds = firstIds;
  }

  @Override
  public void add(long id, long triangles) {
    Block block = current;
    if (block == null || id < firstIds[block.owner] || id >= firstIds[block.owner + 1]) {
      block = blocks.computeIfAbsent(ownerOf(id), Block::new);
      current = block;
    }
    long index = id - firstIds[block.owner];
    block.out.number(TRIANGLES, triangles);
    block.out.signed(ID_GAP, index - block.previous);
    block.previous = index;
  }

  /** Ends the blocks, and returns each with its owner. */
  Iterator<Tuple2<Integer, byte[]>> addressed() {
    blocks.values().forEach(block -> block.out.number(TRIANGLES, 0));
    return blocks.values().stream()
        .map(block -> new Tuple2<>(block.owner, block.out.toBytes()))
        .iterator();
  }

  /** Adds a block to the sums of its owner's slots. */
  static void addTo(long[] sums, Worker owner, byte[] block) {
    BitReader in = new BitReader(block);
    int slot = owner.from;
    for (long more = in.number(TRIANGLES); more > 0; more = in.number(TRIANGLES)) {
      slot += (int) in.signed(ID_GAP);
      sums[slot] += more;
    }
  }

  /** Returns the last owner that starts at or before the id. Some own nothing. */
  private int ownerOf(long id) {
    int low = 0;
    int high = firstIds.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (firstIds[middle] <= id) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static final class Block {
    final int owner;
    final BitWriter out = new BitWriter();
    long previous;

    Block(int owner) {
      this.owner = owner;
    }
  }
}
