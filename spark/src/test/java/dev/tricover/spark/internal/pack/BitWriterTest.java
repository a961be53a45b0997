package dev.tricover.spark.internal.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BitWriterTest {
  @Property(tries = 500, seed = "6")
  void everyValueComesBackInEveryForm(@ForAll List<Long> values) {
    BitWriter out = new BitWriter();
    for (long value : values) {
      out.number(0, value);
      out.signed(7, value);
      out.flag(value < 0);
      out.bits(value, Math.floorMod(value, 65));
    }
    BitReader in = new BitReader(out.toBytes());
    for (long value : values) {
      int count = Math.floorMod(value, 65);
      assertThat(in.number(0)).isEqualTo(value);
      assertThat(in.signed(7)).isEqualTo(value);
      assertThat(in.flag()).isEqualTo(value < 0);
      assertThat(in.bits(count)).isEqualTo(count == 64 ? value : value & ((1L << count) - 1));
    }
  }

  @Test
  void numbersOfOneSizeCostUnderTwoBitsMoreThanTheirLength() {
    Random random = new Random(6);
    BitWriter out = new BitWriter();
    for (int i = 0; i < 8000; i++) {
      out.number(0, random.nextInt(1 << 10));
    }
    assertThat(out.size()).isBetween(10_000, 12_000);
  }
}
