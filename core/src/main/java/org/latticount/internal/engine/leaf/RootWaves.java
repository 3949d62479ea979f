package org.latticount.internal.engine.leaf;

import org.latticount.internal.math.arithmetic.PrimeField;

/**
 * Adds waves whose roots of unity lie in the field, one pair of conjugate characters at a time.
 *
 * <p>The logarithm of a character's product is linear in the power sums of the markers that share
 * an exponent. So a character costs {@code O(r t + t^2)} for t poles. One instance serves one
 * thread.
 */
final class RootWaves {
  private final int rank;

  /** The columns that are no poles, grouped by exponent. */
  private final int[] columns;

  private final int[] groupExponent;
  private final int[] groupEnd;
  private int groups;
  private int exponentSum;

  /** For each group, and last for the poles, the sums of the markers' powers. */
  private final long[][] sums;

  private final long[] logarithm;
  private final long[] product;

  RootWaves(int rank, int order) {
    this.rank = rank;
    columns = new int[rank];
    groupExponent = new int[rank];
    groupEnd = new int[rank];
    sums = new long[rank + 1][rank + order + 1];
    logarithm = new long[rank + order + 1];
    product = new long[rank + order + 1];
  }

  /** Groups a wave's columns, once for all lanes. */
  void prepare(Wave wave) {
    int count = 0;
    exponentSum = 0;
    for (int l = 0; l < rank; l++) {
      int exponent = wave.exponents[l];
      if (exponent != 0) {
        exponentSum += exponent;
        int at = count++;
        for (; at > 0 && wave.exponents[columns[at - 1]] > exponent; at--) {
          columns[at] = columns[at - 1];
        }
        columns[at] = l;
      }
    }
    groups = 0;
    for (int at = 0; at < count; at++) {
      int exponent = wave.exponents[columns[at]];
      if (groups == 0 || groupExponent[groups - 1] != exponent) {
        groupExponent[groups++] = exponent;
      }
      groupEnd[groups - 1] = at + 1;
    }
  }

  void add(Wave wave, Lane lane) {
    PrimeField field = lane.field;
    int n = wave.order;
    int degree = wave.poles + lane.order;
    int step = n <= 2 ? 2 : 1;
    SeriesTables.Roots roots = lane.tables.roots(n, degree);
    sumPowers(lane, degree, step);
    // A pole leaves -1/2; so does, but for the sign, a factor with zeta = -1.
    long scale = lane.tables.half[n <= 2 ? rank : wave.poles];
    scale = wave.poles % 2 == 0 ? scale : field.negate(scale);
    for (int at = 0; at < rank - wave.poles; at++) {
      scale = field.multiply(scale, lane.markers[columns[at]]);
    }
    for (int unit = 1; unit == 1 || 2 * unit < n; unit++) {
      if (isUnit(unit, wave)) {
        product[0] = scale;
        takeLogarithm(roots, field, unit, degree, step);
        lane.exponentiate(logarithm, degree, step, product);
        addCharacter(wave, lane, roots.power(), unit, step);
      }
    }
  }

  private void sumPowers(Lane lane, int degree, int step) {
    PrimeField field = lane.field;
    for (int k = step; k <= degree; k += step) {
      long[] powers = lane.powers(k);
      long rest = lane.powerSums[k];
      for (int group = 0, at = 0; group < groups; group++) {
        long sum = field.sum(powers, columns, at, groupEnd[group]);
        at = groupEnd[group];
        sums[group][k] = sum;
        rest = field.subtract(rest, sum);
      }
      sums[rank][k] = rest;
    }
  }

  private void takeLogarithm(
      SeriesTables.Roots roots, PrimeField field, int unit, int degree, int step) {
    int n = roots.power().length;
    long[] atPole = roots.logarithm()[0];
    for (int k = step; k <= degree; k += step) {
      logarithm[k] = k % 2 == 0 ? field.multiply(atPole[k], sums[rank][k]) : 0;
    }
    for (int group = 0, at = 0; group < groups; group++) {
      int exponent = unit * groupExponent[group] % n;
      long[] coefficients = roots.logarithm()[exponent];
      long[] sum = sums[group];
      for (int k = step; k <= degree; k += step) {
        logarithm[k] = field.add(logarithm[k], field.multiply(coefficients[k], sum[k]));
      }
      for (; n > 2 && at < groupEnd[group]; at++) {
        product[0] = field.multiply(product[0], roots.reciprocal()[exponent]);
      }
    }
  }

  /** The conjugate's product is {@code (-1)^r zeta^(sum e)} times this one's at {@code -s}. */
  private void addCharacter(Wave wave, Lane lane, long[] power, int unit, int step) {
    PrimeField field = lane.field;
    int n = wave.order;
    int lowest = rank - wave.poles;
    int degree = wave.poles + lane.order;
    for (int c = rank; c < wave.width; c++) {
      long[] series = lane.series[c - rank];
      int exponent = wave.exponents[c];
      if (n <= 2) {
        for (int k = 0; k <= degree; k += step) {
          series[lowest + k] =
              field.add(series[lowest + k], exponent == 0 ? product[k] : field.negate(product[k]));
        }
        continue;
      }
      long own = power[unit * exponent % n];
      long conjugate = power[unit * (exponentSum + n - exponent) % n];
      long even = field.add(own, conjugate);
      long odd = field.subtract(own, conjugate);
      for (int k = 0; k <= degree; k++) {
        long factor = (lowest + k) % 2 == 0 ? even : odd;
        series[lowest + k] = field.add(series[lowest + k], field.multiply(product[k], factor));
      }
    }
  }

  private static boolean isUnit(int unit, Wave wave) {
    for (int k = 0; k < wave.primeCount; k++) {
      if (unit % wave.primes[k] == 0) {
        return false;
      }
    }
    return true;
  }
}
