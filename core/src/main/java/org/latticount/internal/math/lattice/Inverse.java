package org.latticount.internal.math.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/**
 * The inverse of a square integer matrix, as {@code adjugate / determinant}.
 *
 * @param determinant not zero, of either sign
 */
public record Inverse(BigInteger[][] adjugate, BigInteger determinant) {
  /**
   * Inverts the leading square block by Bareiss's fraction-free elimination; empty if it is
   * singular.
   */
  public static Optional<Inverse> of(BigInteger[][] matrix) {
    int n = matrix.length;
    BigInteger[][] rows = new BigInteger[n][];
    for (int i = 0; i < n; i++) {
      rows[i] = Vectors.unit(2 * n, n + i);
      System.arraycopy(matrix[i], 0, rows[i], 0, n);
    }
    BigInteger previous = BigInteger.ONE;
    for (int k = 0; k < n; k++) {
      int pivot = k;
      while (pivot < n && rows[pivot][k].signum() == 0) {
        pivot++;
      }
      if (pivot == n) {
        return Optional.empty();
      }
      if (pivot != k) {
        Matrices.swap(rows, k, pivot);
        rows[k] = Vectors.negate(rows[k]); // keeps the determinant
      }
      for (int i = 0; i < n; i++) {
        for (int j = k + 1; i != k && j < 2 * n; j++) {
          BigInteger minor =
              rows[i][j].multiply(rows[k][k]).subtract(rows[i][k].multiply(rows[k][j]));
          rows[i][j] = minor.divide(previous);
        }
      }
      previous = rows[k][k];
    }
    for (int i = 0; i < n; i++) {
      rows[i] = Arrays.copyOfRange(rows[i], n, 2 * n);
    }
    return Optional.of(new Inverse(rows, previous));
  }

  /** Returns the determinant of the leading square block. */
  public static BigInteger determinantOf(BigInteger[][] matrix) {
    return of(matrix).map(Inverse::determinant).orElse(BigInteger.ZERO);
  }
}
