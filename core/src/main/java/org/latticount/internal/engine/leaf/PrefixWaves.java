package org.latticount.internal.engine.leaf;

import java.util.Arrays;
import org.latticount.internal.math.arithmetic.PrimeField;
import org.latticount.internal.math.arithmetic.Words;
import org.latticount.internal.run.Run;

/**
 * Adds waves of any order modulo any prime, without roots of unity.
 *
 * <p>{@code values[k][g]} is the coefficient of {@code s^k} in the sum over zeta of {@code zeta^g}
 * times the product so far. It starts from Ramanujan's sum, and dividing by {@code 1 - zeta^c} is a
 * prefix sum along each cycle of {@code g -> g + c}, with mean zero. One instance serves one
 * thread.
 */
final class PrefixWaves {
  private final int rank;
  private final long[] logarithm;
  private final long[] factor;

  /** Row k starts at {@code k * n}. */
  private long[] values = new long[0];

  PrefixWaves(int rank, int order) {
    this.rank = rank;
    logarithm = new long[rank + order + 2];
    factor = new long[rank + order + 1];
  }

  void add(Wave wave, Lane lane, Run run) {
    PrimeField field = lane.field;
    int n = wave.order;
    int degree = wave.poles + lane.order;
    int size = Math.multiplyExact(n, degree + 1);
    if (values.length < size) {
      values = new long[size];
    }
    expandPoles(wave, lane, degree);
    start(wave, field, degree);
    long inverseOrder = field.inverseOfSmall(n);
    for (int l = 0; l < rank; l++) {
      if (wave.exponents[l] != 0) {
        if (size > 1 << 14) {
          run.checkAlive();
        }
        divide(
            n,
            wave.exponents[l],
            field.add(lane.markers[l], lane.markers[l]),
            lane,
            degree,
            inverseOrder);
      }
    }
    for (int c = rank; c < wave.width; c++) {
      long[] series = lane.series[c - rank];
      for (int k = 0, at = rank - wave.poles; k <= degree; k++, at++) {
        series[at] = field.add(series[at], values[k * n + wave.exponents[c]]);
      }
    }
  }

  /** Expands the poles' Todd series, times the {@code e^(sA)} that uncentres each other factor. */
  private void expandPoles(Wave wave, Lane lane, int degree) {
    PrimeField field = lane.field;
    long[] atPole = lane.tables.roots(1, degree).logarithm()[0];
    long scale = lane.tables.half[wave.poles];
    factor[0] = wave.poles % 2 == 0 ? scale : field.negate(scale);
    Arrays.fill(logarithm, 0);
    for (int l = 0; l < rank; l++) {
      if (wave.exponents[l] != 0) {
        factor[0] = field.multiply(factor[0], lane.markers[l]);
        logarithm[1] = field.add(logarithm[1], lane.markers[l]);
      }
      for (int k = 2; wave.exponents[l] == 0 && k <= degree; k += 2) {
        logarithm[k] = field.add(logarithm[k], field.multiply(atPole[k], lane.powers(k)[l]));
      }
    }
    lane.exponentiate(logarithm, degree, 1, factor);
  }

  /** Ramanujan's sum is the sum of {@code mu(n / d) d} over the common divisors d of g and n. */
  private void start(Wave wave, PrimeField field, int degree) {
    int n = wave.order;
    Arrays.fill(values, 0, n * (degree + 1), 0);
    for (int subset = 0; subset < 1 << wave.primeCount; subset++) {
      int divisor = n;
      for (int k = 0; k < wave.primeCount; k++) {
        divisor /= (subset >> k & 1) == 0 ? 1 : wave.primes[k];
      }
      long weight = field.of(Integer.bitCount(subset) % 2 == 0 ? divisor : -divisor);
      for (int k = 0; k <= degree; k++) {
        long amount = field.multiply(weight, factor[k]);
        for (int at = k * n; at < (k + 1) * n; at += divisor) {
          values[at] = field.add(values[at], amount);
        }
      }
    }
  }

  /** Divides by {@code 1 - zeta^c e^(s marker)}. */
  private void divide(int n, int c, long marker, Lane lane, int degree, long inverseOrder) {
    PrimeField field = lane.field;
    int cycles = (int) Words.gcd(c, n);
    long inverseLength = field.multiply(inverseOrder, field.of(cycles));
    factor[0] = field.one();
    for (int k = 1; k <= degree; k++) {
      factor[k] = field.multiply(field.multiply(factor[k - 1], marker), lane.tables.inverse[k]);
    }
    for (int k = 0; k <= degree; k++) {
      for (int i = 1; i <= k; i++) {
        addMultiple(field, k * n, factor[i], (k - i) * n + c, n - c);
        addMultiple(field, k * n + n - c, factor[i], (k - i) * n, c);
      }
      for (int first = 0; first < cycles; first++) {
        sumAlongCycle(field, k * n, n, first, c, cycles, inverseLength);
      }
    }
  }

  private void addMultiple(PrimeField field, int to, long multiplier, int from, int length) {
    long[] v = values;
    for (int g = 0; g < length; g++) {
      v[to + g] = field.add(v[to + g], field.multiply(multiplier, v[from + g]));
    }
  }

  /** Solves {@code W[g] - W[g + c] = V[g]} in place, with mean zero. */
  private void sumAlongCycle(
      PrimeField field, int row, int n, int first, int c, int cycles, long inverseLength) {
    long[] v = values;
    long running = 0;
    long total = 0;
    int g = first;
    do {
      long entry = v[row + g];
      v[row + g] = running;
      total = field.add(total, running);
      running = field.subtract(running, entry);
      g += c - n;
      g += (g >> 31) & n;
    } while (g != first);
    long mean = field.multiply(total, inverseLength);
    for (int at = row + first; at < row + n; at += cycles) {
      v[at] = field.subtract(v[at], mean);
    }
  }
}
