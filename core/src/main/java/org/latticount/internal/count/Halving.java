package org.latticount.internal.count;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.latticount.internal.arithmetic.Integers;
import org.latticount.internal.lattice.Vectors;
import org.latticount.internal.polyhedra.LinearProgram;
import org.latticount.internal.polyhedra.PivotMatrix;
import org.latticount.internal.run.Run;

/**
 * Counts the solutions of {@code sum a_j s_j = b} in natural numbers, as the coefficient of {@code
 * x^b} in {@code p(x) / prod (1 - x^a_j)}. Multiplying above and below by {@code 1 + x^a} for each
 * odd a makes the denominator even, so only the terms of p with the parity of b matter, and all
 * exponents halve (Bostan and Mori). That takes about {@code n sum(a) log b} additions for each
 * word of the answer.
 */
final class Halving {
  private static final int MAX_LENGTH = 1 << 22;
  private static final int MODULUS_BITS = 61;
  private static final double SECONDS_PER_ADDITION = 1.5e-9;

  private final int[] weights;
  private final BigInteger target;

  /** More than the degree of any numerator. */
  private final int length;

  private final int answerBits;

  private Halving(int[] weights, BigInteger target, int length) {
    this.weights = weights;
    this.target = target;
    this.length = length;
    // The unit cubes at the solutions, less their first coordinate, fit into a larger simplex.
    BigInteger sum = target;
    BigInteger divisor = Integers.factorial(weights.length - 1);
    for (int j = 1; j < weights.length; j++) {
      sum = sum.add(BigInteger.valueOf(weights[j]));
      divisor = divisor.multiply(BigInteger.valueOf(weights[j]));
    }
    answerBits = sum.pow(weights.length - 1).divide(divisor).bitLength();
  }

  /**
   * Recognises a simplex whose slacks are tied by one small equation and by nothing else. The
   * weights are the maximal minors of its normals, which span the lattice if those are coprime.
   */
  static Optional<Halving> of(LinearProgram simplex) {
    PivotMatrix matrix = simplex.tableau(List.of()).matrix();
    int d = matrix.width() - 1;
    BigInteger[] minors = Vectors.negate(matrix.row(0));
    minors[d] = matrix.denominator();
    BigInteger target = matrix.entry(0, d);
    BigInteger sum = BigInteger.ZERO;
    for (BigInteger minor : minors) {
      sum = sum.add(minor);
    }
    BigInteger degree = sum.shiftLeft(1).min(target);
    if (degree.compareTo(BigInteger.valueOf(MAX_LENGTH)) >= 0
        || sum.bitLength() >= Integer.SIZE
        || !Vectors.content(minors, d + 1).equals(BigInteger.ONE)) {
      return Optional.empty();
    }
    int[] weights = new int[d + 1];
    for (int j = 0; j <= d; j++) {
      weights[j] = minors[j].intValueExact();
    }
    Arrays.sort(weights);
    return Optional.of(new Halving(weights, target, degree.intValueExact() + 1));
  }

  double estimateSeconds() {
    double rounds = target.bitLength() - Math.log(length) / Math.log(2) + 2;
    int moduli = answerBits / MODULUS_BITS + 1;
    return SECONDS_PER_ADDITION * moduli * rounds * weights.length * (length / 2.0 + 20);
  }

  BigInteger count(Run run) {
    long[][] buffers = new long[2][length];
    BigInteger count = BigInteger.ZERO;
    BigInteger product = BigInteger.ONE;
    for (long word = (1L << (MODULUS_BITS + 1)) - 1; product.bitLength() <= answerBits; word -= 2) {
      BigInteger modulus = BigInteger.valueOf(word);
      if (product.gcd(modulus).equals(BigInteger.ONE)) {
        BigInteger missing = BigInteger.valueOf(residue(word, buffers, run)).subtract(count);
        count =
            count.add(missing.multiply(product.modInverse(modulus)).mod(modulus).multiply(product));
        product = product.multiply(modulus);
      }
    }
    return count;
  }

  private long residue(long modulus, long[][] buffers, Run run) {
    int[] exponents = weights.clone();
    long[] numerator = buffers[0];
    long[] spare = buffers[1];
    numerator[0] = 1;
    int size = 1;
    for (BigInteger rest = target; rest.signum() > 0 && size > 0; rest = rest.shiftRight(1)) {
      int limit = rest.min(BigInteger.valueOf(length - 1L)).intValueExact() + 1;
      for (int j = 0; j < exponents.length; j++) {
        int a = exponents[j];
        if (a % 2 == 0) {
          exponents[j] = a / 2;
        } else if (a < limit) {
          run.checkAlive();
          int grown = Math.min(size + a, limit);
          Arrays.fill(numerator, size, grown, 0);
          Arrays.fill(spare, 0, a, 0);
          System.arraycopy(numerator, 0, spare, a, grown - a);
          add(numerator, spare, grown, modulus);
          size = grown;
        }
      }
      int parity = rest.testBit(0) ? 1 : 0;
      size = (size + 1 - parity) / 2;
      for (int i = 0; i < size; i++) {
        numerator[i] = numerator[2 * i + parity];
      }
    }
    return size > 0 ? numerator[0] : 0;
  }

  /** Free of branches and of offsets, so that the compiler uses vector instructions. */
  private static void add(long[] sum, long[] term, int size, long modulus) {
    for (int i = 0; i < size; i++) {
      long excess = sum[i] + term[i] - modulus;
      sum[i] = excess + (modulus & (excess >> 63));
    }
  }
}
