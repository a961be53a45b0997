package dev.tricover.analysis.chance;

import dev.tricover.io.internal.write.TableWriter;
import java.math.BigInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One observed figure beside its values in the samples of a null model. */
public final class NullDistribution {
  /** A p-value of at most this sets a figure apart from chance. */
  public static final double LEVEL = 0.05;

  /**
   * Decimals this close differ only by the order of their sums, as those of isomorphic graphs do.
   */
  private static final double ROUNDING = 1e-12;

  public final String measure;
  public final Number observed;
  public final double mean;
  public final double sd;

  /** NaN where all samples are equal. */
  public final double z;

  public final double pAbove;
  public final double pBelow;
  private final int size;
  private final IntToDoubleFunction offsets;

  /** Takes the {@link #offset} of each of two or more samples. */
  NullDistribution(String measure, Number observed, int size, IntToDoubleFunction offsets) {
    this.measure = measure;
    this.observed = observed;
    this.size = size;
    this.offsets = offsets;
    double own = offset(observed, observed);
    double first = offsets.applyAsDouble(0);
    double shift = from(first).sum() / size;
    this.mean = observed.doubleValue() - own + first + shift;
    this.sd =
        Math.sqrt(from(first).map(each -> (each - shift) * (each - shift)).sum() / (size - 1));
    this.z = sd == 0 ? Double.NaN : (minus(own, first) - shift) / sd;
    this.pAbove = (1.0 + (double) from(own).filter(each -> each >= 0).count()) / (size + 1.0);
    this.pBelow = (1.0 + (double) from(own).filter(each -> each <= 0).count()) / (size + 1.0);
  }

  /**
   * Returns a figure as a double. If the observed count is too large for a double to hold exactly,
   * returns the difference from it instead, so that comparisons stay exact.
   */
  static double offset(Number figure, Number observed) {
    return observed instanceof Double || observed.doubleValue() < 0x1p50
        ? figure.doubleValue()
        : whole(figure).subtract(whole(observed)).doubleValue();
  }

  public double[] samples() {
    double base = observed.doubleValue() - offset(observed, observed);
    return IntStream.range(0, size).mapToDouble(i -> base + offsets.applyAsDouble(i)).toArray();
  }

  /** Returns where the observed figure stands, in words. */
  public String verdict() {
    if (pAbove <= LEVEL || pBelow <= LEVEL) {
      return pAbove <= LEVEL ? "above chance" : "below chance";
    }
    return 1.0 / (size + 1.0) > LEVEL ? "too few samples to tell" : "within chance";
  }

  void write(TableWriter rows) {
    rows.text(measure);
    if (observed instanceof Double decimal) {
      rows.decimal(decimal);
    } else {
      rows.number(whole(observed));
    }
    rows.decimal(mean).decimal(sd).decimal(z).decimal(pAbove).decimal(pBelow);
  }

  /** Returns how far each sample lies above an offset. */
  private DoubleStream from(double origin) {
    return IntStream.range(0, size).mapToDouble(i -> minus(offsets.applyAsDouble(i), origin));
  }

  private double minus(double a, double b) {
    return observed instanceof Double && Math.abs(a - b) <= ROUNDING * Math.abs(a) ? 0 : a - b;
  }

  private static BigInteger whole(Number count) {
    return count instanceof BigInteger big ? big : BigInteger.valueOf(count.longValue());
  }
}
