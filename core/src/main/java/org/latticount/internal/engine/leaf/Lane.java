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

  /** {@code powers[k][l]} is {@code markers[l]^k}, loose, as far as they have been asked for. */
  private final long[][] powers;

  /** The sums of the even powers. */
  final long[] powerSums;

  /** The squares, made ready to multiply by. */
  private final long[] prepared;

  private int evenDegree;
  private int oddDegree;

  Lane(SeriesTables tables, int rank, int order) {
    this.tables = tables;
    this.rank = rank;
    this.order = order;
    field = tables.field;
    powers = new long[rank + order + 3][rank];
    prepared = new long[rank];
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
    evenDegree = 0;
    oddDegree = 1;
  }

  /** Returns the markers' powers; for an even k, their sum is then in {@link #powerSums}. */
  long[] powers(int k) {
    if (evenDegree == 0) {
      field.prepareAll(markers, prepared, rank);
      powerSums[2] = field.multiplyAll(markers, markers, prepared, powers[2], rank);
      field.prepareAll(powers[2], prepared, rank);
      evenDegree = 2;
    }
    for (; k % 2 == 0 && evenDegree < k; evenDegree += 2) {
      powerSums[evenDegree + 2] = raise(evenDegree);
    }
    for (; k % 2 == 1 && oddDegree < k; oddDegree += 2) {
      raise(oddDegree);
    }
    return powers[k];
  }

  private long raise(int k) {
    return field.multiplyAll(powers[k], powers[2], prepared, powers[k + 2], rank);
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
