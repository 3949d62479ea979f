package org.latticount.internal.engine.leaf;

import java.util.Arrays;
import org.latticount.internal.math.arithmetic.FractionSums;
import org.latticount.internal.math.arithmetic.PrimeField;
import org.latticount.internal.math.arithmetic.VectorField;

/**
 * The constant terms of many waves of one shape modulo one prime: the steps of {@link RootWaves},
 * each across all the waves. One instance serves one thread.
 *
 * <p>A wave is one position in some rows: r markers, the poles first; the shift; a weight each for
 * the even and the odd powers of the shift; and the index. Markers are read as plain residues,
 * since their common scale does not matter.
 */
final class BatchLane {
  /** The waves in a full batch. */
  static final int LENGTH = 256;

  /** The rows after the markers. */
  static final int EXTRA_ROWS = 4;

  private static final int WEIGHTS = 1;
  private static final int INDEX = 3;

  private final PrimeField field;
  private final VectorField vectors;
  private final SeriesTables tables;
  private final int rank;
  private final Scratch scratch;

  /** The sum so far, as one fraction for each position. */
  private final double[] numerators = new double[LENGTH];

  private final double[] denominators = new double[LENGTH];

  /** The number of waves at hand. */
  private int count;

  /** Working rows, which the lanes share so that they stay in the cache. */
  static final class Scratch {
    private final double[][] logarithm;

    /** First the sums of the markers' powers, and then the series. */
    private final double[][] series;

    private final double[] base = new double[LENGTH];
    private final double[] power = new double[LENGTH];
    private final double[] product = new double[LENGTH];
    private final double[] value = new double[LENGTH];
    private final double[] ones = new double[LENGTH];

    Scratch(int rank) {
      logarithm = new double[rank + 1][LENGTH];
      series = new double[rank + 1][LENGTH];
      Arrays.fill(ones, 1);
    }
  }

  BatchLane(PrimeField field, int rank, Scratch scratch) {
    this.field = field;
    this.rank = rank;
    this.scratch = scratch;
    vectors = new VectorField(field);
    tables = new SeriesTables(field, rank);
    Arrays.fill(denominators, 1);
  }

  /**
   * Writes the weights and the index of a wave whose exponents are 0 or 1, but for the constant's.
   * The conjugate's product is {@code (-1)^r zeta^(r - poles)} times this one's at {@code -s}.
   */
  void weigh(Wave wave, int exponent, long coefficient, long index, double[][] rows, int at) {
    int n = wave.order;
    long[] power = tables.roots(n, 0).power();
    long own = power[exponent];
    long conjugate = power[(rank - wave.poles + n - exponent) % n];
    rows[rank + WEIGHTS + rank % 2][at] =
        (double) field.multiply(field.add(own, conjugate), coefficient);
    rows[rank + WEIGHTS + 1 - rank % 2][at] =
        (double) field.multiply(field.subtract(own, conjugate), coefficient);
    rows[rank + INDEX][at] = (double) index;
  }

  /** Adds the leading waves of the rows, which it overwrites. */
  void add(double[][] rows, int waves, int order, int poles) {
    count = waves;
    int step = order <= 2 ? 2 : 1;
    SeriesTables.Roots roots = tables.roots(order, poles);
    for (int k = step; k <= poles; k += step) {
      Arrays.fill(scratch.logarithm[k], 0, count, 0);
    }
    addLogarithms(rows, 0, poles, roots.logarithm()[0], poles, 2);
    if (poles < rank) {
      addLogarithms(rows, poles, rank, roots.logarithm()[1], poles, step);
    }
    // A pole leaves -1/2. A real character is its own conjugate, so the weights have it twice.
    long scale = field.multiply(tables.half[poles], tables.inverse[step]);
    scale = field.multiply(scale, field.power(roots.reciprocal()[1 % order], rank - poles));
    exponentiate(plain(poles % 2 == 0 ? scale : field.negate(scale)), poles, step);
    shift(rows, poles, step);

    double[] divisor = rows[rank + INDEX];
    for (int l = 0; l < poles; l++) {
      vectors.multiply(divisor, rows[l], divisor, count);
    }
    vectors.multiply(numerators, divisor, numerators, count);
    vectors.multiplyAndAdd(scratch.value, denominators, scratch.product, numerators, count);
    vectors.reduce(numerators, count);
    vectors.multiply(denominators, divisor, denominators, count);
  }

  /** Returns the sum as a numerator and a denominator, and starts again from zero. */
  long[] drain() {
    FractionSums sum = new FractionSums(field);
    for (int i = 0; i < LENGTH; i++) {
      sum.add(0, field.of((long) numerators[i]), field.of((long) denominators[i]));
    }
    Arrays.fill(numerators, 0);
    Arrays.fill(denominators, 1);
    return new long[] {sum.numerator(0), sum.denominator(0)};
  }

  /** Adds the logarithms of some factors, which have the same exponent. */
  private void addLogarithms(
      double[][] markers, int from, int to, long[] coefficients, int degree, int step) {
    double[][] sums = scratch.series;
    for (int k = step; k <= degree; k += step) {
      Arrays.fill(sums[k], 0, count, 0);
    }
    for (int l = from; l < to; l++) {
      double[] left = step == 2 ? markers[l] : scratch.ones;
      double[] right = markers[l];
      for (int k = step; k <= degree; k += step) {
        double[] power = k == step ? scratch.base : scratch.power;
        vectors.multiplyAndAdd(left, right, power, sums[k], count);
        left = power;
        right = scratch.base;
        reduceIfDue(sums[k], l + 1 - from, to - from);
      }
    }
    for (int k = step; k <= degree; k += step) {
      Arrays.fill(scratch.base, 0, count, plain(coefficients[k]));
      vectors.multiplyAndAdd(sums[k], scratch.base, scratch.product, scratch.logarithm[k], count);
      vectors.reduce(scratch.logarithm[k], count);
    }
  }

  /** As {@link Lane#exponentiate}. */
  private void exponentiate(double first, int degree, int step) {
    double[][] series = scratch.series;
    Arrays.fill(series[0], 0, count, first);
    for (int k = step; k <= degree; k += step) {
      Arrays.fill(series[k], 0, count, 0);
      for (int i = step; i <= k; i += step) {
        vectors.multiplyAndAdd(
            scratch.logarithm[i], series[k - i], scratch.product, series[k], count);
        reduceIfDue(series[k], i / step, k / step);
      }
      vectors.scale(series[k], plain(tables.inverse[k]), series[k], count);
    }
  }

  /** Finds the coefficient of a degree in the series times the weighted {@code e^(s shift)}. */
  private void shift(double[][] rows, int degree, int step) {
    double[] shift = rows[rank];
    vectors.multiply(shift, shift, scratch.base, count);
    Arrays.fill(scratch.value, 0, count, 0);
    for (int j = degree % step, summands = 1; j <= degree; j += step, summands++) {
      double[] weight = rows[rank + WEIGHTS + j % 2];
      if (j > 0) {
        vectors.multiply(weight, j == 1 ? shift : scratch.base, weight, count);
      }
      vectors.scale(weight, plain(tables.inverseFactorial[j]), scratch.power, count);
      vectors.multiplyAndAdd(
          scratch.power, scratch.series[degree - j], scratch.product, scratch.value, count);
      reduceIfDue(scratch.value, summands, degree / step + 1);
    }
  }

  private void reduceIfDue(double[] sums, int summands, int allSummands) {
    if (summands % VectorField.SUMMANDS == 0 || summands == allSummands) {
      vectors.reduce(sums, count);
    }
  }

  private double plain(long element) {
    return (double) field.value(element);
  }
}
