package org.latticount.internal.math.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import org.latticount.internal.math.arithmetic.Integers;
import org.latticount.internal.run.Run;

/**
 * The reduction of Lenstra, Lenstra and Lovász in exact integers (de Weger's form), with the factor
 * 99/100. Only the leading entries of a row count towards its length; the rest ride along, so that
 * appending an identity matrix yields the transformation.
 */
public final class Lll {
  private static final BigInteger FACTOR_NUMERATOR = BigInteger.valueOf(99);
  private static final BigInteger FACTOR_DENOMINATOR = BigInteger.valueOf(100);

  private final BigInteger[][] rows;
  private final int length;

  /** {@code gram[i]} is the Gram determinant of the first i rows. */
  private final BigInteger[] gram;

  /** {@code lambda[k][j]} is the Gram-Schmidt coefficient times {@code gram[j + 1]}. */
  private final BigInteger[][] lambda;

  private Lll(BigInteger[][] rows, int length) {
    this.rows = rows.clone();
    this.length = length;
    gram = Vectors.unit(rows.length + 1, 0);
    lambda = new BigInteger[rows.length][rows.length];
  }

  /** Reduces rows whose first {@code length} entries are linearly independent. */
  public static BigInteger[][] reduce(BigInteger[][] rows, int length, Run run) {
    Lll lll = new Lll(rows, length);
    lll.reduce(run);
    return lll.rows;
  }

  /** Returns the vector less a near point of the lattice of independent rows (Babai's planes). */
  public static BigInteger[] reduceModulo(BigInteger[] vector, BigInteger[][] basis, int length) {
    int last = basis.length;
    BigInteger[][] rows = Arrays.copyOf(basis, last + 1);
    rows[last] = vector;
    Lll lll = new Lll(rows, length);
    for (int k = 0; k <= last; k++) {
      lll.orthogonalise(k);
    }
    for (int j = last - 1; j >= 0; j--) {
      lll.shorten(last, j);
    }
    return lll.rows[last];
  }

  private void reduce(Run run) {
    int known = 0;
    for (int k = 0; k < rows.length; ) {
      run.checkAlive();
      if (k == known) {
        orthogonalise(known++);
      }
      if (k > 0) {
        shorten(k, k - 1);
        if (exchangeIfShorter(k, known)) {
          k--;
          continue;
        }
      }
      for (int j = k - 2; j >= 0; j--) {
        shorten(k, j);
      }
      k++;
    }
  }

  private void orthogonalise(int k) {
    BigInteger[] head = Arrays.copyOf(rows[k], length);
    for (int j = 0; j <= k; j++) {
      BigInteger u = Vectors.dot(head, rows[j]);
      for (int i = 0; i < j; i++) {
        u = gram[i + 1].multiply(u).subtract(lambda[k][i].multiply(lambda[j][i])).divide(gram[i]);
      }
      lambda[k][j] = u;
    }
    gram[k + 1] = lambda[k][k];
  }

  private void shorten(int k, int j) {
    if (lambda[k][j].abs().shiftLeft(1).compareTo(gram[j + 1]) <= 0) {
      return;
    }
    BigInteger factor = Integers.roundDivide(lambda[k][j], gram[j + 1]).negate();
    rows[k] = Vectors.addMultiple(rows[k], factor, rows[j]);
    lambda[k][j] = lambda[k][j].add(factor.multiply(gram[j + 1]));
    for (int i = 0; i < j; i++) {
      lambda[k][i] = lambda[k][i].add(factor.multiply(lambda[j][i]));
    }
  }

  private boolean exchangeIfShorter(int k, int known) {
    BigInteger mu = lambda[k][k - 1];
    BigInteger exchanged = gram[k - 1].multiply(gram[k + 1]).add(mu.multiply(mu)).divide(gram[k]);
    if (exchanged.multiply(FACTOR_DENOMINATOR).compareTo(gram[k].multiply(FACTOR_NUMERATOR)) >= 0) {
      return false;
    }
    Matrices.swap(rows, k, k - 1);
    Matrices.swap(lambda, k, k - 1);
    lambda[k][k - 1] = mu;
    for (int i = k + 1; i < known; i++) {
      BigInteger held = lambda[i][k];
      lambda[i][k] =
          gram[k + 1].multiply(lambda[i][k - 1]).subtract(mu.multiply(held)).divide(gram[k]);
      lambda[i][k - 1] =
          exchanged.multiply(held).add(mu.multiply(lambda[i][k])).divide(gram[k + 1]);
    }
    gram[k] = exchanged;
    return true;
  }
}
