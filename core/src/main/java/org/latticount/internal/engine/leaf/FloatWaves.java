package org.latticount.internal.engine.leaf;

import java.util.Arrays;
import org.latticount.error.SelfCheckException;

/**
 * Sums a wave without poles in doubles, and rounds it under a proven bound.
 *
 * <p>With n the order, the sum of {@code zeta^e_0 / prod (1 - zeta^e_l)} is {@code 2^(1-r)} times
 * the sum, over the units k below n/2, of {@code cos(pi k (2 e_0 - sum e_l) / n + r pi / 2) / prod
 * sin(pi k e_l / n)}. It is a fraction whose denominator is known. One instance serves one thread.
 */
public final class FloatWaves {
  /** Up to this order, sines come from a table; vector loops would be too short. */
  private static final int TABULATED = 256;

  /** Units are handled in blocks that stay in the first-level cache. */
  private static final int BLOCK = 1024;

  private static final double ROUNDOFF = 0x1p-53;

  /** Roundoffs, relative to the sum of the absolute reciprocals, for dividing and summing. */
  private static final int SUMMATION_ERROR = 20;

  private final int rank;
  private final double[] units = new double[BLOCK + 1];
  private final double[] denominators = new double[BLOCK];
  private final double[] numerators = new double[BLOCK];
  private final byte[] isUnit = new byte[BLOCK];
  private final double[][] tables = new double[TABULATED + 1][];
  private final int[] angles;

  private double sum;
  private double lostDigits;
  private double size;
  private long numerator;
  private long denominator;

  public FloatWaves(int rank) {
    this.rank = rank;
    angles = new int[rank];
  }

  /** Evaluates a wave of order above 2 at its first constant; false if doubles cannot settle it. */
  public boolean evaluate(Wave wave) {
    double scale = denominatorBound(wave);
    // Keeps a product of sines, each at least 2 / n, far from underflow.
    int lostBits = rank * (Integer.SIZE - Integer.numberOfLeadingZeros(wave.order));
    if (scale >= 0x1p50 || lostBits > 960) {
      return false;
    }
    int n = wave.order;
    long phase = 2L * wave.exponents[rank];
    for (int l = 0; l < rank; l++) {
      phase -= wave.exponents[l];
    }
    sum = 0;
    lostDigits = 0;
    size = 0;
    if (n <= TABULATED) {
      sumByTable(wave, Math.floorMod(phase, 2 * n));
    } else {
      sumByVectors(wave, Math.floorMod(phase, 2 * n));
    }
    denominator = (long) scale;
    scale = Math.scalb(scale, 1 - rank);
    double error = size * scale * ROUNDOFF * (Sines.ERROR * (rank + 1) + SUMMATION_ERROR);
    if (!(error < 0.25)) {
      return false;
    }
    double value = (sum + lostDigits) * scale;
    numerator = Math.round(value);
    if (Math.abs(value - (double) numerator) > error) {
      throw new SelfCheckException("a wave is not within its error bound of a whole number");
    }
    return true;
  }

  /** Returns the numerator of the last wave that was settled. */
  public long numerator() {
    return numerator;
  }

  /** Returns the denominator of the last wave that was settled; its primes divide the order. */
  public long denominator() {
    return denominator;
  }

  /**
   * {@code 1 - zeta} is a unit, unless zeta's order o is a power of p: then {@code p^(1/phi(o))}.
   */
  private double denominatorBound(Wave wave) {
    double bound = 1;
    for (int k = 0; k < wave.primeCount && wave.primes[k] <= rank + 1; k++) {
      int p = wave.primes[k];
      int cofactor = wave.order;
      while (cofactor % p == 0) {
        cofactor /= p;
      }
      long shares = 0;
      for (int l = 0; l < rank; l++) {
        if (wave.exponents[l] % cofactor == 0) {
          int share = 1;
          for (int e = wave.exponents[l]; e % p == 0; e /= p) {
            share *= p;
          }
          shares += share;
        }
      }
      for (long power = shares / (wave.order / cofactor / p * (p - 1L)); power > 0; power--) {
        bound *= p;
      }
    }
    return bound;
  }

  private void sumByTable(Wave wave, int phase) {
    int n = wave.order;
    double[] sines = table(n);
    int count = sieve(wave, 1, 1, n / 2);
    int turn = 4 * n;
    int[] exponents = wave.exponents;
    Arrays.fill(angles, 0);
    for (int i = 0, k = 0; i < count; i++) {
      for (; k + 1 < units[i]; k++) {
        for (int l = 0; l < rank; l++) {
          int angle = angles[l] + 2 * exponents[l] - turn;
          angles[l] = angle + ((angle >> 31) & turn);
        }
      }
      k++;
      double product = 1;
      for (int l = 0; l < rank; l++) {
        int angle = angles[l] + 2 * exponents[l] - turn;
        angle += (angle >> 31) & turn;
        angles[l] = angle;
        product *= sines[angle];
      }
      denominators[i] = product;
      numerators[i] = sines[(2 * k * phase + (rank + 1) % 4 * n) % turn];
    }
    addBlock(count);
  }

  /** Returns {@code sin(pi j / 2n)} for j below 4n. */
  private double[] table(int n) {
    if (tables[n] == null) {
      double[] sines = new double[4 * n];
      for (int j = 0; j <= n; j++) {
        sines[j] = Sines.ofSmall(j * (Math.PI / (2 * n)));
        sines[2 * n - j] = sines[j];
      }
      for (int j = 0; j < 2 * n; j++) {
        sines[2 * n + j] = -sines[j];
      }
      tables[n] = sines;
    }
    return tables[n];
  }

  private void sumByVectors(Wave wave, int phase) {
    int n = wave.order;
    int step = 2 - n % 2;
    for (int first = 1; first <= n / 2; first += step * BLOCK) {
      int count = sieve(wave, first, step, Math.min(BLOCK, (n / 2 - first) / step + 1));
      Arrays.fill(denominators, 0, count, 1);
      Arrays.fill(numerators, 0, count, 1);
      for (int l = 0; l < rank; l++) {
        Sines.multiply(denominators, units, count, wave.exponents[l], 0, n);
      }
      Sines.multiply(numerators, units, count, phase, (rank + 1) % 4 * (n / 2.0), n);
      addBlock(count);
    }
  }

  /** Collects the units among {@code first + i step}, for a step of 1, or 2 from an odd start. */
  private int sieve(Wave wave, int first, int step, int candidates) {
    Arrays.fill(isUnit, 0, candidates, (byte) 1);
    for (int k = step - 1; k < wave.primeCount; k++) {
      int p = wave.primes[k];
      int gap = Math.floorMod(-first, p);
      for (int i = (gap % step == 0 ? gap : gap + p) / step; i < candidates; i += p) {
        isUnit[i] = 0;
      }
    }
    int count = 0;
    for (int i = 0; i < candidates; i++) {
      units[count] = first + i * step;
      count += isUnit[i];
    }
    return count;
  }

  /** Adds the quotients pairwise, and then to the total without losing digits (Knuth's two-sum). */
  private void addBlock(int count) {
    double[] terms = numerators;
    double[] sizes = denominators;
    for (int i = 0; i < count; i++) {
      double reciprocal = 1 / sizes[i];
      terms[i] *= reciprocal;
      sizes[i] = Math.abs(reciprocal);
    }
    for (int left = count; left > 1; left -= left / 2) {
      for (int i = 0, other = left - left / 2; other < left; i++, other++) {
        terms[i] += terms[other];
        sizes[i] += sizes[other];
      }
    }
    if (count > 0) {
      double total = sum + terms[0];
      double added = total - sum;
      lostDigits += (sum - (total - added)) + (terms[0] - added);
      sum = total;
      size += sizes[0];
    }
  }
}
