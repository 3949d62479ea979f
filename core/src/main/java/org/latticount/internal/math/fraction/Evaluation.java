package org.latticount.internal.math.fraction;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.latticount.error.InputException;
import org.latticount.error.LimitException;
import org.latticount.internal.run.Run;
import org.latticount.number.Rational;

/**
 * The exact value of a sum at a rational point. Terms with a pole there, as all have at 1, are
 * expanded at {@code y exp(s beta)}, in one direction for all, and their constant terms are added.
 */
public final class Evaluation {
  /** The most bits of one power of a coordinate. */
  private static final int MAX_BITS = 1 << 20;

  private final Rational[] point;
  private final BigInteger[] direction;
  private final PoleCheck check;

  /** The sum so far, in lowest terms. */
  private BigInteger numerator = BigInteger.ZERO;

  private BigInteger denominator = BigInteger.ONE;

  private Evaluation(Rational[] point, Run run) {
    this.point = point;
    List<BigInteger[]> all =
        Directions.candidates(IntStream.range(0, point.length).toArray(), point.length);
    direction = all.get(all.size() - 1);
    check = new PoleCheck(point, run);
  }

  public static Rational at(FractionSum sum, Rational[] point, Run run) {
    FractionSum rest = sum;
    for (int i = 0; i < point.length; i++) {
      rest = point[i].signum() == 0 ? Truncation.atZero(rest, point.length, i) : rest;
    }
    Evaluation evaluation = new Evaluation(point, run);
    rest.forEach(run, term -> evaluation.add(term, run));
    if (!evaluation.check.isRegular()) {
      throw pole();
    }
    return Rational.of(evaluation.numerator, evaluation.denominator);
  }

  static InputException pole() {
    return new InputException("the function has a pole at this point");
  }

  private void add(Fraction term, Run run) {
    add(new PoleSeries(term, this::power, direction, run).constantTerm());
    check.add(term, a -> a);
  }

  /** Henrici's addition: every gcd has an operand as small as the summand, however long the sum. */
  private void add(Rational summand) {
    BigInteger shared = denominator.gcd(summand.denominator());
    BigInteger own = denominator.divide(shared);
    BigInteger sum =
        numerator
            .multiply(summand.denominator().divide(shared))
            .add(summand.numerator().multiply(own));
    BigInteger common = sum.gcd(shared);
    numerator = sum.divide(common);
    denominator = own.multiply(summand.denominator().divide(common));
  }

  private Rational power(Exponent exponent) {
    Rational product = Rational.ONE;
    for (int i = 0; i < point.length; i++) {
      if (!point[i].equals(Rational.ONE)) {
        product = product.multiply(power(point[i], exponent.entries()[i]));
      }
    }
    return product;
  }

  /** Returns a power with any exponent, unless it is too large to hold. */
  public static Rational power(Rational base, BigInteger exponent) {
    if (exponent.signum() == 0 || base.abs().equals(Rational.ONE)) {
      return exponent.testBit(0) ? base : Rational.ONE;
    }
    int bits = Math.max(base.numerator().bitLength(), base.denominator().bitLength());
    if (exponent.abs().doubleValue() * bits > MAX_BITS) {
      throw new LimitException("a power would have more than " + MAX_BITS + " bits");
    }
    return base.pow(exponent.intValueExact());
  }
}
