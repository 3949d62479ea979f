package org.latticount.internal.engine.average;

import java.math.BigInteger;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.geometry.polyhedra.LinearProgram;
import org.latticount.internal.math.arithmetic.Integers;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.number.Rational;

/**
 * A proven bound on the integer points of the dilates of a polytope. Immutable.
 *
 * <p>Take as coordinates the r slacks x of a basis, with largest values below {@code u_l}. The
 * points lie in that box, and in a simplex {@code sum x_l / u_l <= S}. They lie on a lattice of
 * index D whose cell is a box with sides of at most D; these cells are disjoint, so a volume bounds
 * their number. So does the volume of the unit cells.
 */
public final class CountBound {
  private final BigInteger index;
  private final Rational[] ranges;

  /** The simplex is {@code sum weights[l] x_l <= height}. */
  private final BigInteger[] weights;

  private final Rational height;

  /** Solves {@code r + 1} programs over a polytope of weak inequalities. */
  public CountBound(Constraints polytope, LinearProgram program) {
    int[] basis = program.basis();
    index = program.index();
    ranges = new Rational[basis.length];
    int widest = 0;
    for (int l = 0; l < basis.length; l++) {
      ranges[l] = program.maximum(polytope.inequalities().get(basis[l])).orElseThrow();
      widest = Math.max(widest, ranges[l].ceiling().bitLength());
    }
    weights = new BigInteger[basis.length];
    BigInteger[] sum = Vectors.zero(basis.length + 1);
    for (int l = 0; l < basis.length; l++) {
      weights[l] = BigInteger.ONE.shiftLeft(widest - ranges[l].ceiling().bitLength());
      sum = Vectors.addMultiple(sum, weights[l], polytope.inequalities().get(basis[l]));
    }
    height = program.maximum(sum).orElseThrow();
  }

  /** Returns at least the number of points in the dilate by a factor that is not negative. */
  public BigInteger of(BigInteger dilation) {
    BigInteger box = BigInteger.ONE;
    for (Rational range : ranges) {
      box = box.multiply(range.multiply(Rational.of(dilation)).floor().add(BigInteger.ONE));
    }
    return box.min(simplex(dilation, BigInteger.ONE)).min(simplex(dilation, index));
  }

  private BigInteger simplex(BigInteger dilation, BigInteger cell) {
    BigInteger side = height.multiply(Rational.of(dilation)).floor();
    BigInteger divisor = Integers.factorial(weights.length).multiply(cell);
    for (BigInteger weight : weights) {
      side = side.add(weight.multiply(cell));
      divisor = divisor.multiply(weight);
    }
    return side.pow(weights.length).divide(divisor);
  }
}
