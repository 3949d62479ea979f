package org.latticount.internal.math.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.latticount.number.Rational;

/**
 * The Laurent series of one term at {@code y = point exp(s beta)}, up to its constant term. The
 * variable is stretched so that all series are integral with a leading 1, which spares every gcd:
 * the coefficient of {@code s^(k - poles)} is {@code series[k] * above / (below * stretch^k)}.
 */
final class PoleSeries {
  private final BigInteger[] series;
  private final BigInteger stretch;
  private BigInteger above = BigInteger.ONE;
  private BigInteger below;

  /**
   * Expands a term.
   *
   * @param value gives the value of a monomial at the point
   */
  PoleSeries(Fraction term, Function<Exponent, Rational> value, BigInteger[] beta, Run run) {
    List<Rational> bottom = term.denominator().stream().map(value).toList();
    int poles = Collections.frequency(bottom, Rational.ONE);
    stretch = stretch(bottom, poles);
    List<Exponent> top = List.copyOf(term.numerator().monomials().keySet());
    List<Rational> values = new ArrayList<>();
    term.numerator().monomials().forEach((a, c) -> values.add(c.multiply(value.apply(a))));
    below = Vectors.commonDenominator(values.toArray(new Rational[0]));
    series = Vectors.zero(poles + 1);
    for (int i = 0; i < top.size(); i++) {
      run.checkAlive();
      BigInteger slope = Vectors.dot(beta, top.get(i).entries()).multiply(stretch);
      BigInteger summand =
          values.get(i).numerator().multiply(below.divide(values.get(i).denominator()));
      for (int k = 0; k <= poles; k++) {
        series[k] = series[k].add(summand);
        summand = summand.multiply(slope).divide(BigInteger.valueOf(k + 1L));
      }
    }
    for (int j = 0; j < bottom.size(); j++) {
      run.checkAlive();
      divide(bottom.get(j), Vectors.dot(beta, term.denominator().get(j).entries()));
    }
  }

  Rational constantTerm() {
    int poles = series.length - 1;
    return Rational.of(series[poles].multiply(above), below.multiply(stretch.pow(poles)));
  }

  /** Divides by {@code 1 - z exp(b s)}. */
  private void divide(Rational z, BigInteger b) {
    boolean pole = z.equals(Rational.ONE);
    BigInteger lead = pole ? b.negate() : z.denominator().subtract(z.numerator());
    if (lead.signum() == 0) {
      throw Directions.noneServes();
    }
    above = above.multiply(z.denominator());
    below = below.multiply(lead);
    BigInteger slope = b.multiply(stretch);
    BigInteger[] divisor = new BigInteger[series.length];
    for (int k = 1; k < series.length; k++) {
      BigInteger before = k > 1 ? divisor[k - 1] : pole ? BigInteger.ONE : z.numerator().negate();
      BigInteger step = pole ? BigInteger.valueOf(k + 1L) : k > 1 ? BigInteger.valueOf(k) : lead;
      divisor[k] = before.multiply(slope).divide(step);
      for (int i = 1; i <= k; i++) {
        series[k] = series[k].subtract(divisor[i].multiply(series[k - i]));
      }
    }
  }

  /** The k-th power of the product of the primes up to k + 1 is a multiple of (k + 1)!. */
  private static BigInteger stretch(List<Rational> bottom, int poles) {
    BigInteger stretch = BigInteger.ONE;
    for (long n = 2; n <= poles + 1; n++) {
      boolean prime = stretch.gcd(BigInteger.valueOf(n)).equals(BigInteger.ONE);
      stretch = prime ? stretch.multiply(BigInteger.valueOf(n)) : stretch;
    }
    for (Rational z : bottom) {
      if (poles > 0 && !z.equals(Rational.ONE)) {
        stretch = stretch.multiply(z.denominator().subtract(z.numerator()));
      }
    }
    return stretch;
  }
}
