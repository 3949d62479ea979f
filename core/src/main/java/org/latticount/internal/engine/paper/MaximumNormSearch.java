package org.latticount.internal.engine.paper;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import org.latticount.internal.math.arithmetic.Integers;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.latticount.number.Rational;

/**
 * Finds a shortest lattice vector in the maximum norm, exactly. A vector of norm at most R lies in
 * the ball of radius {@code R sqrt(r)}, which Fincke and Pohst's enumeration goes through.
 */
final class MaximumNormSearch {
  private final BigInteger[][] basis;
  private final int length;
  private final Run run;

  /** The orthogonalised rows, scaled to integers. */
  private final BigInteger[][] orthogonal;

  private BigInteger[] best;

  private MaximumNormSearch(BigInteger[][] basis, int length, Run run) {
    this.basis = basis;
    this.length = length;
    this.run = run;
    best = Collections.min(Arrays.asList(basis), Comparator.comparing(this::norm));
    orthogonal = new BigInteger[basis.length][];
    for (int i = 0; i < basis.length; i++) {
      BigInteger[] row = Arrays.copyOf(basis[i], length);
      for (int j = 0; j < i; j++) {
        BigInteger[] axis = orthogonal[j];
        BigInteger[] scaled = Vectors.scale(row, Vectors.dot(axis, axis));
        row = Vectors.primitive(Vectors.addMultiple(scaled, Vectors.dot(row, axis).negate(), axis));
      }
      orthogonal[i] = row;
    }
  }

  /** Searches the lattice of a reduced basis. Entries after the first {@code length} ride along. */
  static BigInteger[] shortest(BigInteger[][] basis, int length, Run run) {
    MaximumNormSearch search = new MaximumNormSearch(basis, length, run);
    search.extend(basis.length - 1, Vectors.zero(basis[0].length), Rational.ZERO);
    return search.best;
  }

  /** Adds multiples of the rows up to {@code level}; the later rows gave that squared length. */
  private void extend(int level, BigInteger[] vector, Rational square) {
    run.checkAlive();
    if (level < 0) {
      if (norm(vector).signum() > 0 && norm(vector).compareTo(norm(best)) < 0) {
        best = vector;
      }
      return;
    }
    BigInteger[] axis = orthogonal[level];
    BigInteger nearest =
        Integers.floorDivide(Vectors.dot(vector, axis).negate(), Vectors.dot(basis[level], axis));
    for (BigInteger step : Vectors.of(1, -1)) {
      BigInteger first = step.signum() > 0 ? nearest.add(step) : nearest;
      for (BigInteger[] next = Vectors.addMultiple(vector, first, basis[level]);
          ;
          next = Vectors.addMultiple(next, step, basis[level])) {
        Rational longer =
            square.add(Rational.of(Vectors.dot(next, axis).pow(2), Vectors.dot(axis, axis)));
        BigInteger reach = norm(best).pow(2).multiply(BigInteger.valueOf(length));
        if (longer.compareTo(Rational.of(reach)) >= 0) {
          break;
        }
        extend(level - 1, next, longer);
      }
    }
  }

  private BigInteger norm(BigInteger[] vector) {
    BigInteger norm = BigInteger.ZERO;
    for (int i = 0; i < length; i++) {
      norm = norm.max(vector[i].abs());
    }
    return norm;
  }
}
