package org.latticount.internal.math.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import org.latticount.internal.math.arithmetic.Integers;
import org.latticount.number.Rational;

/** Integer vectors. An affine form is a vector of coefficients with the constant last. */
public final class Vectors {
  private Vectors() {}

  public static BigInteger[] of(long... entries) {
    BigInteger[] vector = new BigInteger[entries.length];
    for (int i = 0; i < entries.length; i++) {
      vector[i] = BigInteger.valueOf(entries[i]);
    }
    return vector;
  }

  public static BigInteger[] zero(int length) {
    BigInteger[] vector = new BigInteger[length];
    Arrays.fill(vector, BigInteger.ZERO);
    return vector;
  }

  public static BigInteger[] unit(int length, int position) {
    BigInteger[] vector = zero(length);
    vector[position] = BigInteger.ONE;
    return vector;
  }

  /** Returns whether the first {@code length} entries vanish. */
  public static boolean isZero(BigInteger[] vector, int length) {
    for (int i = 0; i < length; i++) {
      if (vector[i].signum() != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the scalar product over the length of the shorter vector. */
  public static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = Math.min(a.length, b.length) - 1; i >= 0; i--) {
      if (a[i].signum() != 0 && b[i].signum() != 0) {
        sum = sum.add(a[i].multiply(b[i]));
      }
    }
    return sum;
  }

  /** Returns the value of an affine form at a point. */
  public static BigInteger evaluate(BigInteger[] form, BigInteger[] point) {
    return dot(form, point).add(form[point.length]);
  }

  /** Returns {@code a + factor * b}. */
  public static BigInteger[] addMultiple(BigInteger[] a, BigInteger factor, BigInteger[] b) {
    BigInteger[] sum = a.clone();
    for (int i = 0; i < sum.length; i++) {
      if (b[i].signum() != 0) {
        sum[i] = sum[i].add(factor.multiply(b[i]));
      }
    }
    return sum;
  }

  public static BigInteger[] scale(BigInteger[] vector, BigInteger factor) {
    return addMultiple(zero(vector.length), factor, vector);
  }

  public static BigInteger[] negate(BigInteger[] vector) {
    return scale(vector, BigInteger.ONE.negate());
  }

  /** Returns the affine form with {@code amount} added to its constant. */
  public static BigInteger[] shift(BigInteger[] form, BigInteger amount) {
    BigInteger[] shifted = form.clone();
    shifted[form.length - 1] = form[form.length - 1].add(amount);
    return shifted;
  }

  /** Returns the greatest common divisor of the first {@code length} entries. */
  public static BigInteger content(BigInteger[] vector, int length) {
    BigInteger divisor = BigInteger.ZERO;
    for (int i = 0; i < length && !divisor.equals(BigInteger.ONE); i++) {
      divisor = divisor.gcd(vector[i]);
    }
    return divisor;
  }

  /** Divides every entry by a positive number, rounding down. */
  public static BigInteger[] floorDivide(BigInteger[] vector, BigInteger divisor) {
    BigInteger[] quotient = vector.clone();
    if (!divisor.equals(BigInteger.ONE)) {
      for (int i = 0; i < quotient.length; i++) {
        quotient[i] = Integers.floorDivide(vector[i], divisor);
      }
    }
    return quotient;
  }

  /** Returns the vector divided by the greatest common divisor of its entries. */
  public static BigInteger[] primitive(BigInteger[] vector) {
    return floorDivide(vector, content(vector, vector.length).max(BigInteger.ONE));
  }

  /** Returns the least common multiple of the denominators. */
  public static BigInteger commonDenominator(Rational[] vector) {
    BigInteger common = BigInteger.ONE;
    for (Rational entry : vector) {
      common = entry.isInteger() ? common : Integers.lcm(common, entry.denominator());
    }
    return common;
  }

  /** Returns the vector times its common denominator. */
  public static BigInteger[] clearDenominators(Rational[] vector) {
    BigInteger common = commonDenominator(vector);
    BigInteger[] scaled = new BigInteger[vector.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] =
          common.equals(BigInteger.ONE)
              ? vector[i].numerator()
              : vector[i].numerator().multiply(common.divide(vector[i].denominator()));
    }
    return scaled;
  }
}
