package org.latticount.internal.math.arithmetic;

import java.math.BigInteger;

/** What {@link BigInteger} lacks. */
public final class Integers {
  private Integers() {}

  /** Returns the quotient rounded down; the divisor may have either sign. */
  public static BigInteger floorDivide(BigInteger a, BigInteger b) {
    BigInteger[] division = a.divideAndRemainder(b);
    return division[1].signum() * b.signum() < 0
        ? division[0].subtract(BigInteger.ONE)
        : division[0];
  }

  /** Returns the quotient rounded up. */
  public static BigInteger ceilingDivide(BigInteger a, BigInteger b) {
    return floorDivide(a.negate(), b).negate();
  }

  /** Returns the integer nearest to the quotient. */
  public static BigInteger roundDivide(BigInteger a, BigInteger b) {
    return floorDivide(a.shiftLeft(1).add(b), b.shiftLeft(1));
  }

  /** Returns the remainder in {@code (-modulus/2, modulus/2]}. */
  public static BigInteger centred(BigInteger a, BigInteger modulus) {
    BigInteger remainder = a.mod(modulus);
    return remainder.shiftLeft(1).compareTo(modulus) > 0 ? remainder.subtract(modulus) : remainder;
  }

  /** Returns the least common multiple of two positive numbers. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.multiply(b.divide(a.gcd(b)));
  }

  /** Returns {@code (g, u, v)} with {@code g = gcd(a, b) = u a + v b}. */
  public static BigInteger[] extendedGcd(BigInteger a, BigInteger b) {
    if (b.signum() == 0) {
      return new BigInteger[] {a.abs(), BigInteger.valueOf(a.signum()), BigInteger.ZERO};
    }
    BigInteger g = a.gcd(b);
    BigInteger u = a.divide(g).modInverse(b.divide(g).abs());
    return new BigInteger[] {g, u, g.subtract(u.multiply(a)).divide(b)};
  }

  public static BigInteger factorial(int n) {
    BigInteger product = BigInteger.ONE;
    for (int k = 2; k <= n; k++) {
      product = product.multiply(BigInteger.valueOf(k));
    }
    return product;
  }

  /** Returns {@code n (n-1) ... (n-k+1) / k!}, for any integer n. */
  public static BigInteger binomial(BigInteger n, int k) {
    BigInteger product = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      product =
          product.multiply(n.subtract(BigInteger.valueOf(i))).divide(BigInteger.valueOf(i + 1L));
    }
    return product;
  }
}
