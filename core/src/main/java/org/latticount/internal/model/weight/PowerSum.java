package org.latticount.internal.model.weight;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.latticount.error.LimitException;
import org.latticount.internal.math.algebra.Monomial;
import org.latticount.internal.math.algebra.Polynomial;
import org.latticount.internal.model.set.Affine;
import org.latticount.internal.run.Run;
import org.latticount.number.Rational;

/** A polynomial as a sum of products of powers of affine forms, which is not expanded. */
public record PowerSum(List<Product> products) {
  /** The most monomials of an expansion. */
  public static final int MAX_MONOMIALS = 1_000_000;

  /** A nonzero coefficient times powers of distinct forms; a constant has no powers. */
  public record Product(Rational coefficient, List<Power> powers) {
    public int degree() {
      return powers.stream().mapToInt(Power::exponent).sum();
    }
  }

  /** A positive power of a primitive form, which is not constant. */
  public record Power(Affine form, int exponent) {}

  /** Returns the largest degree of a product, which bounds that of the sum. */
  public int degree() {
    return products.stream().mapToInt(Product::degree).max().orElse(0);
  }

  /** Returns the value at an integer point. */
  public Rational evaluate(BigInteger[] point) {
    Rational sum = Rational.ZERO;
    for (Product product : products) {
      BigInteger value = BigInteger.ONE;
      for (Power power : product.powers()) {
        BigInteger base = power.form().constant();
        for (Map.Entry<Integer, BigInteger> term : power.form().coefficients().entrySet()) {
          base = base.add(term.getValue().multiply(point[term.getKey()]));
        }
        value = value.multiply(base.pow(power.exponent()));
      }
      sum = sum.add(product.coefficient().multiply(Rational.of(value)));
    }
    return sum;
  }

  /**
   * Returns the sum of monomials.
   *
   * @throws LimitException if there may be more than {@link #MAX_MONOMIALS}
   */
  public Polynomial expand(Run run) {
    Map<Monomial, Rational> sum = new HashMap<>();
    for (Product product : products) {
      checkMonomials(monomials(product));
      Polynomial expanded = Polynomial.constant(product.coefficient());
      for (Power power : product.powers()) {
        int columns = Collections.max(power.form().coefficients().keySet()) + 1;
        Polynomial form = Polynomial.affine(power.form().row(columns));
        for (int k = 0; k < power.exponent(); k++) {
          run.checkAlive();
          expanded = expanded.multiply(form);
        }
      }
      expanded.terms().forEach((monomial, value) -> sum.merge(monomial, value, Rational::add));
      checkMonomials(sum.size());
    }
    return new Polynomial(sum);
  }

  /** Bounds the size of an expansion by its factors' sizes, and by all monomials of its degree. */
  private static double monomials(Product product) {
    double byFactors = 1;
    Set<Integer> columns = new HashSet<>();
    boolean constants = false;
    for (Power power : product.powers()) {
      boolean constant = power.form().constant().signum() != 0;
      int terms = power.form().coefficients().size() + (constant ? 1 : 0);
      byFactors *= multisets(terms, power.exponent());
      columns.addAll(power.form().coefficients().keySet());
      constants |= constant;
    }
    return Math.min(byFactors, multisets(columns.size() + (constants ? 1 : 0), product.degree()));
  }

  private static double multisets(int kinds, int size) {
    double count = 1;
    for (int i = 1; i < kinds; i++) {
      count = count * (size + i) / i;
    }
    return count;
  }

  private static void checkMonomials(double monomials) {
    if (monomials > MAX_MONOMIALS) {
      throw new LimitException("the weight expands to more than " + MAX_MONOMIALS + " monomials");
    }
  }
}
