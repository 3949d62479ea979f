package org.latticount.internal.engine.term;

import org.latticount.internal.math.arithmetic.Words;
import org.latticount.internal.math.lattice.Matrices;

/**
 * LLL on a {@link WordTerm}'s rows, steered by doubles. Every row operation is exact, so rounding
 * can only leave the rows longer than they might be. One instance serves one thread.
 */
final class WordLll {
  private static final double LOVASZ = 0.9;
  private static final double SIZE_REDUCED = 0.51;
  private static final double ENTRY_LIMIT = 0x1p61;

  /** A multiplier this large has spoilt the coefficients that were computed with it. */
  private static final double INEXACT_MULTIPLIER = 0x1p12;

  private final int rank;
  private final double[][] approximate;
  private final double[][] mu;
  private final double[] squaredLength;
  private final double[] products;

  /** For each row, how many of its leading coefficients {@link #mu} are up to date. */
  private final int[] known;

  WordLll(int rank) {
    this.rank = rank;
    approximate = new double[rank][rank];
    mu = new double[rank][rank];
    squaredLength = new double[rank];
    products = new double[rank];
    known = new int[rank];
  }

  void reduce(WordTerm term) {
    for (int i = 0; i < rank; i++) {
      refresh(term, i);
      known[i] = 0;
    }
    // Far more steps than exact LLL can take; the cap only guards against rounding.
    int k = 0;
    for (long steps = 64L * WordTerm.INDEX_BITS * rank * rank; k < rank && steps > 0; steps--) {
      orthogonalise(k);
      double largest = shorten(term, k);
      if (largest == Double.POSITIVE_INFINITY) {
        return;
      }
      if (largest > INEXACT_MULTIPLIER) {
        known[k] = 0;
        continue;
      }
      double length = dot(approximate[k], approximate[k], rank);
      for (int j = 0; j < k - 1; j++) {
        length -= mu[k][j] * mu[k][j] * squaredLength[j];
      }
      if (k > 0 && length < LOVASZ * squaredLength[k - 1]) {
        Matrices.swap(term.rows, k, k - 1);
        Matrices.swap(approximate, k, k - 1);
        Matrices.swap(mu, k, k - 1);
        k--;
        for (int i = k; i < rank; i++) {
          known[i] = Math.min(known[i], k);
        }
      } else {
        squaredLength[k] =
            k == 0 ? length : length - mu[k][k - 1] * mu[k][k - 1] * squaredLength[k - 1];
        k++;
      }
    }
  }

  private void orthogonalise(int k) {
    double[] coefficients = mu[k];
    for (int j = 0; j < k; j++) {
      if (j < known[k]) {
        products[j] = coefficients[j] * squaredLength[j];
      } else {
        products[j] = dot(approximate[k], approximate[j], rank) - dot(mu[j], products, j);
        coefficients[j] = products[j] / squaredLength[j];
      }
    }
    known[k] = k;
  }

  /** Returns the largest multiplier used; infinity if an entry might have outgrown a word. */
  private double shorten(WordTerm term, int k) {
    double largest = 0;
    long[] row = term.rows[k];
    double[] coefficients = mu[k];
    for (int j = k - 1; j >= 0; j--) {
      if (Math.abs(coefficients[j]) > SIZE_REDUCED) {
        double multiplier = Math.rint(coefficients[j]);
        long[] other = term.rows[j];
        if (!(Math.abs(multiplier) * size(other) + size(row) < ENTRY_LIMIT)) {
          return Double.POSITIVE_INFINITY;
        }
        long factor = (long) multiplier;
        for (int l = 0; l < rank; l++) {
          row[l] -= factor * other[l];
        }
        for (int c = rank; c < term.width; c++) {
          long difference = row[c] - Words.multiplyMod(factor, other[c], term.index);
          row[c] = difference + ((difference >> 63) & term.index);
        }
        double[] otherCoefficients = mu[j];
        for (int l = 0; l < j; l++) {
          coefficients[l] -= multiplier * otherCoefficients[l];
        }
        coefficients[j] -= multiplier;
        largest = Math.max(largest, Math.abs(multiplier));
      }
    }
    if (largest > 0) {
      refresh(term, k);
    }
    return largest;
  }

  /** Returns an upper bound on the leading entries. */
  private double size(long[] row) {
    long bits = 0;
    for (int l = 0; l < rank; l++) {
      bits |= Math.abs(row[l]);
    }
    return (double) bits;
  }

  private void refresh(WordTerm term, int i) {
    for (int l = 0; l < rank; l++) {
      approximate[i][l] = (double) term.rows[i][l];
    }
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int l = 0; l < length; l++) {
      sum += a[l] * b[l];
    }
    return sum;
  }
}
