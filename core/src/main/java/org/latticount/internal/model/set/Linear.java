package org.latticount.internal.model.set;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.latticount.error.InputException;
import org.latticount.internal.math.arithmetic.Integers;
import org.latticount.number.Rational;

/** A sparse rational affine form. Immutable. */
public final class Linear implements Quantity {
  /** The most bits of a numerator: about 100,000 decimal digits. */
  private static final int MAX_BITS = 333_000;

  /** Those of a denominator are fewer, since reducing a fraction takes quadratic time. */
  private static final int MAX_DENOMINATOR_BITS = MAX_BITS / 10;

  public static final Linear ZERO = of(Rational.ZERO);
  public static final Linear ONE = of(Rational.ONE);

  private final SortedMap<Integer, Rational> coefficients;
  private final Rational constant;

  private Linear(SortedMap<Integer, Rational> coefficients, Rational constant) {
    this.coefficients = Collections.unmodifiableSortedMap(coefficients);
    this.constant = constant;
  }

  public static Linear of(Rational constant) {
    return new Linear(new TreeMap<>(), constant);
  }

  public static Linear of(Affine form) {
    SortedMap<Integer, Rational> coefficients = new TreeMap<>();
    for (Map.Entry<Integer, BigInteger> term : form.coefficients().entrySet()) {
      coefficients.put(term.getKey(), Rational.of(term.getValue()));
    }
    return new Linear(coefficients, Rational.of(form.constant()));
  }

  public static Linear column(int column) {
    return new Linear(new TreeMap<>(Map.of(column, Rational.ONE)), Rational.ZERO);
  }

  public static Linear sum(List<Linear> summands) {
    SortedMap<Integer, Rational> coefficients = new TreeMap<>();
    Rational constant = Rational.ZERO;
    for (Linear summand : summands) {
      constant = checked(constant.add(summand.constant));
      for (Map.Entry<Integer, Rational> term : summand.coefficients.entrySet()) {
        Rational before = coefficients.remove(term.getKey());
        Rational after = before == null ? term.getValue() : checked(before.add(term.getValue()));
        if (after.signum() != 0) {
          coefficients.put(term.getKey(), after);
        }
      }
    }
    return new Linear(coefficients, constant);
  }

  /** Returns the larger of the lengths of the numerator and the denominator. */
  public static int bits(Rational number) {
    return Math.max(number.numerator().bitLength(), number.denominator().bitLength());
  }

  /** Refuses a number of that length in bits, if it is too long. */
  public static void checkBits(double bits) {
    if (bits > MAX_BITS) {
      throw new InputException("a number may have at most 100000 digits");
    }
  }

  /** Returns the number, unless it is too long. */
  public static Rational checked(Rational number) {
    checkBits(bits(number));
    checkDenominator(number.denominator());
    return number;
  }

  /** Returns a power of a number, or refuses it before it is computed. */
  public static Rational power(Rational base, BigInteger exponent) {
    if (base.signum() == 0 && exponent.signum() < 0) {
      throw new InputException("division by zero");
    } else if (base.isInteger() && base.numerator().abs().compareTo(BigInteger.ONE) <= 0) {
      return exponent.signum() == 0 ? Rational.ONE : exponent.testBit(0) ? base : base.abs();
    }
    checkBits(Math.max(1, bits(base) - 1) * exponent.abs().doubleValue());
    Rational power = checked(base.pow(exponent.abs().intValue()));
    return exponent.signum() < 0 ? checked(Rational.ONE.divide(power)) : power;
  }

  /** Returns the nonzero coefficients by column. */
  public SortedMap<Integer, Rational> coefficients() {
    return coefficients;
  }

  public Rational constant() {
    return constant;
  }

  public boolean isConstant() {
    return coefficients.isEmpty();
  }

  @Override
  public int size() {
    return 1;
  }

  public Linear add(Linear other) {
    return sum(List.of(this, other));
  }

  public Linear subtract(Linear other) {
    return add(other.scale(Rational.ONE.negate()));
  }

  public Linear scale(Rational factor) {
    if (factor.signum() == 0 || factor.equals(Rational.ONE)) {
      return factor.signum() == 0 ? ZERO : this;
    }
    SortedMap<Integer, Rational> scaled = new TreeMap<>();
    for (Map.Entry<Integer, Rational> term : coefficients.entrySet()) {
      scaled.put(term.getKey(), checked(term.getValue().multiply(factor)));
    }
    return new Linear(scaled, checked(constant.multiply(factor)));
  }

  /** Returns the common denominator of the coefficients and the constant. */
  public BigInteger denominator() {
    BigInteger common = constant.denominator();
    for (Rational coefficient : coefficients.values()) {
      if (!coefficient.isInteger()) {
        common = Integers.lcm(common, coefficient.denominator());
        checkDenominator(common);
      }
    }
    return common;
  }

  /** Returns the form times its {@link #denominator}. */
  public Affine numerator() {
    Linear whole = scale(Rational.of(denominator()));
    Map<Integer, BigInteger> integers = new HashMap<>();
    for (Map.Entry<Integer, Rational> term : whole.coefficients.entrySet()) {
      integers.put(term.getKey(), term.getValue().numerator());
    }
    return new Affine(integers, whole.constant.numerator());
  }

  private static void checkDenominator(BigInteger denominator) {
    if (denominator.bitLength() > MAX_DENOMINATOR_BITS) {
      throw new InputException("a denominator may have at most 10000 digits");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Linear that
        && constant.equals(that.constant)
        && coefficients.equals(that.coefficients);
  }

  @Override
  public int hashCode() {
    int hash = constant.hashCode();
    for (Map.Entry<Integer, Rational> term : coefficients.entrySet()) {
      hash = (hash * 8191 + term.getKey()) * 8191 + term.getValue().hashCode();
    }
    return hash;
  }
}
