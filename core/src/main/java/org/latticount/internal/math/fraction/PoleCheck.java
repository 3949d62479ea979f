package org.latticount.internal.math.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.latticount.internal.math.arithmetic.PrimeField;
import org.latticount.internal.run.Run;
import org.latticount.number.Rational;

/**
 * Tells whether a sum has a limit at a point, from its Laurent series at {@code point exp(s beta)}
 * in two random directions, modulo a random prime of 61 bits. It only decides whether to refuse a
 * question, and errs with a negligible chance.
 */
final class PoleCheck {
  private final PrimeField field;
  private final BigInteger groupOrder;

  private final long[] point;
  private final long[][] directions = new long[2][];
  private final List<Long> reciprocals = new ArrayList<>(List.of(0L));

  /** At k the coefficient of {@code s^-k}; at 0 the difference of the two constant terms. */
  private final Map<Integer, Long> defects = new HashMap<>();

  /** Starts at a random point with that many coordinates. */
  PoleCheck(int variables, int coordinates, Run run) {
    Random random = new Random(run.settings().seed());
    BigInteger prime = BigInteger.probablePrime(61, random);
    field = new PrimeField(prime.longValueExact());
    groupOrder = prime.subtract(BigInteger.ONE);
    point = random.longs(coordinates, 2, field.prime()).toArray();
    Arrays.setAll(directions, d -> random.longs(variables, 2, field.prime()).toArray());
  }

  /** Starts at the given point. */
  PoleCheck(Rational[] at, Run run) {
    this(at.length, at.length, run);
    Arrays.setAll(point, i -> element(at[i]));
  }

  /** Adds a term, whose monomials become those of the point's coordinates by the given map. */
  void add(Fraction term, UnaryOperator<Exponent> image) {
    long[] bottom = term.denominator().stream().map(image).mapToLong(this::power).toArray();
    int poles = (int) Arrays.stream(bottom).filter(z -> z == field.one()).count();
    for (int d = 0; d < directions.length && poles > 0; d++) {
      long[] series = series(term, image, bottom, poles, directions[d]);
      for (int order = 0; order <= (d == 0 ? poles : 0); order++) {
        long coefficient = series[poles - order];
        defects.merge(order, d == 0 ? coefficient : field.negate(coefficient), field::add);
      }
    }
  }

  /** Adds a term of a part that must vanish in the sum, and has no pole at the point. */
  void addVanishing(Fraction term) {
    long[] bottom = term.denominator().stream().mapToLong(this::power).toArray();
    defects.merge(0, series(term, a -> a, bottom, 0, directions[0])[0], field::add);
  }

  boolean isRegular() {
    return defects.values().stream().allMatch(sum -> sum == 0);
  }

  /** Returns {@code s^poles} times the term. */
  private long[] series(
      Fraction term, UnaryOperator<Exponent> image, long[] bottom, int poles, long[] beta) {
    long[] series = new long[poles + 1];
    for (Map.Entry<Exponent, Rational> monomial : term.numerator().monomials().entrySet()) {
      long value =
          field.multiply(element(monomial.getValue()), power(image.apply(monomial.getKey())));
      long[] summand = exponential(value, monomial.getKey(), beta, poles + 1);
      Arrays.setAll(series, k -> field.add(series[k], summand[k]));
    }
    for (int j = 0; j < bottom.length; j++) {
      long[] divisor =
          exponential(field.negate(bottom[j]), term.denominator().get(j), beta, poles + 2);
      divisor[0] = field.add(divisor[0], field.one());
      int lead = divisor[0] == 0 ? 1 : 0;
      long inverse = field.inverse(divisor[lead]);
      for (int k = 0; k <= poles; k++) {
        for (int i = 1; i <= k; i++) {
          series[k] = field.subtract(series[k], field.multiply(divisor[lead + i], series[k - i]));
        }
        series[k] = field.multiply(series[k], inverse);
      }
    }
    return series;
  }

  /** Returns {@code factor * exp(s beta.a)}. */
  private long[] exponential(long factor, Exponent a, long[] beta, int length) {
    long slope = 0;
    for (int i = 0; i < beta.length; i++) {
      slope = field.add(slope, field.multiply(beta[i], field.of(a.entries()[i])));
    }
    long[] series = new long[length];
    series[0] = factor;
    for (int k = 1; k < length; k++) {
      if (k == reciprocals.size()) {
        reciprocals.add(field.inverse(field.of(k)));
      }
      series[k] = field.multiply(field.multiply(series[k - 1], slope), reciprocals.get(k));
    }
    return series;
  }

  private long element(Rational value) {
    long top = field.of(value.numerator());
    return value.isInteger()
        ? top
        : field.multiply(top, field.inverse(field.of(value.denominator())));
  }

  private long power(Exponent exponent) {
    long product = field.one();
    for (int i = 0; i < point.length; i++) {
      if (point[i] != field.one()) {
        long reduced = exponent.entries()[i].mod(groupOrder).longValueExact();
        product = field.multiply(product, field.power(point[i], reduced));
      }
    }
    return product;
  }
}
