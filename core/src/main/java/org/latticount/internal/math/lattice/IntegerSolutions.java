package org.latticount.internal.math.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.latticount.internal.math.arithmetic.Integers;
import org.latticount.internal.run.Run;

/**
 * Solves linear equations over the integers: the paper's primitive row-lattice reduction. Each
 * equation in turn is brought by Euclid's algorithm to involve one basis vector, which it fixes.
 */
public final class IntegerSolutions {
  /** Entries of up to this many bits gain nothing from lattice reduction. */
  private static final int SHORT_BITS = 12;

  private IntegerSolutions() {}

  /**
   * Returns a bijection from {@code Z^k} onto the integer zeros of the affine forms, with a short
   * basis; empty if there are none. The forms may be dependent.
   */
  public static Optional<AffineMap> of(List<BigInteger[]> equations, int dimension, Run run) {
    BigInteger[] origin = Vectors.zero(dimension);
    List<BigInteger[]> basis = new ArrayList<>(Arrays.asList(Matrices.identity(dimension)));
    for (BigInteger[] equation : equations) {
      run.checkAlive();
      BigInteger residual = Vectors.evaluate(equation, origin);
      int carrier = concentrate(equation, basis, run);
      if (carrier < 0) {
        if (residual.signum() != 0) {
          return Optional.empty();
        }
        continue;
      }
      BigInteger[] step = basis.remove(carrier);
      BigInteger[] division = residual.divideAndRemainder(Vectors.dot(equation, step));
      if (division[1].signum() != 0) {
        return Optional.empty();
      }
      origin = Vectors.addMultiple(origin, division[0].negate(), step);
      if (!isShort(basis)) {
        BigInteger[][] reduced = Lll.reduce(Matrices.of(basis), dimension, run);
        origin = Lll.reduceModulo(origin, reduced, dimension);
        basis = new ArrayList<>(Arrays.asList(reduced));
      }
    }
    return Optional.of(AffineMap.spanning(origin, Matrices.of(basis)));
  }

  /** Returns a basis of the integer vectors on which the linear parts of all forms vanish. */
  public static BigInteger[][] kernel(List<BigInteger[]> forms, int dimension, Run run) {
    List<BigInteger[]> linear = new ArrayList<>();
    for (BigInteger[] form : forms) {
      BigInteger[] row = Arrays.copyOf(form, dimension + 1);
      row[dimension] = BigInteger.ZERO;
      linear.add(row);
    }
    AffineMap solutions = of(linear, dimension, run).orElseThrow();
    return Matrices.transpose(solutions.rows(), solutions.dimension());
  }

  /** Changes the basis until the form vanishes on all but one vector; returns that one, or -1. */
  private static int concentrate(BigInteger[] form, List<BigInteger[]> basis, Run run) {
    BigInteger[] values = Matrices.apply(Matrices.of(basis), form);
    while (true) {
      run.checkAlive();
      int least = -1;
      for (int j = 0; j < values.length; j++) {
        if (values[j].signum() != 0
            && (least < 0 || values[j].abs().compareTo(values[least].abs()) < 0)) {
          least = j;
        }
      }
      boolean alone = true;
      for (int j = 0; j < values.length; j++) {
        if (j != least && values[j].signum() != 0) {
          BigInteger factor = Integers.roundDivide(values[j], values[least]).negate();
          basis.set(j, Vectors.addMultiple(basis.get(j), factor, basis.get(least)));
          values[j] = values[j].add(factor.multiply(values[least]));
          alone &= values[j].signum() == 0;
        }
      }
      if (alone) {
        return least;
      }
    }
  }

  private static boolean isShort(List<BigInteger[]> basis) {
    for (BigInteger[] vector : basis) {
      for (BigInteger entry : vector) {
        if (entry.bitLength() > SHORT_BITS) {
          return false;
        }
      }
    }
    return true;
  }
}
