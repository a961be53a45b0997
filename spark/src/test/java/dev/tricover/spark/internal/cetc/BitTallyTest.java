package dev.tricover.spark.internal.cetc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BitTallyTest {
  @Test
  void countsEveryBitFarPastAByte() {
    long[] sums = new long[96];
    long[] expected = new long[96];
    BitTally tally = new BitTally(3, IntStream.range(0, 96).map(bit -> 95 - bit).toArray(), sums);
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      int word = random.nextInt(3);
      int bits = word == 0 ? -1 : random.nextInt();
      tally.add(word, bits);
      for (int bit = 0; bit < 32; bit++) {
        expected[95 - 32 * word - bit] += (bits >>> bit) & 1;
      }
    }
    tally.flush();
    assertThat(sums).isEqualTo(expected);
  }
}
