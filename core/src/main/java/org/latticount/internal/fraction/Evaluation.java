package org.latticount.internal.fraction;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.latticount.error.InputException;
import org.latticount.error.LimitException;
import org.latticount.internal.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.latticount.number.Rational;

/**
 * The exact value of a sum at a rational point. Terms with a pole there, as all have at 1, are
 * expanded at {@code y exp(s beta)}, in two random directions that must agree.
 */
public final class Evaluation {
  /** The most bits of one power of a coordinate. */
  private static final int MAX_BITS = 1 << 20;

  private final Rational[] point;
  private final List<BigInteger[]> directions;

  /** For each direction, the coefficient of {@code s^-k} at k. */
  private final List<Map<Integer, Rational>> sums = List.of(new HashMap<>(), new HashMap<>());

  private Evaluation(Rational[] point) {
    this.point = point;
    List<BigInteger[]> all =
        Directions.candidates(IntStream.range(0, point.length).toArray(), point.length);
    directions = all.subList(all.size() - 2, all.size());
  }

  public static Rational at(FractionSum sum, Rational[] point, Run run) {
    FractionSum rest = sum;
    for (int i = 0; i < point.length; i++) {
      rest = point[i].signum() == 0 ? Truncation.atZero(rest, point.length, i) : rest;
    }
    Evaluation evaluation = new Evaluation(point);
    rest.forEach(run, term -> evaluation.add(term, run));
    return evaluation.value();
  }

  static InputException pole() {
    return new InputException("the function has a pole at this point");
  }

  private void add(Fraction term, Run run) {
    List<Rational> bottom = term.denominator().stream().map(this::power).toList();
    int poles = Collections.frequency(bottom, Rational.ONE);
    for (int d = 0; d < directions.size(); d++) {
      BigInteger[] beta = directions.get(d);
      Rational[] series = PowerSeries.constant(Rational.ZERO, poles + 1);
      for (Map.Entry<Exponent, Rational> monomial : term.numerator().monomials().entrySet()) {
        run.checkAlive();
        Rational value = monomial.getValue().multiply(power(monomial.getKey()));
        BigInteger slope = Vectors.dot(beta, monomial.getKey().entries());
        series = PowerSeries.add(series, PowerSeries.exponential(value, slope, poles + 1));
      }
      Rational[] divisor = PowerSeries.constant(Rational.ONE, poles + 1);
      for (int j = 0; j < bottom.size(); j++) {
        run.checkAlive();
        BigInteger slope = Vectors.dot(beta, term.denominator().get(j).entries());
        divisor =
            PowerSeries.multiply(divisor, PowerSeries.binomial(bottom.get(j), slope, poles + 1));
      }
      if (divisor[0].signum() == 0) {
        throw Directions.noneServes();
      }
      series = PowerSeries.divide(series, divisor);
      for (int k = 0; k <= poles; k++) {
        sums.get(d).merge(k, series[poles - k], Rational::add);
      }
    }
  }

  private Rational value() {
    sums.forEach(sum -> sum.values().removeIf(coefficient -> coefficient.signum() == 0));
    if (!sums.get(0).equals(sums.get(1)) || !Set.of(0).containsAll(sums.get(0).keySet())) {
      throw pole();
    }
    return sums.get(0).getOrDefault(0, Rational.ZERO);
  }

  private Rational power(Exponent exponent) {
    Rational product = Rational.ONE;
    for (int i = 0; i < point.length; i++) {
      product = product.multiply(power(point[i], exponent.entries()[i]));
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
