package org.latticount.internal.engine.leaf;

import java.util.Arrays;
import org.latticount.internal.math.arithmetic.PrimeField;

/**
 * One leaf in one direction modulo one prime: the powers of its markers, and its series so far.
 *
 * <p>Each factor is taken as {@code 1 / (e^(-sA) - zeta e^(sA))}, which is even or odd in s up to
 * conjugation. What that leaves out is {@code e^(s shift)}, common to all waves.
 */
final class Lane {
  final SeriesTables tables;
  final PrimeField field;
  final int rank;

  /** The highest power of s that is wanted. */
  final int order;

  long[] markers = new long[0];

  /** For each constant, the coefficients from {@code s^-r} on, times the product of the markers. */
  long[][] series = new long[0][];

  /**
   * {@code powers[k][l]} is {@code markers[l]^k}, loose: the even ones, and the odd up to a degree.
   */
  private final long[][] powers;

  /** The sums of the even powers. */
  final long[] powerSums;

  private int oddDegree;

  Lane(SeriesTables tables, int rank, int order) {
    this.tables = tables;
    this.rank = rank;
    this.order = order;
    field = tables.field;
    powers = new long[rank + order + 3][rank];
    powerSums = new long[rank + order + 3];
  }

  void start(long[] newMarkers, int constants) {
    markers = newMarkers;
    if (series.length < constants) {
      series = new long[constants][rank + order + 1];
    }
    for (int c = 0; c < constants; c++) {
      Arrays.fill(series[c], 0);
    }
    powers[1] = markers;
    oddDegree = 1;
    powerSums[2] = field.multiplyAll(markers, markers, powers[2], rank);
    for (int k = 4; k <= rank + order; k += 2) {
      powerSums[k] = field.multiplyAll(powers[k - 2], powers[2], powers[k], rank);
    }
  }

  long[] powers(int k) {
    for (; k % 2 == 1 && oddDegree < k; oddDegree += 2) {
      field.multiplyAll(powers[oddDegree], powers[2], powers[oddDegree + 2], rank);
    }
    return powers[k];
  }

  /**
   * Fills in {@code exp(sum logarithm[k] s^k / k)} times {@code result[0]}. With a step of 2, odd
   * degrees are zero, and are neither read nor written.
   */
  void exponentiate(long[] logarithm, int degree, int step, long[] result) {
    for (int k = step; k <= degree; k += step) {
      result[k] = field.multiply(field.convolve(logarithm, result, k, step), tables.inverse[k]);
    }
  }
}
