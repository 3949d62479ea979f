package org.latticount.internal.math.algebra;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.latticount.number.Rational;

/**
 * A sparse polynomial over the rationals in variables that are numbered from 0.
 *
 * @param terms the coefficients, none of them zero, by rising monomial
 */
public record Polynomial(Map<Monomial, Rational> terms) {
  public static final Polynomial ZERO = new Polynomial(Map.of());
  public static final Polynomial ONE = constant(Rational.ONE);

  public Polynomial {
    Map<Monomial, Rational> sorted = new TreeMap<>(terms);
    sorted.values().removeIf(coefficient -> coefficient.signum() == 0);
    terms = Collections.unmodifiableMap(sorted);
  }

  public static Polynomial constant(Rational value) {
    return new Polynomial(Map.of(Monomial.ONE, value));
  }

  public static Polynomial variable(int variable) {
    return new Polynomial(Map.of(Monomial.power(variable, 1), Rational.ONE));
  }

  /** Returns an affine form, given with its constant last. */
  public static Polynomial affine(BigInteger[] form) {
    Map<Monomial, Rational> terms = new HashMap<>();
    for (int i = 0; i < form.length; i++) {
      terms.put(i == form.length - 1 ? Monomial.ONE : Monomial.power(i, 1), Rational.of(form[i]));
    }
    return new Polynomial(terms);
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  /** Returns the total degree; that of zero is 0. */
  public int degree() {
    return terms.keySet().stream().mapToInt(Monomial::degree).max().orElse(0);
  }

  public Rational coefficient(Monomial monomial) {
    return terms.getOrDefault(monomial, Rational.ZERO);
  }

  public Polynomial add(Polynomial other) {
    Map<Monomial, Rational> sum = new HashMap<>(terms);
    other.terms.forEach((monomial, value) -> sum.merge(monomial, value, Rational::add));
    return new Polynomial(sum);
  }

  public Polynomial subtract(Polynomial other) {
    return add(other.scale(Rational.ONE.negate()));
  }

  public Polynomial scale(Rational factor) {
    return multiply(constant(factor));
  }

  public Polynomial multiply(Polynomial other) {
    Map<Monomial, Rational> product = new HashMap<>();
    terms.forEach(
        (m, a) ->
            other.terms.forEach(
                (n, b) -> product.merge(m.multiply(n), a.multiply(b), Rational::add)));
    return new Polynomial(product);
  }

  public Polynomial pow(int exponent) {
    Polynomial power = ONE;
    for (int k = 0; k < exponent; k++) {
      power = power.multiply(this);
    }
    return power;
  }

  public Rational evaluate(Rational... point) {
    Rational sum = Rational.ZERO;
    for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
      Rational product = term.getValue();
      for (int i = 0; i < term.getKey().length(); i++) {
        product = product.multiply(point[i].pow(term.getKey().exponent(i)));
      }
      sum = sum.add(product);
    }
    return sum;
  }

  /** Replaces variable i by {@code images.get(i)}. */
  public Polynomial substitute(List<Polynomial> images) {
    Map<Monomial, Rational> sum = new HashMap<>();
    terms.forEach(
        (monomial, coefficient) -> {
          Polynomial product = constant(coefficient);
          for (int i = 0; i < monomial.length(); i++) {
            if (monomial.exponent(i) != 0) {
              product = product.multiply(images.get(i).pow(monomial.exponent(i)));
            }
          }
          product.terms.forEach((m, value) -> sum.merge(m, value, Rational::add));
        });
    return new Polynomial(sum);
  }
}
