package org.latticount.internal.math.series;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.latticount.number.Rational;

/** Polynomials in one variable, as their coefficients from the constant on. */
public final class Interpolation {
  private Interpolation() {}

  /** Returns the polynomial with value i at {@code first + i step}, by divided differences. */
  public static Rational[] through(BigInteger first, BigInteger step, Rational[] values) {
    Rational[] c = values.clone();
    for (int k = 1; k < c.length; k++) {
      Rational width = Rational.of(step.multiply(BigInteger.valueOf(k)));
      for (int i = c.length - 1; i >= k; i--) {
        c[i] = c[i].subtract(c[i - 1]).divide(width);
      }
    }
    for (int k = c.length - 2; k >= 0; k--) {
      Rational node = Rational.of(first.add(step.multiply(BigInteger.valueOf(k))));
      for (int i = k; i < c.length - 1; i++) {
        c[i] = c[i].subtract(node.multiply(c[i + 1]));
      }
    }
    return c;
  }

  /** Returns the coefficients without trailing zeros. */
  public static List<Rational> trim(Rational[] coefficients) {
    int length = coefficients.length;
    while (length > 0 && coefficients[length - 1].signum() == 0) {
      length--;
    }
    return List.of(Arrays.copyOf(coefficients, length));
  }
}
