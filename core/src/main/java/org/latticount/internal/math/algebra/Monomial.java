package org.latticount.internal.math.algebra;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A product of powers of variables, which are numbered from 0. Ordered by degree first. */
public final class Monomial implements Comparable<Monomial> {
  public static final Monomial ONE = new Monomial(new int[0]);

  /** Without trailing zeros. */
  private final int[] exponents;

  private Monomial(int[] exponents) {
    this.exponents = exponents;
  }

  public static Monomial of(int... exponents) {
    int length = exponents.length;
    while (length > 0 && exponents[length - 1] == 0) {
      length--;
    }
    return new Monomial(Arrays.copyOf(exponents, length));
  }

  public static Monomial power(int variable, int exponent) {
    int[] exponents = new int[variable + 1];
    exponents[variable] = exponent;
    return of(exponents);
  }

  public int exponent(int variable) {
    return variable < exponents.length ? exponents[variable] : 0;
  }

  /** Returns one more than the last variable that occurs. */
  public int length() {
    return exponents.length;
  }

  public int degree() {
    int degree = 0;
    for (int exponent : exponents) {
      degree = Math.addExact(degree, exponent);
    }
    return degree;
  }

  public Monomial multiply(Monomial other) {
    int[] sum = new int[Math.max(length(), other.length())];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = Math.addExact(exponent(i), other.exponent(i));
    }
    return of(sum);
  }

  @Override
  public int compareTo(Monomial other) {
    int byDegree = Integer.compare(degree(), other.degree());
    return byDegree != 0 ? byDegree : Arrays.compare(exponents, other.exponents);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that && Arrays.equals(exponents, that.exponents);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(exponents);
  }

  @Override
  public String toString() {
    return Arrays.toString(exponents);
  }
}
