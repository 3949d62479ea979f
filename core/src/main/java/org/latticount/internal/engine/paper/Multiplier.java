package org.latticount.internal.engine.paper;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.latticount.internal.math.arithmetic.Integers;
import org.latticount.internal.math.lattice.Lll;
import org.latticount.internal.run.Run;

/**
 * A rule for the multiplier k of a state with focused order s and exponents gamma. The children's
 * indices are proportional to the centred remainders of {@code k * gamma} modulo s.
 */
public enum Multiplier {
  /**
   * Lemma 6.3 and Remark 6.4: the best row of an LLL basis of {@code Z gamma + s Z^r}, or, if that
   * misses Minkowski's bound, the shortest vector in the maximum norm.
   */
  PAPER,
  /**
   * DecDenu's step (Section 3), with k coprime to s: the best among 1, the rows of the LLL basis,
   * and their sums and differences. No bound better than halving holds.
   */
  DECDENU,
  /** CTEuclid's step, {@code k = 1}. */
  CTEUCLID;

  /** Returns k in {@code 1..s/2}, given {@code s > 1} and {@code gcd(s, gamma) = 1}. */
  public BigInteger choose(BigInteger s, BigInteger[] gamma, Run run) {
    if (this == CTEUCLID) {
      return BigInteger.ONE;
    }
    int r = gamma.length;
    BigInteger[][] basis = Lll.reduce(residueLattice(s, gamma), r, run);
    List<BigInteger> candidates = new ArrayList<>(List.of(BigInteger.ONE));
    for (int i = 0; i < r; i++) {
      candidates.add(basis[i][r]);
      for (int j = 0; this == DECDENU && j < i; j++) {
        candidates.add(basis[i][r].add(basis[j][r]));
        candidates.add(basis[i][r].subtract(basis[j][r]));
      }
    }
    candidates.removeIf(
        k -> this == DECDENU ? !k.gcd(s).equals(BigInteger.ONE) : k.mod(s).signum() == 0);
    BigInteger best = Collections.min(candidates, Comparator.comparing(k -> norm(k, s, gamma)));
    if (this == PAPER && !meetsMinkowski(best, s, gamma)) {
      run.statistics().add("exact searches for a multiplier", 1);
      best = MaximumNormSearch.shortest(basis, r, run)[r];
    }
    return Integers.centred(best, s).abs();
  }

  /** Returns whether every remainder of {@code k * gamma} is at most {@code s^((r-1)/r)}. */
  static boolean meetsMinkowski(BigInteger k, BigInteger s, BigInteger[] gamma) {
    return norm(k, s, gamma).pow(gamma.length).compareTo(s.pow(gamma.length - 1)) <= 0;
  }

  private static BigInteger norm(BigInteger k, BigInteger s, BigInteger[] gamma) {
    BigInteger norm = BigInteger.ZERO;
    for (BigInteger entry : gamma) {
      norm = norm.max(Integers.centred(k.multiply(entry), s).abs());
    }
    return norm;
  }

  /** Returns a triangular basis of the lattice, each row followed by its multiplier. */
  private static BigInteger[][] residueLattice(BigInteger s, BigInteger[] gamma) {
    int r = gamma.length;
    BigInteger[][] basis = new BigInteger[r][r + 1];
    // The multiples of gamma whose first i entries vanish are those of step * gamma.
    BigInteger step = BigInteger.ONE;
    for (int i = 0; i < r; i++) {
      BigInteger[] bezout = Integers.extendedGcd(step.multiply(gamma[i]).mod(s), s);
      BigInteger k = step.multiply(bezout[1]);
      Arrays.setAll(basis[i], j -> Integers.centred(j < r ? k.multiply(gamma[j]) : k, s));
      basis[i][i] = bezout[0];
      step = step.multiply(s.divide(bezout[0]));
    }
    return basis;
  }
}
