package org.latticount.internal.engine.paper;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.latticount.internal.math.arithmetic.Integers;
import org.latticount.internal.math.lattice.Vectors;

/** Proposition 3.2: focused remainder reduction, and the return to normal form that uses it. */
public final class RemainderReduction {
  private RemainderReduction() {}

  /**
   * Brings the exponents of the focused variable, of order a, into {@code 0..a/2} in the factors
   * and {@code 1..a} in the numerators. No other equation may hold that variable.
   */
  public static JointAverage focused(JointAverage average) {
    BigInteger[] pole = average.pole();
    int last = pole.length - 1;
    int sign = average.sign();
    BigInteger[] absorbed = Vectors.zero(pole.length);
    BigInteger[][] factors = JointAverage.map(average.factors(), f -> centre(f, pole, last));
    for (int l = 0; l < factors.length; l++) {
      if (factors[l][last].signum() < 0) {
        // 1 / (1 - 1/w) = -w / (1 - w)
        factors[l] = Vectors.negate(factors[l]);
        absorbed = Vectors.addMultiple(absorbed, BigInteger.ONE, factors[l]);
        sign = -sign;
      }
    }
    BigInteger[][] numerators = average.numerators().clone();
    for (int k = 0; k < numerators.length; k++) {
      BigInteger[] product = Vectors.addMultiple(numerators[k], BigInteger.ONE, absorbed);
      BigInteger excess = Integers.floorDivide(product[last].subtract(BigInteger.ONE), pole[last]);
      numerators[k] = Vectors.addMultiple(product, excess.negate(), pole);
    }
    return new JointAverage(average.markers(), sign, average.carried(), factors, numerators);
  }

  /**
   * Returns the normal form (5.1) of an average whose block B is a Smith form: centres every
   * exponent, which clears those of the variables of order 1, and then drops these.
   */
  public static JointAverage toNormalForm(JointAverage diagonal) {
    BigInteger[][] carried = diagonal.carried();
    int markers = diagonal.markers();
    int units = (int) Arrays.stream(diagonal.chain()).filter(BigInteger.ONE::equals).count();
    UnaryOperator<BigInteger[]> drop =
        monomial ->
            JointAverage.join(
                diagonal.marker(monomial),
                Arrays.copyOfRange(monomial, markers + units, monomial.length));
    return diagonal.over(
        JointAverage.map(Arrays.copyOfRange(carried, units, carried.length), drop),
        monomial -> {
          BigInteger[] centred = monomial;
          for (int i = 0; i < carried.length; i++) {
            centred = centre(centred, carried[i], markers + i);
          }
          return drop.apply(centred);
        });
  }

  /** Divides by a power of a monomial that is 1 on the roots. */
  private static BigInteger[] centre(BigInteger[] monomial, BigInteger[] one, int variable) {
    BigInteger remainder = Integers.centred(monomial[variable], one[variable]);
    return Vectors.addMultiple(
        monomial, remainder.subtract(monomial[variable]).divide(one[variable]), one);
  }
}
