package org.latticount.internal.question.measure;

import java.math.BigInteger;
import org.latticount.internal.engine.average.Lanes;
import org.latticount.internal.math.arithmetic.Integers;
import org.latticount.internal.math.arithmetic.PrimeField;

/**
 * A weight modulo primes: the sum over the lanes of one prime, and over M, of {@code
 * coefficients[lane][M]} times {@code (direction + constants[lane])^M / M!}. The constants do not
 * grow with a dilate.
 */
record Moments(int rank, Lanes lanes, long[][] coefficients, long[] constants) {
  /** The most words that one thread holds in one kind of table. */
  static final int MAX_WORDS = 1 << 24;

  int degree() {
    return coefficients[0].length - 1;
  }

  /** Returns, for each prime, {@code 1 / k!} for k up to the rank plus the degree. */
  long[][] inverseFactorials() {
    int last = rank + degree();
    long[][] tables = new long[lanes.fields().size()][last + 1];
    BigInteger factorial = Integers.factorial(last);
    for (int prime = 0; prime < tables.length; prime++) {
      PrimeField field = lanes.fields().get(prime);
      tables[prime][last] = field.inverse(field.of(factorial));
      for (int k = last; k > 0; k--) {
        tables[prime][k - 1] = field.multiply(tables[prime][k], field.of(k));
      }
    }
    return tables;
  }
}
