package org.latticount.benchmarks.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.latticount.number.Rational;

/**
 * An Ehrhart series, not necessarily in lowest terms.
 *
 * @param numerator the coefficients, from degree 0 upwards
 * @param denominator one entry k for each factor 1 - t^k
 */
record Series(List<Rational> numerator, List<Integer> denominator) implements Answer {
  private static final int TERMS_SHOWN = 6;

  /** Returns the series whose coefficient of t^n is the polynomial's value at n. */
  static Series ofPolynomial(List<Rational> coefficients) {
    List<Rational> values = new ArrayList<>();
    for (int n = 0; n < coefficients.size(); n++) {
      Rational value = Rational.ZERO;
      for (int power = coefficients.size() - 1; power >= 0; power--) {
        value = value.multiply(Rational.of(n)).add(coefficients.get(power));
      }
      values.add(value);
    }
    List<Integer> denominator = Collections.nCopies(values.size(), 1);
    return new Series(times(values, denominator).subList(0, values.size()), denominator);
  }

  @Override
  public boolean agreesWith(Answer other) {
    return other instanceof Series that
        && trimmed(times(numerator, that.denominator))
            .equals(trimmed(times(that.numerator, denominator)));
  }

  /** Returns the first coefficients. */
  @Override
  public String toString() {
    List<Rational> terms = new ArrayList<>(numerator);
    terms.addAll(Collections.nCopies(TERMS_SHOWN, Rational.ZERO));
    for (int k : denominator) {
      for (int n = k; n < TERMS_SHOWN; n++) {
        terms.set(n, terms.get(n).add(terms.get(n - k)));
      }
    }
    return terms.stream()
        .limit(TERMS_SHOWN)
        .map(Rational::toString)
        .collect(Collectors.joining(" ", "", " ..."));
  }

  private static List<Rational> times(List<Rational> polynomial, List<Integer> factors) {
    List<Rational> product = new ArrayList<>(polynomial);
    for (int k : factors) {
      product.addAll(Collections.nCopies(k, Rational.ZERO));
      for (int n = product.size() - 1; n >= k; n--) {
        product.set(n, product.get(n).subtract(product.get(n - k)));
      }
    }
    return product;
  }

  private static List<Rational> trimmed(List<Rational> polynomial) {
    int length = polynomial.size();
    while (length > 0 && polynomial.get(length - 1).signum() == 0) {
      length--;
    }
    return polynomial.subList(0, length);
  }
}
