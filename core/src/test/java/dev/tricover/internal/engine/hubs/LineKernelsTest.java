package dev.tricover.internal.engine.hubs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LineKernelsTest {
  private static final List<LineKernel> TWINS =
      List.of(LineKernels.SCALAR, LineKernels.vector().orElseThrow());

  @Property(tries = 100, seed = "4")
  void bothKernelsCountTheSharedBits(@ForAll long seed, @ForAll @IntRange(max = 40) int from) {
    Random random = new Random(seed);
    long[] lines = random.longs(6 + 8 * 50).toArray();
    long[] bits = random.longs(8).toArray();
    char[] hubs = new char[40];
    int expected = 0;
    for (int i = from; i < hubs.length; i++) {
      hubs[i] = (char) random.nextInt(50);
      for (int bit = 0; bit < 512; bit++) {
        expected += (int) ((lines[6 + 8 * hubs[i] + bit / 64] & bits[bit / 64]) >>> bit) & 1;
      }
    }
    for (LineKernel kernel : TWINS) {
      assertThat(kernel.count(lines, 6, bits, hubs, from, hubs.length)).isEqualTo(expected);
    }
  }

  @Test
  void theLongestRowOfFullLinesOverflowsNothing() {
    long[] full = new long[8];
    Arrays.fill(full, -1);
    char[] hubs = new char[HubMatrix.MAX_HUBS];
    for (LineKernel kernel : TWINS) {
      assertThat(kernel.count(full, 0, full, hubs, 0, hubs.length)).isEqualTo(512 * hubs.length);
    }
  }
}
