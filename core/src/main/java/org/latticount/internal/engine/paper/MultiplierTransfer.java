package org.latticount.internal.engine.paper;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.latticount.internal.math.lattice.Vectors;

/** Multiplies the exponents of the focused variable of a diagonal average by a multiplier. */
public final class MultiplierTransfer {
  private MultiplierTransfer() {}

  /**
   * Proposition 3.4, the coprime transfer: {@code lambda = u^t nu^kappa} permutes the roots, with
   * {@code u^e nu^s = 1}. For {@code g = 1} kappa is k, and this is the paper's identity with nu
   * rescaled so that no k-th root of u is needed.
   */
  public static JointAverage coprime(JointAverage average, UnitLift lift) {
    BigInteger[] u = average.pole().clone();
    int last = u.length - 1;
    u[last] = BigInteger.ZERO;
    BigInteger[][] carried = average.carried().clone();
    carried[carried.length - 1] = Vectors.shift(Vectors.scale(u, lift.e()), average.order());
    return average.over(
        carried,
        monomial -> {
          BigInteger[] image = Vectors.addMultiple(monomial, lift.t().multiply(monomial[last]), u);
          image[last] = lift.kappa().multiply(monomial[last]);
          return image;
        });
  }

  /**
   * Lemma 4.2, the exact non-coprime split: after the transfer by the unit kappa, {@code u^e nu_2^s
   * = 1} becomes the two equations {@code u^e nu_1^g = 1} and {@code nu_2^b / nu_1 = 1}.
   */
  public static JointAverage split(JointAverage average, UnitLift lift) {
    JointAverage moved = coprime(average, lift);
    int h = moved.equations();
    int outer = moved.width() - 1;
    UnaryOperator<BigInteger[]> widen =
        monomial -> {
          BigInteger[] wide = Arrays.copyOf(monomial, outer + 2);
          wide[outer + 1] = monomial[outer];
          wide[outer] = BigInteger.ZERO;
          return wide;
        };
    BigInteger[][] carried = Arrays.copyOf(JointAverage.map(moved.carried(), widen), h + 1);
    carried[h - 1][outer] = lift.g();
    carried[h - 1][outer + 1] = BigInteger.ZERO;
    carried[h] = Vectors.shift(Vectors.negate(Vectors.unit(outer + 2, outer)), lift.b());
    return moved.over(carried, widen);
  }
}
